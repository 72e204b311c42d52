import { BufferedImage, type ImageTypeSpecifier, type PixelBlock } from "@scanline/core";

export const OPAQUE = 255;

/** Straight RGBA pixels, seen both by sample and by pixel. */
export interface Pixels {
  readonly bytes: Uint8Array;
  readonly words: Int32Array;
}

export const pixelsIn = (buffer: ArrayBufferLike): Pixels => ({
  bytes: new Uint8Array(buffer),
  words: new Int32Array(buffer),
});

/** A block's pixels, without its padding. */
export function toRGBA(block: PixelBlock, type: ImageTypeSpecifier): Pixels {
  const { width, height, offset = 0 } = block;
  const rowLength = width * type.numBands;
  const { rowStride = rowLength } = block;
  const from = (start: number, length: number) => block.data.subarray(start, start + length);
  const isPadded = rowStride !== rowLength;
  const data = isPadded ? type.createSamples(width * height) : from(offset, rowLength * height);
  for (let row = 0; isPadded && row < height; row++) {
    (data as Uint8Array).set(from(offset + row * rowStride, rowLength) as Uint8Array, row * rowLength);
  }
  return pixelsIn(new BufferedImage({ width, height, type, data }).toRGBA8().buffer);
}

/** Draws `count` pixels from index `s` of `source` at every `step`th pixel from index `t` of `target`. */
export type Blend = (source: Pixels, s: number, target: Pixels, t: number, step: number, count: number) => void;

const replace: Blend = ({ words: source }, s, { words: target }, t, step, count) => {
  if (step === 1) target.set(source.subarray(s, s + count), t);
  else for (const end = s + count; s < end; s++, t += step) target[t] = source[s]!;
};

const over: Blend = ({ bytes, words }, s, target, t, step, count) => {
  const canvas = target.words;
  for (const end = s + count; s < end; s++, t += step) {
    const alpha = bytes[s * 4 + 3]!;
    // Optimized frames scatter opaque and transparent pixels at random, so a mask beats a branch between the two.
    const isPartial = ((alpha + 1) & (OPAQUE - 1)) !== 0;
    const mask = -(alpha & 1);
    if (isPartial) mix(bytes, s * 4, target.bytes, t * 4);
    else canvas[t] = (words[s]! & mask) | (canvas[t]! & ~mask);
  }
};

/** Porter and Duff's "over" for straight alpha. */
function mix(source: Uint8Array, s: number, target: Uint8Array, t: number): void {
  const front = source[s + 3]! * OPAQUE;
  const back = target[t + 3]! * (OPAQUE - source[s + 3]!);
  for (let band = 0; band < 3; band++) {
    target[t + band] = Math.round((source[s + band]! * front + target[t + band]! * back) / (front + back));
  }
  target[t + 3] = Math.round((front + back) / OPAQUE);
}

export const BLENDS = { source: replace, over };
