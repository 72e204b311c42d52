import type { CodecContext, ExtensionSpi, WriteCapabilities } from "@scanline/core";
import { Compression } from "../tags.js";
import { deflateCompression } from "./deflate.js";
import { dataOf, extensionCompression } from "./extensions.js";
import { faxCompression } from "./fax/compression.js";
import { jpegCompression } from "./jpeg.js";
import { lzwCompression } from "./lzw.js";
import { packBitsCompression } from "./packbits.js";
import type { CompressionScheme } from "./scheme.js";
import { unsupportedCompression, ZSTD_PACKAGE } from "./unsupported.js";
import { webpCompression } from "./webp.js";

const BUILT_IN: Readonly<Record<number, CompressionScheme>> = {
  [Compression.None]: { compressor: () => async (rows) => rows, maxGrowth: 1 },
  [Compression.CcittRle]: faxCompression,
  [Compression.Group3]: faxCompression,
  [Compression.Group4]: faxCompression,
  [Compression.Lzw]: lzwCompression,
  [Compression.Jpeg]: jpegCompression,
  [Compression.Deflate]: deflateCompression,
  [Compression.OldDeflate]: deflateCompression,
  [Compression.PackBits]: packBitsCompression,
  [Compression.WebP]: webpCompression,
};

/** The default comes first. */
export const BUILT_IN_TYPES: ReadonlyMap<string, number> = new Map([
  ["deflate", Compression.Deflate],
  ["none", Compression.None],
  ["packbits", Compression.PackBits],
  ["lzw", Compression.Lzw],
  ["g3", Compression.Group3],
  ["g4", Compression.Group4],
  ["jpeg", Compression.Jpeg],
  ["webp", Compression.WebP],
]);

/** The code of each `compressionType`. An extension cannot take a name that is in use. */
export function compressionTypesWith(extensions: readonly ExtensionSpi[]): Map<string, number> {
  const types = new Map(BUILT_IN_TYPES);
  for (const extension of extensions) {
    const [name, code] = [extension.info.name?.toLowerCase(), dataOf(extension).writes];
    if (name && Number.isInteger(code) && !types.has(name)) types.set(name, code!);
  }
  return types;
}

export function compressionCapabilities(extensions: readonly ExtensionSpi[]): WriteCapabilities {
  const types = compressionTypesWith(extensions);
  return {
    compressionTypes: [...types.keys()],
    missingCompressionTypes: new Map(types.has("zstd") ? [] : [["zstd", ZSTD_PACKAGE]]),
  };
}

/** How to write the segments of a compression. */
export function compressionOf(context: CodecContext, code: number): CompressionScheme {
  const scheme = BUILT_IN[code] ?? extensionCompression(context, code);
  if (!scheme) throw unsupportedCompression(code, "write");
  return scheme;
}
