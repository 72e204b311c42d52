import { BufferedImage, ImageTypeSpecifier, type Raster, type RenderedImage } from "@scanline/core";
import { createStage, deriveMetadata } from "@scanline/core/support";
import type { StageContext } from "./bands.js";
import { mapPixels } from "./map-pixels.js";

const { GRAY8, RGB8, RGBA8 } = ImageTypeSpecifier;
const OPAQUE = 255;

const toRGBA8 = ({ width, height, data }: Raster, type: ImageTypeSpecifier) =>
  new BufferedImage({ width, height, type, data }).toRGBA8();

/** `#rgb` is short for `#rrggbb`. */
const parseColor = (text: string): number[] =>
  text
    .slice(1)
    .match(text.length > 4 ? /../g : /./g)!
    .map((digits) => Number.parseInt(digits.padEnd(2, digits), 16));

/** Draws an image over a colour. Gray over gray stays gray. */
export function flatten(image: RenderedImage, background: string, context: StageContext): RenderedImage {
  const { width, height } = image;
  const color = parseColor(background);
  const type = image.type.colorSpace === "gray" && new Set(color).size === 1 ? GRAY8 : RGB8;
  const { numBands } = type;
  const metadata = deriveMetadata(image.metadata, { width, height, type }, context.warn);
  return mapPixels(image, { type, metadata, ...context }, (band, target) => {
    const rgba = toRGBA8(band, image.type);
    for (let s = 0, t = 0; s < rgba.length; s += 4) {
      const alpha = rgba[s + 3]!;
      for (let c = 0; c < numBands; c++)
        target[t++] = Math.round((rgba[s + c]! * alpha + color[c]! * (OPAQUE - alpha)) / OPAQUE);
    }
  });
}

/** Puts an image in the middle of a transparent square. It is for icons, and so reads the image whole. */
export function padToSquare(image: RenderedImage, side: number, context: StageContext): RenderedImage {
  const { width, height } = image;
  if (width === side && height === side) return image;
  const [left, top] = [(side - width) >> 1, (side - height) >> 1];
  const size = { width: side, height: side };
  const metadata = deriveMetadata(
    image.metadata,
    {
      ...size,
      type: RGBA8,
      origin: { x: -left, y: -top },
      altersPicture: true,
    },
    context.warn,
  );
  let square: BufferedImage | undefined;
  return createStage({ ...size, type: RGBA8, metadata, ...context }, async (target) => {
    if (!square) {
      const rgba = toRGBA8(await image.getData(), image.type);
      const data = new Uint8Array(side * side * 4);
      for (let y = 0; y < height; y++)
        data.set(rgba.subarray(y * width * 4, (y + 1) * width * 4), ((top + y) * side + left) * 4);
      square = BufferedImage.from({ ...size, data });
    }
    await square.getData(target.getBounds(), target.data);
  });
}
