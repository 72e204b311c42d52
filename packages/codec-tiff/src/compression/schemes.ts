import { unsupported } from "../errors.js";
import { Compression } from "../tags.js";
import { deflateScheme } from "./deflate.js";
import { faxScheme } from "./fax/scheme.js";
import { jpegScheme } from "./jpeg.js";
import { lzwScheme } from "./lzw.js";
import { packBitsScheme } from "./packbits.js";
import type { Scheme } from "./scheme.js";

const noCompression: Scheme = {
  decompressor: () => (stored) => stored,
  compressor: () => async (rows) => rows,
  maxGrowth: 1,
};

const SCHEMES: Readonly<Record<number, Scheme>> = {
  [Compression.None]: noCompression,
  [Compression.CcittRle]: faxScheme,
  [Compression.Group3]: faxScheme,
  [Compression.Group4]: faxScheme,
  [Compression.Lzw]: lzwScheme,
  [Compression.Jpeg]: jpegScheme,
  [Compression.Deflate]: deflateScheme,
  [Compression.OldDeflate]: deflateScheme,
  [Compression.PackBits]: packBitsScheme,
};

const UNSUPPORTED_NAMES: Readonly<Record<number, string>> = {
  6: "old-style JPEG",
  9: "JBIG",
  10: "JBIG",
  32766: "NeXT",
  32771: "word-aligned CCITT RLE",
  32809: "ThunderScan",
  32909: "PixarLog",
  33003: "JPEG 2000",
  33005: "JPEG 2000",
  34661: "JBIG",
  34676: "SGILog",
  34677: "SGILog24",
  34712: "JPEG 2000",
  34887: "LERC",
  34925: "LZMA",
  50000: "ZSTD",
  50001: "WebP",
  50002: "JPEG XL",
  52546: "JPEG XL",
};

export function schemeOf(compression: number): Scheme {
  const scheme = SCHEMES[compression];
  if (scheme) return scheme;
  throw unsupported(`${UNSUPPORTED_NAMES[compression] ?? "an unknown"} compression (${compression}) is not supported`);
}
