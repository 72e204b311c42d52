import { DEFAULT_LIMITS, IIOError } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { type Directory, fieldsOf } from "./ifd/fields.js";
import { type Header, parseHeader, serializeHeader } from "./ifd/header.js";
import { type Ifd, type ParseGuards, type Parser, parseDirectory, parseFromBytes, parseIfd } from "./ifd/parse.js";
import { serializeIfd } from "./ifd/serialize.js";
import { JPEG_INTERCHANGE_FORMAT } from "./tags.js";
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
  onBroken?: (reason: string) => void,
): T | undefined {
  const header = blob && parseHeader(blob);
  if (!header) return undefined;
  const guards = guardsFor(blob);
  try {
    const first = parseFromBytes(parseIfd(header.firstIfd, header, guards), blob);
    return parseFromBytes(parse(first, header, guards), blob);
  } catch (error) {
    if (!(error instanceof IIOError)) throw error;
    onBroken?.(error.reason);
    return undefined;
  }
}

/**
 * Parses a blob, leaving out what is broken. Undefined when it is not Exif at all.
 * @param onBrokenField - Told of each field that is left out; of a thumbnail, as tag 513.
 */
export function parseExif(
  blob: Uint8Array | undefined,
  onBrokenField?: ParseGuards["onBrokenField"],
): Exif | undefined {
  const exif = parseBlob(blob, function* (first, header, guards) {
    return {
      littleEndian: header.littleEndian,
      directory: yield* parseDirectory(first, header, { ...guards, onBrokenField }),
    };
  });
  const onBrokenThumbnail = (reason: string) => onBrokenField?.(JPEG_INTERCHANGE_FORMAT, reason);
  return exif && { ...exif, thumbnail: parseBlob(blob, parseThumbnail, onBrokenThumbnail) };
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
  return concatBytes(parts);
}

export const isEmpty = ({ directory, thumbnail }: Exif): boolean => !thumbnail && fieldsOf(directory).length === 0;
