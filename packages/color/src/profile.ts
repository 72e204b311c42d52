import type { CICP } from "@scanline/core";
import { corrupt, viewOf } from "@scanline/core/support";
import { type Curve, clamp, type Matrix, powerCurve, type Vector } from "./colorimetry.js";

// Reads as much of an ICC profile as the matrix path needs. Sections are those of ICC.1:2022.

export const Header = {
  SIZE: 0,
  VERSION: 8,
  CLASS: 12,
  DATA_SPACE: 16,
  CONNECTION_SPACE: 20,
  SIGNATURE: 36,
  TAG_COUNT: 128,
  TAG_TABLE: 132,
};
export const TAG_ENTRY_SIZE = 12;
/** Little CMS reads no more. */
const MAX_TAGS = 100;
/** Each tag starts with its type and four reserved bytes. */
const TAG_DATA = 8;
const CURVE_DATA = 12;
/** For each function type of a parametric curve (section 10.18). */
const NUM_PARAMETERS = [1, 3, 4, 5, 7];

const signatureAt = (bytes: Uint8Array, offset: number): string =>
  String.fromCharCode(...bytes.subarray(offset, offset + 4));

function fixedNumbers(tag: Uint8Array, offset: number, count: number): number[] | undefined {
  if (tag.length < offset + 4 * count) return undefined;
  return Array.from({ length: count }, (_, i) => viewOf(tag).getInt32(offset + 4 * i) / 0x10000);
}

function parametricCurve(tag: Uint8Array): Curve | undefined {
  const functionType = viewOf(tag).getUint16(TAG_DATA);
  const count = NUM_PARAMETERS[functionType];
  const parameters = count && fixedNumbers(tag, CURVE_DATA, count);
  if (!parameters) return undefined;
  const [g = 1, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = parameters;
  const power = (x: number) => Math.max(0, a * x + b) ** g;
  return functionType < 3 ? (x) => power(x) + c : (x) => (x >= d ? power(x) + e : c * x + f);
}

/** Section 10.6: no entries mean a straight line, and one entry is a gamma. */
function tableCurve(tag: Uint8Array): Curve | undefined {
  const view = viewOf(tag);
  const count = view.getUint32(TAG_DATA);
  if (tag.length < CURVE_DATA + 2 * count) return undefined;
  const entry = (index: number) => view.getUint16(CURVE_DATA + 2 * index);
  if (count < 2) return powerCurve(count === 0 ? 1 : entry(0) / 0x100);
  return (x) => {
    const position = x * (count - 1);
    const index = Math.min(Math.floor(position), count - 2);
    return (entry(index) + (entry(index + 1) - entry(index)) * (position - index)) / 0xffff;
  };
}

/** The header and tags of a profile. A tag that is missing or damaged reads as undefined. */
export class Profile {
  readonly dataSpace: string;
  readonly connectionSpace: string;
  readonly #tags = new Map<string, Uint8Array>();

  /** Throws `CORRUPT` when the bytes are no profile, or are cut short. */
  constructor(bytes: Uint8Array) {
    if (bytes.length < Header.TAG_TABLE || signatureAt(bytes, Header.SIGNATURE) !== "acsp") {
      throw corrupt("it is not an ICC profile");
    }
    this.dataSpace = signatureAt(bytes, Header.DATA_SPACE);
    this.connectionSpace = signatureAt(bytes, Header.CONNECTION_SPACE);
    const view = viewOf(bytes);
    const count = view.getUint32(Header.TAG_COUNT);
    const end = Header.TAG_TABLE + count * TAG_ENTRY_SIZE;
    if (count > MAX_TAGS || end > bytes.length) throw corrupt("the ICC profile's tag table is damaged");
    for (let entry = Header.TAG_TABLE; entry < end; entry += TAG_ENTRY_SIZE) {
      const [offset, size] = [view.getUint32(entry + 4), view.getUint32(entry + 8)];
      if (size < CURVE_DATA || offset + size > bytes.length) continue;
      this.#tags.set(signatureAt(bytes, entry), bytes.subarray(offset, offset + size));
    }
  }

  /** Whether a lookup table leads from the samples to colours. It overrules any curves and colorants (section 8.10). */
  get hasTables(): boolean {
    return [...this.#tags.keys()].some((signature) => /^[AD]2B[012]$/.test(signature));
  }

  get cicp(): CICP | undefined {
    const tag = this.#tags.get("cicp");
    return tag && { primaries: tag[TAG_DATA]!, transfer: tag[TAG_DATA + 1]! };
  }

  get colorants(): Matrix | undefined {
    const [red, green, blue] = ["rXYZ", "gXYZ", "bXYZ"].map((signature) => {
      const tag = this.#tags.get(signature);
      return tag && signatureAt(tag, 0) === "XYZ " ? (fixedNumbers(tag, TAG_DATA, 3) as Vector | undefined) : undefined;
    });
    return red && green && blue && [red, green, blue];
  }

  curve(signature: string): Curve | undefined {
    const tag = this.#tags.get(signature);
    const type = tag && signatureAt(tag, 0);
    const curve = type === "para" ? parametricCurve(tag!) : type === "curv" ? tableCurve(tag!) : undefined;
    return curve && ((x) => clamp(curve(x)));
  }
}
