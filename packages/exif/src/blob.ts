import { DEFAULT_LIMITS, IIOError } from "@scanline/core";
import { type Directory, fieldsOf } from "./ifd/fields.js";
import { type Header, parseHeader, serializeHeader } from "./ifd/header.js";
import { type Ifd, type ParseGuards, type Parser, parseDirectory, parseFromBytes, parseIfd } from "./ifd/parse.js";
import { serializeIfd } from "./ifd/serialize.js";
import { parseThumbnail, type Thumbnail, thumbnailFields } from "./thumbnail.js";

/** What an Exif blob holds. */
export interface Exif {
  /** Default: false. */
  readonly littleEndian?: boolean;
  /** IFD0, with the Exif and GPS directories below it. */
  readonly directory: Directory;
  readonly thumbnail?: Thumbnail | undefined;
}

const HEADER_SIZE = 8;
/** Fields may share a value, but not so often that a small blob becomes a large one. */
const MAX_SHARING = 2;

function guardsFor(blob: Uint8Array): ParseGuards {
  const check = (isFine: boolean) => {
    if (!isFine) throw new IIOError("CORRUPT", "the Exif data claims too much");
  };
  return {
    checkEntries: (count) => check(count <= DEFAULT_LIMITS.maxIfdEntries),
    checkBytes: (total) => check(total <= blob.length * MAX_SHARING),
  };
}

/** Runs a parser that starts from IFD0. Undefined when the blob is too broken for it. */
export function parseBlob<T>(
  blob: Uint8Array | undefined,
  parse: (first: Ifd, header: Header, guards: ParseGuards) => Parser<T>,
): T | undefined {
  const header = blob && parseHeader(blob);
  if (!header) return undefined;
  const guards = guardsFor(blob);
  try {
    const first = parseFromBytes(parseIfd(header.firstIfd, header, guards), blob);
    return parseFromBytes(parse(first, header, guards), blob);
  } catch (error) {
    if (error instanceof IIOError) return undefined;
    throw error;
  }
}

/** Parses a blob, leaving out what is broken. Undefined when it is not Exif at all. */
export function parseExif(blob: Uint8Array | undefined): Exif | undefined {
  const directory = parseBlob(blob, parseDirectory);
  if (!directory) return undefined;
  return { littleEndian: parseHeader(blob!)!.littleEndian, directory, thumbnail: parseBlob(blob, parseThumbnail) };
}

/** A blob that holds these fields and this thumbnail, and no other byte of the blob that they came from. */
export function serializeExif({ littleEndian = false, directory, thumbnail }: Exif): Uint8Array {
  const header = { littleEndian, bigTiff: false, firstIfd: HEADER_SIZE };
  const first = (next: number) => serializeIfd(directory, header, { position: HEADER_SIZE, next }).bytes;
  const parts = [serializeHeader(header), first(0)];
  if (thumbnail) {
    // An IFD's size does not depend on its offsets, so a first try finds them.
    const position = HEADER_SIZE + parts[1]!.length;
    const second = (offset: number) => serializeIfd(thumbnailFields(thumbnail, offset), header, { position }).bytes;
    parts.splice(1, 1, first(position), second(position + second(0).length), thumbnail.bytes);
  }
  const blob = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    blob.set(part, offset);
    offset += part.length;
  }
  return blob;
}

export const isEmpty = ({ directory, thumbnail }: Exif): boolean => !thumbnail && fieldsOf(directory).length === 0;
