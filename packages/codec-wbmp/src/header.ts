import { type Dimension, IIOError, type ImageInputStream, ImageTypeSpecifier } from "@scanline/core";
import { packedRowBytes } from "@scanline/core/support";

// WAP-190, section 6 and appendix A: a type, a byte of flags, the width and the height, then rows of bits.

/** A set bit is white. */
export const BILEVEL = /* @__PURE__ */ new ImageTypeSpecifier({ colorSpace: "gray", bitsPerSample: 1 });

const CONTINUES = 0x80;
/** Sizes of up to 28 bits, so that the length of any file is an exact number. */
const MAX_INTEGER_BYTES = 4;
export const MAX_SIDE = CONTINUES ** MAX_INTEGER_BYTES - 1;

export interface Header extends Dimension {
  readonly headerLength: number;
  readonly stride: number;
  readonly fileLength: number;
}

/** Reads the header at the stream's position, and not a byte more. */
export async function readHeader(input: ImageInputStream): Promise<Header> {
  const start = input.getStreamPosition();
  const [type, flags] = await input.readExactly(2);
  if (type !== 0) throw new IIOError("UNSUPPORTED", `only type 0 is defined, not ${type}`, { offset: 0 });
  if (flags !== 0) throw new IIOError("CORRUPT", "type 0 has no extension headers", { offset: 1 });
  const width = await readSide(input);
  const height = await readSide(input);
  const headerLength = input.getStreamPosition() - start;
  const stride = packedRowBytes(width, 1);
  return { width, height, headerLength, stride, fileLength: headerLength + stride * height };
}

/** Seven bits to a byte, the highest first. */
async function readSide(input: ImageInputStream): Promise<number> {
  const offset = input.getStreamPosition();
  for (let value = 0, count = 0; count < MAX_INTEGER_BYTES; count++) {
    const byte = await input.readUnsignedByte();
    value = value * CONTINUES + (byte % CONTINUES);
    if (byte >= CONTINUES) continue;
    if (value > 0) return value;
    break;
  }
  throw new IIOError("CORRUPT", `a side must have from 1 to ${MAX_SIDE} pixels`, { offset });
}

function encodeSide(value: number): number[] {
  const bytes = [value % CONTINUES];
  for (let rest = value >> 7; rest > 0; rest >>= 7) bytes.unshift((rest % CONTINUES) | CONTINUES);
  return bytes;
}

export const encodeHeader = ({ width, height }: Dimension): Uint8Array =>
  Uint8Array.of(0, 0, ...encodeSide(width), ...encodeSide(height));
