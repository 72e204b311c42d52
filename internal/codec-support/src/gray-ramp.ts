/** An opaque RGBA palette from black to white, with an entry for each value of a depth. */
export function grayRamp(depth: number): Uint8Array<ArrayBuffer> {
  const max = 2 ** depth - 1;
  return new Uint8Array((max + 1) * 4).map((_, i) => (i % 4 === 3 ? 255 : Math.round(((i >> 2) * 255) / max)));
}
