// From tokens to bytes. Bits are first packed backwards, so that one little-endian store puts them in order; a second
// pass turns them round and stuffs them.
import { countBeforeFF, reverseBytes } from "../vectors";
import { NUM_TABLES, TABLE_BYTES, TOKEN_BYTES, UNCODED } from "./tokens";

const MAX_CODE_LENGTH = 16;
const BATCH_BYTES: usize = 1 << 13;
/** A token gives no more bytes than it has. */
const PACKED_TOP = memory.data(<i32>BATCH_BYTES + 32, 16) + BATCH_BYTES + 32;

/** For each symbol: its code with room for its extra bits, and in the next 32 bits the length of both. */
const CODES = memory.data(NUM_TABLES * <i32>TABLE_BYTES * 2, 16);
for (let size = 0; size < 16; size++) store<u32>(CODES + (UNCODED + size * 4) * 2, size, 4);

/** The bits that do not yet fill a byte are the lowest `numPending` of these. */
let pending: u64 = 0;
let numPending: u32 = 0;

/** Assigns the codes of 16 counts and the symbols (annex C). */
export function buildCodes(table: usize, specification: usize): void {
  let symbols = specification + MAX_CODE_LENGTH;
  for (let length = 1, code = 0; length <= MAX_CODE_LENGTH; length++, code <<= 1) {
    for (let count: i32 = load<u8>(specification + length - 1); count > 0; count--, code++) {
      const symbol: i32 = load<u8>(symbols++);
      const isEobRun = (symbol & 15) === 0 && symbol < 0xf0;
      const size = isEobRun ? symbol >> 4 : symbol & 15;
      store<u32>(CODES + (table + symbol * 4) * 2, code << size);
      store<u32>(CODES + (table + symbol * 4) * 2, length + size, 4);
    }
  }
}

/** Returns the address of the last whole byte. */
function pack(token: usize, end: usize): usize {
  let bits = pending;
  let count = numPending;
  let at = PACKED_TOP - 8;
  for (; token < end; token += TOKEN_BYTES) {
    const code = <usize>load<u16>(token) * 2;
    const length = load<u32>(code, CODES + 4);
    bits = (bits << length) | <u64>(load<u32>(code, CODES) | load<u16>(token, 2));
    count += length;
    store<u64>(at, rotr<u64>(bits, count));
    at -= count >> 3;
    count &= 7;
  }
  pending = bits;
  numPending = count;
  return at + 8;
}

/** B.1.1.5: a zero follows each 0xFF. */
function stuff(last: usize, target: usize): usize {
  for (let from = PACKED_TOP; from > last; ) {
    const bytes = reverseBytes(v128.load(from - 16));
    v128.store(target, bytes);
    const count = min(countBeforeFF(bytes), from - last);
    if (count === 16) {
      from -= 16;
      target += 16;
    } else if (count === from - last) return target + count;
    else {
      store<u8>(target + count, 0, 1);
      from -= count + 1;
      target += count + 2;
    }
  }
  return target;
}

/** Codes the tokens from `token` to `end`, in at most twice their bytes. Returns the end of the output. */
export function emitTokens(token: usize, end: usize, target: usize): usize {
  for (; token < end; token += BATCH_BYTES) target = stuff(pack(token, min(token + BATCH_BYTES, end)), target);
  return target;
}

/** Fills the last byte with ones (F.1.2.3). Returns the end of the output. */
export function emitPadding(target: usize): usize {
  if (numPending === 0) return target;
  store<u8>(PACKED_TOP - 1, ((<u32>pending) << (8 - numPending)) | (0xff >> numPending));
  numPending = 0;
  return stuff(PACKED_TOP - 1, target);
}
