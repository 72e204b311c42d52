// A zlib stream (RFC 1950): a header, deflate's blocks (RFC 1951) and a checksum, taken in steps that can be repeated.
import { adler32 } from "./adler32";
import { describeSymbols, readCodes } from "./codes";
import { isOverrun, numUnread, position, seek, skip, skipToByte, take } from "./input";
import { output, outputLimit, setOutput, startOutput } from "./output";
import { Status } from "./status";
import { decodeCommonSymbols, decodeSymbol } from "./symbols";

enum Stage {
  Header,
  BlockHead,
  StoredBytes,
  Symbols,
  Checksum,
}

const STORED: u32 = 0;
const FIXED_CODES: u32 = 1;
const DYNAMIC_CODES: u32 = 2;
/** The header's method, and the bit that would make its window larger than 32 KiB. */
const METHOD_MASK: u32 = 0x8f00;
const DEFLATE: u32 = 0x0800;
const HAS_DICTIONARY: u32 = 0x20;
/** A few milliseconds' work. Blocks may be empty, so the size of the output does not bound it. */
const CODES_PER_PAUSE = 512;

let stage = Stage.Header;
let isRaw = false;
let isFinalBlock = false;
let numStoredLeft: usize = 0;
let numCodesRead = 0;
let checksum: u32 = 0;
/** The end of the output that the checksum covers. */
let summed: usize = 0;

/** Begins a stream, with no header and checksum if `raw`. The output must be longer than the window. */
export function start(raw: bool, outputStart: usize, outputEnd: usize): void {
  describeSymbols();
  startOutput(outputStart, outputEnd);
  seek(0);
  isRaw = raw;
  stage = raw ? Stage.BlockHead : Stage.Header;
  numCodesRead = 0;
  checksum = 1;
}

function enter(next: Stage): Status {
  if (!isOverrun()) stage = next;
  return Status.GoesOn;
}

function endBlock(): Status {
  return enter(isFinalBlock ? Stage.Checksum : Stage.BlockHead);
}

/** The largest window is used whatever the header says, because some encoders understate theirs. */
function readHeader(): Status {
  const header = bswap<u32>(take(16)) >> 16;
  if ((header & METHOD_MASK) !== DEFLATE || header % 31 !== 0) return Status.WrongHeader;
  return header & HAS_DICTIONARY ? Status.NeedsDictionary : enter(Stage.BlockHead);
}

function readBlockHead(): Status {
  if (numCodesRead === CODES_PER_PAUSE) return Status.WantsPause;
  isFinalBlock = take(1) === 1;
  const type = take(2);
  if (type > DYNAMIC_CODES) return Status.UnknownBlock;
  if (type === DYNAMIC_CODES) numCodesRead++;
  if (type !== STORED) return readCodes(type === FIXED_CODES) ? enter(Stage.Symbols) : Status.InvalidCodes;
  skipToByte();
  numStoredLeft = take(16);
  return (numStoredLeft ^ take(16)) === 0xffff ? enter(Stage.StoredBytes) : Status.WrongStoredLength;
}

function copyStoredBytes(): Status {
  if (numStoredLeft === 0) return endBlock();
  const length = min(numStoredLeft, min(numUnread(), outputLimit - output));
  memory.copy(output, position >> 3, length);
  setOutput(output + length);
  skip(8 * length);
  numStoredLeft -= length;
  return length > 0 ? Status.GoesOn : Status.NeedsInput;
}

function updateChecksum(): void {
  checksum = adler32(checksum, summed, output);
  summed = output;
}

function step(): Status {
  switch (stage) {
    case Stage.Header:
      return readHeader();
    case Stage.BlockHead:
      return readBlockHead();
    case Stage.StoredBytes:
      return copyStoredBytes();
    case Stage.Symbols: {
      const status = decodeSymbol();
      return status === Status.Ended ? endBlock() : status;
    }
    default:
      skipToByte();
      if (isRaw) return Status.Ended;
      updateChecksum();
      return bswap<u32>(take(32)) === checksum ? Status.Ended : Status.WrongChecksum;
  }
}

/** Inflates as far as it can. All that precedes a fault is in the output. */
export function inflate(): Status {
  summed = output;
  let status = Status.GoesOn;
  while (status === Status.GoesOn) {
    if (stage === Stage.Symbols) decodeCommonSymbols();
    const before = position;
    status = output < outputLimit ? step() : Status.OutputFull;
    if (isOverrun()) {
      seek(before);
      status = Status.NeedsInput;
    }
  }
  if (status !== Status.NeedsInput) numCodesRead = 0;
  updateChecksum();
  return status;
}
