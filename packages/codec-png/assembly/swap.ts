/** Turns 16-bit samples between PNG's byte order and WebAssembly's. `target` may be `source`. */
export function swapBytePairs(source: usize, target: usize, length: usize): void {
  for (let i: usize = 0; i < length; i += 16) {
    const samples = v128.load(source + i);
    v128.store(target + i, v128.or(i16x8.shl(samples, 8), i16x8.shr_u(samples, 8)));
  }
}
