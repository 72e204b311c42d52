import { IIOError } from "@scanline/core";
import { type PNGChunk, typeAt } from "../chunk.js";
import { MAX_PALETTE_ENTRIES } from "../pixel-format.js";
import { decodeIntegers, decodeRecord } from "../records.js";
import { DEFLATE, isRecordType, listItemBytes, RECORDS, XMP_KEYWORD } from "./layouts.js";
import type { PNGMetadata, PNGText } from "./types.js";

export type MetadataDraft = { -readonly [Field in keyof PNGMetadata]: PNGMetadata[Field] } & {
  text?: PNGText[];
  otherChunks?: PNGChunk[];
};

export type Inflater = (compressed: Uint8Array) => Promise<Uint8Array>;

/** JPEG's prefix, which some writers copy into eXIf. */
const EXIF_PREFIX = "Exif";
const EXIF_PREFIX_BYTES = 6;
const MAX_ARGUMENTS = 8192;

const invalid = (reason: string) => new IIOError("CORRUPT", reason);

const UTF8 = new TextDecoder("utf-8", { ignoreBOM: true });
const utf8 = (bytes: Uint8Array): string => UTF8.decode(bytes);

/** `TextDecoder`'s "latin1" is Windows-1252. */
function latin1(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += MAX_ARGUMENTS) {
    text += Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + MAX_ARGUMENTS));
  }
  return text;
}

/** Many programs put UTF-8 in tEXt. It is taken for that when it is valid and has bytes that PNG's Latin-1 forbids. */
const isUtf8 = (bytes: Uint8Array): boolean =>
  bytes.some((byte) => byte >= 0x80 && byte < 0xa0) && !utf8(bytes).includes("\ufffd");

/** The bytes before the first NUL, and those after it. */
function splitAtNul(data: Uint8Array): [Uint8Array, Uint8Array] {
  const end = data.indexOf(0);
  if (end < 0) throw invalid("a string has no end");
  return [data.subarray(0, end), data.subarray(end + 1)];
}

function decompress(method: number | undefined, data: Uint8Array, inflate: Inflater): Promise<Uint8Array> {
  if (method !== DEFLATE) throw invalid("its compression method is unknown");
  return inflate(data);
}

async function decodeText({ type, data }: PNGChunk, inflate: Inflater): Promise<PNGText> {
  const [name, rest] = splitAtNul(data);
  const keyword = latin1(name);
  if (!keyword) throw invalid("it has no keyword");
  if (type !== "iTXt") {
    const bytes = type === "zTXt" ? await decompress(rest[0], rest.subarray(1), inflate) : rest;
    return { keyword, value: keyword === XMP_KEYWORD || isUtf8(bytes) ? utf8(bytes) : latin1(bytes) };
  }
  const [isCompressed, method] = rest;
  const [language, afterLanguage] = splitAtNul(rest.subarray(2));
  const [translated, value] = splitAtNul(afterLanguage);
  return {
    keyword,
    value: utf8(isCompressed ? await decompress(method, value, inflate) : value),
    ...(language.length > 0 && { language: latin1(language) }),
    ...(translated.length > 0 && { translatedKeyword: utf8(translated) }),
  };
}

async function decodeProfile(data: Uint8Array, inflate: Inflater): Promise<PNGMetadata["iCCP"]> {
  const [name, rest] = splitAtNul(data);
  const profile = await decompress(rest[0], rest.subarray(1), inflate);
  if (profile.length === 0) throw invalid("it is empty");
  return { name: latin1(name), profile };
}

function decodeList(data: Uint8Array, itemBytes: number): number[] {
  const count = data.length / itemBytes;
  if (!Number.isInteger(count) || count < 1 || count > MAX_PALETTE_ENTRIES) throw invalid("its length is wrong");
  return decodeIntegers(data, Array(count).fill(itemBytes));
}

/** Adds what a chunk says to `metadata`. Of a chunk that may appear once, the first counts. */
export async function decodeChunk(metadata: MetadataDraft, chunk: PNGChunk, inflate: Inflater): Promise<void> {
  const { type, data } = chunk;
  if (type in metadata && type !== "text") throw invalid("it is repeated");
  if (isRecordType(type)) {
    const record = decodeRecord<string>(RECORDS[type], data);
    if (!record) throw invalid("its length is wrong");
    Object.assign(metadata, { [type]: record });
  } else if (type === "sBIT" || type === "bKGD" || type === "hIST") {
    metadata[type] = decodeList(data, listItemBytes(type, metadata.IHDR!.colorType));
  } else if (type === "tEXt" || type === "zTXt" || type === "iTXt") {
    const entry = await decodeText(chunk, inflate);
    if (entry.keyword === XMP_KEYWORD) metadata.xmp ??= entry.value;
    else {
      metadata.text ??= [];
      metadata.text.push(entry);
    }
  } else if (type === "iCCP") metadata.iCCP = await decodeProfile(data, inflate);
  else if (type === "eXIf")
    metadata.eXIf = new Uint8Array(data.subarray(typeAt(data, 0) === EXIF_PREFIX ? EXIF_PREFIX_BYTES : 0));
  else {
    metadata.otherChunks ??= [];
    metadata.otherChunks.push({ ...chunk, data: new Uint8Array(data) });
  }
}
