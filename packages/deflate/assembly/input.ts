// The compressed bytes at hand. A step may read past them: it is then undone, and taken again when there are more.

/** The address of the next bit, times 8. */
export let position: usize = 0;
export let inputEnd: usize = 0;

export function seek(to: usize): void {
  position = to;
}

/** Goes on with other bytes, which start with those that were unread. */
export function setInput(start: usize, end: usize): void {
  position = 8 * start + (position & 7);
  inputEnd = end;
}

/** How many bytes have bits left. */
export function numUnread(): usize {
  return inputEnd - (position >> 3);
}

export function isOverrun(): bool {
  return position > 8 * inputEnd;
}

/** The next 57 bits, at least. */
export function peek(): u64 {
  return load<u64>(min(position >> 3, inputEnd)) >> (position & 7);
}

export function skip(numBits: u32): void {
  position += numBits;
}

export function take(numBits: u32): u32 {
  const value = <u32>(peek() & ((1 << (<u64>numBits)) - 1));
  skip(numBits);
  return value;
}

export function skipToByte(): void {
  position = (position + 7) & ~7;
}
