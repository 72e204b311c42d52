import { unsupported } from "../../errors.js";
import type { Coding, Plane } from "../../structure/coding.js";
import { Compression, numberAt, Tag } from "../../tags.js";

/** Which of the CCITT codings an image uses: TIFF 6.0 sections 10 and 11. */
export interface Dialect {
  readonly kind: "rle" | "g3" | "g4";
  /** Group 3: a bit after each EOL says whether the row is coded against the one above. */
  readonly hasModeBits: boolean;
  /** Group 3: each EOL ends a byte. */
  readonly alignsEols: boolean;
}

const TWO_DIMENSIONAL = 1;
const FILL_BITS = 4;

export function dialectOf({ compression, fields }: Coding, { bits }: Plane): Dialect {
  if (bits.length > 1 || bits[0] !== 1) throw unsupported("CCITT compression is only for samples of 1 bit");
  const kind = compression === Compression.CcittRle ? "rle" : compression === Compression.Group3 ? "g3" : "g4";
  const options = kind === "g3" ? (numberAt(fields, Tag.T4Options) ?? 0) : 0;
  return { kind, hasModeBits: (options & TWO_DIMENSIONAL) !== 0, alignsEols: (options & FILL_BITS) !== 0 };
}

/** A few milliseconds' work on the busiest rows. */
export const STEP_BYTES = 32 * 1024;
