/** Where the next whole byte goes. */
let output: usize = 0;
/** Fewer than eight bits that wait for the rest of their byte. */
let pending: u64 = 0;
let numPending: u32 = 0;

/** Appends up to 56 bits, the lowest first. */
export function putBits(bits: u64, count: u32): void {
  const all = pending | (bits << numPending);
  const total = numPending + count;
  store<u64>(output, all);
  output += total >> 3;
  pending = all >> (total & ~7);
  numPending = total & 7;
}

export function padToByte(): void {
  putBits(0, (8 - numPending) & 7);
}

export function putBytes(start: usize, length: usize): void {
  memory.copy(output, start, length);
  output += length;
}

export function startBits(): void {
  pending = numPending = 0;
}

/** Sends further bytes to `address`. */
export function setOutput(address: usize): void {
  output = address;
}

export function getOutput(): usize {
  return output;
}
