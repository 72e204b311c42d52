import { BufferedImage, ImageTypeSpecifier, type RenderedImage } from "@scanline/core";

const BANDS = 3;
const RGBA_BANDS = 4;
const WHITE = 255;

/** Scales a thumbnail down until neither side is over `maxSide`. Each new pixel is the mean of those that it covers. */
export async function fitThumbnail(image: RenderedImage, maxSide: number): Promise<RenderedImage> {
  const scale = maxSide / Math.max(image.width, image.height);
  if (scale >= 1) return image;
  const width = Math.max(1, Math.round(image.width * scale));
  const height = Math.max(1, Math.round(image.height * scale));
  const data = new Uint8Array(width * height * BANDS);
  for (let y = 0; y < height; y++) {
    const top = Math.floor((y * image.height) / height);
    const bounds = { x: 0, y: top, width: image.width, height: Math.floor(((y + 1) * image.height) / height) - top };
    const rows = new BufferedImage({ ...bounds, type: image.type, data: (await image.getData(bounds)).data });
    data.set(averageRows(rows, width), y * width * BANDS);
  }
  return new BufferedImage({ width, height, type: ImageTypeSpecifier.RGB8, data });
}

/** Reduces some rows to one RGB row of `width` pixels. Transparency becomes white, as it does in any JPEG. */
function averageRows(rows: BufferedImage, width: number): Uint8ClampedArray {
  const pixels = rows.toRGBA8();
  const sums = new Float64Array(width * BANDS);
  const counts = new Uint32Array(width);
  for (let i = 0; i < pixels.length; i += RGBA_BANDS) {
    const x = Math.floor((((i / RGBA_BANDS) % rows.width) * width) / rows.width);
    const opacity = pixels[i + BANDS]! / WHITE;
    for (let band = 0; band < BANDS; band++) sums[x * BANDS + band]! += WHITE + (pixels[i + band]! - WHITE) * opacity;
    counts[x]!++;
  }
  return Uint8ClampedArray.from(sums, (sum, i) => sum / counts[Math.floor(i / BANDS)]!);
}
