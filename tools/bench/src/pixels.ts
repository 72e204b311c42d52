/** Interleaved 8-bit samples: gray, RGB or RGBA. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
}

export const channelsOf = ({ width, height, data }: Pixels) => (data.length / (width * height)) as 1 | 3 | 4;

/** Repeats a picture across and down, or cuts it, to fill a size. Unlike enlarging, that keeps its fine detail. */
export function tile(picture: Pixels, width: number, height: number): Pixels {
  const channels = channelsOf(picture);
  const data = new Uint8Array(width * height * channels);
  for (let y = 0; y < height; y++) {
    const row = (y % picture.height) * picture.width * channels;
    for (let x = 0; x < width; x += picture.width) {
      const length = Math.min(picture.width, width - x) * channels;
      data.set(picture.data.subarray(row, row + length), (y * width + x) * channels);
    }
  }
  return { width, height, data };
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
