import { check, checkOneOf, isObject } from "./checks.js";
import { IIOError } from "./errors.js";

/** Caps on what a file can make the library allocate or do. `Infinity` lifts one. */
export interface Limits {
  /** Bytes in one image, or in a codec's working memory for one. */
  readonly maxImageBytes: number;
  /** Bytes of metadata for one image, after inflating. */
  readonly maxMetadataBytes: number;
  /** Frames or pages in one file. */
  readonly maxImages: number;
  /** Entries in one TIFF or Exif directory. */
  readonly maxIfdEntries: number;
  /** Scans in one JPEG image. */
  readonly maxScans: number;
  /** Bytes that a stream keeps, in memory or on disk, so that it can seek. */
  readonly maxCacheBytes: number;
  /** Decoded bytes for each byte of the file. It applies only to large images, and stops tiny files that claim to be huge. */
  readonly maxExpansion: number;
}

const MIB = 2 ** 20;

/** The limits in force unless a call gives its own. */
export const DEFAULT_LIMITS: Limits = Object.freeze({
  // 200 megapixels of 16-bit RGB, or of a progressive JPEG's coefficients, take 1145 MiB.
  maxImageBytes: 1280 * MIB,
  maxMetadataBytes: 32 * MIB,
  maxImages: 100_000,
  maxIfdEntries: 4096,
  maxScans: 256,
  maxCacheBytes: 4096 * MIB,
  // Deflate reaches 1032 to 1, and a bilevel pixel decodes to a whole byte.
  maxExpansion: 10_000,
});

export function resolveLimits(changes: Partial<Limits> | null | undefined, base = DEFAULT_LIMITS): Limits {
  if (changes == null) return base;
  check(isObject(changes), "limits must be an object");
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    checkOneOf("a limit", name, Object.keys(DEFAULT_LIMITS));
    check(typeof value === "number" && value >= 0, `limits.${name} must be a number of at least 0`);
  }
  return { ...base, ...Object.fromEntries(given) };
}

/** Throws `LIMIT_EXCEEDED`, naming the option to raise, when `amount` is over the limit. `what` starts the message. */
export function checkLimit(limits: Limits, name: keyof Limits, amount: number, what: string): void {
  if (amount <= limits[name]) return;
  const reason = `${what} needs ${Math.ceil(amount)}, over the limit of ${limits[name]}; raise limits.${name} to allow it`;
  throw new IIOError("LIMIT_EXCEEDED", reason);
}
