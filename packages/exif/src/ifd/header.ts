import { viewOf } from "@scanline/core/support";
import { decodeNumbers, encodeNumbers, FIELD_TYPES } from "./fields.js";

/** How a TIFF structure stores its numbers and offsets. */
export interface Layout {
  readonly littleEndian: boolean;
  readonly bigTiff: boolean;
}

/** The start of a TIFF structure. */
export interface Header extends Layout {
  /** The position of the first IFD, or 0. */
  readonly firstIfd: number;
}

const INTEL = 0x4949;
const MOTOROLA = 0x4d4d;
const CLASSIC_VERSION = 42;
const BIG_VERSION = 43;
export const SHORT = 3;
export const LONG = 4;
export const LONG8 = 16;

/** The bytes in an offset. A header is two of them long, and the second points to the first IFD. */
export const offsetSize = ({ bigTiff }: Layout): number => (bigTiff ? 8 : 4);

export const decodeInteger = (bytes: Uint8Array, at: number, type: number, { littleEndian }: Layout): number =>
  Number(decodeNumbers(bytes.subarray(at, at + FIELD_TYPES[type]!.size), FIELD_TYPES[type]!, littleEndian)[0] ?? 0);

export const decodeOffset = (bytes: Uint8Array, at: number, layout: Layout): number =>
  decodeInteger(bytes, at, layout.bigTiff ? LONG8 : LONG, layout);

/** The bytes of a pointer to `position`. */
export const serializeOffset = (position: number, { bigTiff, littleEndian }: Layout): Uint8Array =>
  encodeNumbers([position], FIELD_TYPES[bigTiff ? LONG8 : LONG]!, littleEndian);

/** Parses up to 16 bytes. Undefined when they are no TIFF header. */
export function parseHeader(bytes: Uint8Array): Header | undefined {
  if (bytes.length < 8) return undefined;
  const view = viewOf(bytes);
  const mark = view.getUint16(0);
  const littleEndian = mark === INTEL;
  const version = view.getUint16(2, littleEndian);
  const layout = { littleEndian, bigTiff: version === BIG_VERSION };
  const isKnown = layout.bigTiff
    ? bytes.length >= 16 && view.getUint16(4, littleEndian) === 8
    : version === CLASSIC_VERSION;
  if (!isKnown || !(littleEndian || mark === MOTOROLA)) return undefined;
  return { ...layout, firstIfd: decodeOffset(bytes, offsetSize(layout), layout) };
}

/** The 8 bytes of a header, or the 16 of a BigTIFF's. */
export function serializeHeader(header: Header): Uint8Array {
  const { littleEndian, bigTiff } = header;
  const bytes = new Uint8Array(2 * offsetSize(header));
  const shorts = [littleEndian ? INTEL : MOTOROLA, bigTiff ? BIG_VERSION : CLASSIC_VERSION, offsetSize(header)];
  bytes.set(encodeNumbers(shorts, FIELD_TYPES[SHORT]!, littleEndian));
  bytes.set(serializeOffset(header.firstIfd, header), offsetSize(header));
  return bytes;
}
