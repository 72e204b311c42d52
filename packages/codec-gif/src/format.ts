// The vocabulary of GIF89a, which the reader and the writer share.

import type { FramePlacement } from "@scanline/core";

/** The first byte of each block. */
export const Introducer = { EXTENSION: 0x21, IMAGE: 0x2c, TRAILER: 0x3b } as const;

/** The second byte of an extension. */
export const Label = { PLAIN_TEXT: 0x01, GRAPHIC_CONTROL: 0xf9, COMMENT: 0xfe, APPLICATION: 0xff } as const;

/** The identifiers and authentication codes of application extensions. */
export const Application = {
  LOOP: "NETSCAPE2.0",
  OLD_LOOP: "ANIMEXTS1.0",
  ICC: "ICCRGBG1012",
  XMP: "XMP DataXMP",
} as const;

/** The first byte of the sub-block that holds the number of repeats. */
export const LOOP_SUB_BLOCK = 1;

/** In the packed fields of the descriptors. */
export const COLOR_TABLE_FLAG = 0x80;
export const INTERLACE_FLAG = 0x40;
export const TABLE_SIZE_MASK = 0x07;

/** In the packed fields of a graphic control extension. */
export const TRANSPARENCY_FLAG = 0x01;
export const DISPOSAL_SHIFT = 2;
export const DISPOSAL_METHODS: Record<FramePlacement["disposal"], number> = { none: 1, background: 2, previous: 3 };

export const MS_PER_DELAY_UNIT = 10;
export const MAX_COLORS = 256;
export const MAX_SUB_BLOCK = 255;
export const MAX_UINT16 = 0xffff;

/**
 * XMP is stored without sub-blocks. Whichever byte of this ramp a decoder takes for a length leads it to the
 * terminator that follows (XMP specification, part 3).
 */
export const XMP_TRAILER: Uint8Array = /* @__PURE__ */ Uint8Array.from({ length: 257 }, (_, i) => (i ? 256 - i : 1));

/** The rows of one pass: `numRows` of them, from `y` on. */
export interface Pass {
  readonly y: number;
  readonly periodY: number;
  readonly numRows: number;
}

/** Appendix E. */
const INTERLACE = [
  { y: 0, periodY: 8 },
  { y: 4, periodY: 8 },
  { y: 2, periodY: 4 },
  { y: 1, periodY: 2 },
];

export const passesOf = (height: number, interlaced: boolean): Pass[] =>
  (interlaced ? INTERLACE : [{ y: 0, periodY: 1 }]).map(({ y, periodY }) => ({
    y,
    periodY,
    numRows: Math.max(0, Math.ceil((height - y) / periodY)),
  }));

/** The depth of the smallest colour table with so many entries. */
export const depthFor = (numColors: number): number => Math.max(1, Math.ceil(Math.log2(numColors)));
