// The two commonest ways to RGBA, four pixels a step. Words are little-endian, as on every platform with WebAssembly SIMD.

const OPAQUE = 0xff << 24;

const viewOf = ({ buffer, byteOffset, byteLength }: Uint8Array) => new DataView(buffer, byteOffset, byteLength);

/** V8 knows the address and the length of a constant array, so it looks up in this one without a check. */
const table = /* @__PURE__ */ new Int32Array(256);

/** Fills `pixels` with the colours that `indices` pick from 256. */
export function lookUpWords(indices: Uint8Array, pixels: Int32Array, colors: Int32Array): void {
  table.set(colors);
  const view = viewOf(indices);
  let i = 0;
  for (; i + 4 <= pixels.length; i += 4) {
    const four = view.getInt32(i, true);
    pixels[i] = table[four & 0xff]!;
    pixels[i + 1] = table[(four >> 8) & 0xff]!;
    pixels[i + 2] = table[(four >> 16) & 0xff]!;
    pixels[i + 3] = table[four >>> 24]!;
  }
  for (; i < pixels.length; i++) pixels[i] = table[indices[i]!]!;
}

/** Fills `pixels` with RGB triples, made opaque. */
export function widenToWords(rgb: Uint8Array, pixels: Int32Array): void {
  const view = viewOf(rgb);
  let [i, at] = [0, 0];
  for (; i + 4 <= pixels.length; i += 4, at += 12) {
    const first = view.getInt32(at, true);
    const second = view.getInt32(at + 4, true);
    const third = view.getInt32(at + 8, true);
    pixels[i] = first | OPAQUE;
    pixels[i + 1] = (first >>> 24) | (second << 8) | OPAQUE;
    pixels[i + 2] = (second >>> 16) | (third << 16) | OPAQUE;
    pixels[i + 3] = (third >>> 8) | OPAQUE;
  }
  for (; i < pixels.length; i++, at += 3) pixels[i] = view.getUint16(at, true) | (rgb[at + 2]! << 16) | OPAQUE;
}
