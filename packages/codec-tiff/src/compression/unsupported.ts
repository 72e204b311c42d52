import type { IIOError } from "@scanline/core";
import { unsupported } from "../errors.js";
import { Compression } from "../tags.js";

const NAMES: Readonly<Record<number, string>> = {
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
  50002: "JPEG XL",
  52546: "JPEG XL",
};

export const ZSTD_PACKAGE = "@scanline/tiff-zstd";

function packageFor(code: number, action: "read" | "write"): string | undefined {
  if (code === Compression.Zstd) return ZSTD_PACKAGE;
  return code === Compression.Lerc && action === "read" ? "@scanline/tiff-lerc" : undefined;
}

/** The error for a compression that nothing provides. It names the package that would, if there is one of ours. */
export function unsupportedCompression(code: number, action: "read" | "write"): IIOError {
  const name = `${NAMES[code] ?? "an unknown"} compression (${code})`;
  const needed = packageFor(code, action);
  if (needed) return unsupported(`${name} needs ${needed}: install it, and in a bundle pass it to ImageIO.use`);
  return unsupported(`${name} is not supported${action === "write" ? " for writing" : ""}`);
}
