import { deflateWhole } from "@scanline/codec-support";
import type { CodecContext } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { encodeChunk, isAncillary, isSafeToCopy, latin1Bytes, type PNGChunk } from "../chunk.js";
import type { PixelFormat } from "../pixel-format.js";
import { encodeIntegers, encodeRecord } from "../records.js";
import { encodeKernels } from "../write/kernels.js";
import {
  DEFLATE,
  isRecordType,
  KNOWN_CHUNKS,
  type ListType,
  listItemBytes,
  MAX_KEYWORD_LENGTH,
  RECORDS,
  XMP_KEYWORD,
} from "./layouts.js";
import type { PNGMetadata, PNGText } from "./types.js";

/** PNG section 11.3.3.1 recommends compressing longer text. */
const MAX_PLAIN_TEXT_BYTES = 1024;

const utf8Bytes = (text: string) => new TextEncoder().encode(text);

/** Printable Latin-1 with single spaces inside, ended by a NUL. */
function keywordBytes(keyword: string, { warn }: CodecContext): Uint8Array {
  const printable = keyword.replace(/\s+/g, " ").replace(/[^ -~\xa1-\xff]/g, "?");
  const valid = printable.trim().slice(0, MAX_KEYWORD_LENGTH).trim() || "Comment";
  if (valid !== keyword) warn("keyword-changed", `a keyword that PNG does not allow was written as "${valid}"`);
  return latin1Bytes(`${valid}\0`);
}

const deflate = (bytes: Uint8Array, { checkpoint }: CodecContext): Promise<Uint8Array> =>
  encodeKernels.use((workspace) => deflateWhole(workspace, bytes, { onStep: checkpoint }));

async function encodeText(entry: PNGText, context: CodecContext): Promise<Uint8Array> {
  const { value, language = "", translatedKeyword = "" } = entry;
  const keyword = keywordBytes(entry.keyword, context);
  // XMP is found by scanning a file's bytes, so it is never compressed.
  const isXmp = entry.keyword === XMP_KEYWORD;
  const isLatin1 = !isXmp && !language && !translatedKeyword && !/[^\t\n\r -~\xa0-\xff]/.test(value);
  const plain = isLatin1 ? latin1Bytes(value) : utf8Bytes(value);
  const compressed = !isXmp && plain.length > MAX_PLAIN_TEXT_BYTES && (await deflate(plain, context));
  if (isLatin1)
    return compressed ? encodeChunk("zTXt", keyword, [DEFLATE], compressed) : encodeChunk("tEXt", keyword, plain);
  const names = [language, translatedKeyword].map((name) => utf8Bytes(`${name.replaceAll("\0", "")}\0`));
  return encodeChunk("iTXt", keyword, [compressed ? 1 : 0, DEFLATE], ...names, compressed || plain);
}

function encodeLists(
  metadata: PNGMetadata,
  types: readonly ListType[],
  { colorType, bitDepth }: PixelFormat,
): Uint8Array[] {
  const stored = metadata.IHDR;
  if (stored && (stored.colorType !== colorType || stored.bitDepth !== bitDepth)) return [];
  return types.flatMap((type) => {
    const list = metadata[type];
    return list ? encodeChunk(type, encodeIntegers(list, listItemBytes(type, colorType))) : [];
  });
}

/** The uninterpreted chunks of one side of the pixels. PNG section 14.3 forbids moving them to the other side. */
export function encodeOtherChunks({ otherChunks = [] }: PNGMetadata, afterPixels: boolean): Uint8Array {
  const isCopied = ({ type, isAfterPixels = false }: PNGChunk) =>
    isAfterPixels === afterPixels && isAncillary(type) && (isSafeToCopy(type) || KNOWN_CHUNKS.includes(type));
  return concatBytes(otherChunks.filter(isCopied).map(({ type, data }) => encodeChunk(type, data)));
}

/** The chunks that may or must precede PLTE, and those that must follow it (PNG section 5.6). */
export async function encodeMetadata(metadata: PNGMetadata, format: PixelFormat, context: CodecContext) {
  const { iCCP, eXIf, xmp, text = [] } = metadata;
  const early = encodeLists(metadata, ["sBIT"], format);
  for (const type of Object.keys(RECORDS).filter(isRecordType)) {
    const record = metadata[type];
    // A file should not have both a profile and sRGB.
    if (record && !(type === "sRGB" && iCCP))
      early.push(encodeChunk(type, encodeRecord<string>(RECORDS[type], record)));
  }
  if (iCCP)
    early.push(encodeChunk("iCCP", keywordBytes(iCCP.name, context), [DEFLATE], await deflate(iCCP.profile, context)));
  if (eXIf) early.push(encodeChunk("eXIf", eXIf));
  for (const entry of xmp ? [...text, { keyword: XMP_KEYWORD, value: xmp }] : text) {
    early.push(await encodeText(entry, context));
    await context.checkpoint();
  }
  early.push(encodeOtherChunks(metadata, false));
  return { beforePalette: early, afterPalette: encodeLists(metadata, ["bKGD", "hIST"], format) };
}
