// TIFF 6.0 section 9.
import { reportStep } from "./step";

const MAX_PACKET: usize = 128;
const NO_OPERATION = -128;

/** Decodes whole packets until the input runs out or `wanted` bytes are reached. The last may go 127 bytes further. */
export function packBitsDecode(input: usize, inputLength: usize, output: usize, wanted: usize): usize {
  let at: usize = 0;
  let count: usize = 0;
  while (at < inputLength && count < wanted) {
    const header = <i32>load<i8>(input + at);
    const length = <usize>(header === NO_OPERATION ? 0 : abs(header) + 1);
    const packetSize: usize = 1 + (header >= 0 ? length : min<usize>(length, 1));
    if (at + packetSize > inputLength) break;
    const source = input + at + 1;
    for (let i: usize = 0; i < length; i += 16) {
      v128.store(output + count + i, header >= 0 ? v128.load(source + i) : v128.load8_splat(source));
    }
    at += packetSize;
    count += length;
  }
  reportStep(at, output, false, false);
  return count;
}

function startsRun(at: usize, end: usize): bool {
  return at + 2 < end && load<u8>(at) === load<u8>(at, 1) && load<u8>(at) === load<u8>(at, 2);
}

/** Encodes each row on its own, in at most one more byte for each 128 or part of them. Returns the end of the output. */
export function packBitsEncode(input: usize, rowBytes: usize, numRows: usize, out: usize): usize {
  for (let row: usize = 0; row < numRows; row++) {
    const rowEnd = input + rowBytes;
    while (input < rowEnd) {
      const end = min(rowEnd, input + MAX_PACKET);
      let at = input + 1;
      if (startsRun(input, rowEnd)) {
        while (at < end && load<u8>(at) === load<u8>(input)) at++;
        store<u8>(out, 1 - (at - input));
        store<u8>(out, load<u8>(input), 1);
        out += 2;
      } else {
        while (at < end && !startsRun(at, rowEnd)) at++;
        store<u8>(out, at - input - 1);
        memory.copy(out + 1, input, at - input);
        out += 1 + at - input;
      }
      input = at;
    }
  }
  return out;
}
