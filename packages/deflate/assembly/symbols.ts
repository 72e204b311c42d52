import { DISTANCE_BITS, DISTANCE_TABLE, LITERAL_BITS, LITERAL_TABLE } from "./codes";
import { END_OF_BLOCK, INVALID, LITERAL, lookUp, search, symbolValue } from "./huffman";
import { inputEnd, isOverrun, peek, position, seek, skip } from "./input";
import { copyMatch, output, outputLimit, outputStart, setOutput } from "./output";
import { Status } from "./status";

/** Decodes symbols until the end of the input or output is near, or one comes that is rare or wrong. */
export function decodeCommonSymbols(): void {
  const oldest = outputStart;
  const limit = outputLimit;
  const lastLoad = inputEnd - 8;
  let to = output;
  let from = (position >> 3) + 7;
  let bits = peek();
  // Only its low six bits count, so whole entries can be taken from it.
  let numBits: u32 = 56 - (<u32>position & 7);
  let entry = lookUp(LITERAL_TABLE, LITERAL_BITS, bits);
  while (to < limit && from <= lastLoad) {
    // This fills all 64 bits, which are enough for the longest match and the first bits of the next code.
    bits |= load<u64>(from) << numBits;
    from += (~numBits & 63) >> 3;
    numBits |= 56;
    if (entry & LITERAL) {
      store<u8>(to++, entry >> 16);
      bits >>= entry;
      numBits -= entry;
      entry = lookUp(LITERAL_TABLE, LITERAL_BITS, bits);
      if (!(entry & LITERAL)) continue;
      store<u8>(to++, entry >> 16);
      bits >>= entry;
      numBits -= entry;
      entry = lookUp(LITERAL_TABLE, LITERAL_BITS, bits);
      continue;
    }
    const distanceBits = bits >> entry;
    const distanceEntry = lookUp(DISTANCE_TABLE, DISTANCE_BITS, distanceBits);
    const distance = symbolValue(distanceEntry, distanceBits);
    if ((entry | distanceEntry) & (INVALID | END_OF_BLOCK) || <usize>distance > to - oldest) break;
    const length = symbolValue(entry, bits);
    bits = distanceBits >> distanceEntry;
    numBits -= entry + distanceEntry;
    entry = lookUp(LITERAL_TABLE, LITERAL_BITS, bits);
    copyMatch(to, distance, length);
    to += length;
  }
  seek(8 * from - (numBits & 63));
  setOutput(to);
}

/** Takes a code of any length, and returns its entry with the extra bits added to the value. */
function takeSymbol(table: usize, rootBits: u32): u32 {
  const bits = peek();
  let entry = lookUp(table, rootBits, bits);
  if (entry & INVALID) entry = search(table, bits);
  skip(entry & 0xff);
  return (symbolValue(entry, bits) << 16) | (entry & 0xffff);
}

/** Decodes one symbol of any kind. The end of the block is `Ended`. */
export function decodeSymbol(): Status {
  const entry = takeSymbol(LITERAL_TABLE, LITERAL_BITS);
  const isMatch = !(entry & (LITERAL | END_OF_BLOCK | INVALID));
  const distanceEntry = isMatch ? takeSymbol(DISTANCE_TABLE, DISTANCE_BITS) : 0;
  if (isOverrun()) return Status.NeedsInput;
  if ((entry | distanceEntry) & INVALID) return Status.UnknownSymbol;
  if (entry & END_OF_BLOCK) return Status.Ended;
  if (<usize>(distanceEntry >> 16) > output - outputStart) return Status.TooFarBack;
  if (isMatch) copyMatch(output, distanceEntry >> 16, entry >> 16);
  else store<u8>(output, entry >> 16);
  setOutput(output + (isMatch ? entry >> 16 : 1));
  return Status.GoesOn;
}
