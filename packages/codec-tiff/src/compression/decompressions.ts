import type { CodecContext } from "@scanline/core";
import { Compression } from "../tags.js";
import { deflateDecompression } from "./deflate.js";
import { extensionDecompression } from "./extensions.js";
import { faxDecompression } from "./fax/decompression.js";
import { jpegDecompression } from "./jpeg.js";
import { lzwDecompression } from "./lzw.js";
import { packBitsDecompression } from "./packbits.js";
import type { DecompressionScheme } from "./scheme.js";
import { unsupportedCompression } from "./unsupported.js";
import { webpDecompression } from "./webp.js";

const BUILT_IN: Readonly<Record<number, DecompressionScheme>> = {
  [Compression.None]: { decompressor: () => (stored) => stored },
  [Compression.CcittRle]: faxDecompression,
  [Compression.Group3]: faxDecompression,
  [Compression.Group4]: faxDecompression,
  [Compression.Lzw]: lzwDecompression,
  [Compression.Jpeg]: jpegDecompression,
  [Compression.Deflate]: deflateDecompression,
  [Compression.OldDeflate]: deflateDecompression,
  [Compression.PackBits]: packBitsDecompression,
  [Compression.WebP]: webpDecompression,
};

/** How to read the segments of a compression. Old-style JPEG has none that can be read alone. */
export function decompressionOf(context: CodecContext, code: number): DecompressionScheme {
  const scheme = BUILT_IN[code] ?? extensionDecompression(context, code);
  if (!scheme) throw unsupportedCompression(code, "read");
  return scheme;
}
