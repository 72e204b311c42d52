const WINDOW: usize = 32768;
/** For each distance up to 16, the lanes that repeat so many bytes. */
const PATTERNS = memory.data(17 * 16, 16);

export let outputStart: usize = 0;
/** No step starts beyond this, and none writes more than a match and a vector. */
export let outputLimit: usize = 0;
/** Where the next byte goes. */
export let output: usize = 0;

export function startOutput(start: usize, limit: usize): void {
  if (outputLimit === 0) for (let i = 16; i < 17 * 16; i++) store<u8>(PATTERNS + i, (i % 16) % (i / 16));
  output = outputStart = start;
  outputLimit = limit;
}

export function getOutput(): usize {
  return output;
}

export function setOutput(address: usize): void {
  output = address;
}

/** Makes room in a full output, keeping what matches can reach. */
export function slideWindow(): void {
  memory.copy(outputStart, output - WINDOW, WINDOW);
  output = outputStart + WINDOW;
}

export function copyMatch(to: usize, distance: usize, length: usize): void {
  const pattern = i8x16.swizzle(v128.load(to - distance), v128.load(PATTERNS + 16 * min<usize>(distance, 16)));
  v128.store(to, pattern);
  if (length <= 16) return;
  if (distance >= 16) {
    for (let i: usize = 16; i < length; i += 16) v128.store(to + i, v128.load(to + i - distance));
    return;
  }
  const step: usize = 16 - (16 % distance);
  for (let i = step; i < length; i += step) v128.store(to + i, pattern);
}
