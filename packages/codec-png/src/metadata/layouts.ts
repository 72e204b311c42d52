import { INDEXED } from "../pixel-format.js";

/** The chunks that are a fixed row of integers. */
export const RECORDS = {
  cICP: { primaries: 1, transfer: 1, matrix: 1, fullRange: 1 },
  gAMA: { gamma: 4 },
  cHRM: { whiteX: 4, whiteY: 4, redX: 4, redY: 4, greenX: 4, greenY: 4, blueX: 4, blueY: 4 },
  sRGB: { renderingIntent: 1 },
  pHYs: { x: 4, y: 4, unit: 1 },
  tIME: { year: 2, month: 1, day: 1, hour: 1, minute: 1, second: 1 },
};

export const isRecordType = (type: string): type is keyof typeof RECORDS => type in RECORDS;

/** The chunks that are a list of integers, which only make sense with the colour type and depth they came with. */
export type ListType = "sBIT" | "bKGD" | "hIST";

export const listItemBytes = (type: ListType, colorType: number): number =>
  type === "sBIT" || (type === "bKGD" && colorType === INDEXED) ? 1 : 2;

/** These are marked unsafe to copy, but stay correct for the same pixels however they are stored. */
export const KNOWN_CHUNKS = ["sPLT", "mDCV", "cLLI", "sCAL", "sTER"];

export const XMP_KEYWORD = "XML:com.adobe.xmp";
export const MAX_KEYWORD_LENGTH = 79;
/** The only compression method. */
export const DEFLATE = 0;
