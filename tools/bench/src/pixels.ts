import sharp from "sharp";

/** Interleaved 8-bit samples: gray, RGB or RGBA. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

export const channelsOf = ({ width, height, data }: Pixels) => (data.length / (width * height)) as 1 | 3 | 4;

export function toSharp(pixels: Pixels) {
  return sharp(pixels.data, { raw: { width: pixels.width, height: pixels.height, channels: channelsOf(pixels) } });
}

export async function fromSharp(image: ReturnType<typeof sharp>): Promise<Pixels> {
  const { data, info } = await image.raw().toBuffer({ resolveWithObject: true });
  return { width: info.width, height: info.height, data };
}

/** Peak signal to noise ratio of the colours, in dB: `Infinity` for the same picture, 0 for another size. */
export function psnr(a: Pixels, b: Pixels): number {
  if (a.width !== b.width || a.height !== b.height) return 0;
  const [stepA, stepB, count] = [channelsOf(a), channelsOf(b), a.width * a.height];
  let sum = 0;
  for (let pixel = 0; pixel < count; pixel++) {
    for (let band = 0; band < 3; band++) {
      sum += (a.data[pixel * stepA + (band % stepA)]! - b.data[pixel * stepB + (band % stepB)]!) ** 2;
    }
  }
  return 10 * Math.log10((255 ** 2 * count * 3) / sum);
}
