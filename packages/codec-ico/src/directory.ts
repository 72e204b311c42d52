import type { Dimension, ImageInputStream, Point, ReadContext } from "@scanline/core";
import { corrupt, viewOf } from "@scanline/core/support";
import { ENTRY_SIZE, FileType, ICONDIR, ICONDIR_SIZE, ICONDIRENTRY, MAX_SIDE } from "./format.js";
import { encodingOf, SIGNATURE_LENGTH } from "./image-header.js";

/** What the directory says of an image. Its size is often wrong, so the image's own header overrules it. */
export interface Entry extends Dimension {
  readonly offset: number;
  readonly length: number;
  readonly hotspot: Point | undefined;
}

/** The probe looks at this many entries for one that is sound. */
const MAX_PROBED_ENTRIES = 8;
/** Other formats' bytes make vast offsets, and reaching one would make a pipe hold all that lies before it. */
const MAX_PROBED_OFFSET = 16 << 20;

const directoryEnd = (count: number): number => ICONDIR_SIZE + count * ENTRY_SIZE;

/** Null when the bytes are no ICONDIR. */
function parseHeader(bytes: Uint8Array): { isCursor: boolean; count: number } | null {
  if (bytes.length < ICONDIR_SIZE) return null;
  const field = (offset: number) => viewOf(bytes).getUint16(offset, true);
  const type = field(ICONDIR.type);
  const isKnown = field(ICONDIR.reserved) === 0 && (type === FileType.ICON || type === FileType.CURSOR);
  return isKnown ? { isCursor: type === FileType.CURSOR, count: field(ICONDIR.count) } : null;
}

function parseEntries(bytes: Uint8Array, isCursor: boolean): Entry[] {
  const view = viewOf(bytes);
  return Array.from({ length: Math.floor(bytes.length / ENTRY_SIZE) }, (_, index) => {
    const at = index * ENTRY_SIZE;
    const word = (field: number) => view.getUint16(at + field, true);
    return {
      width: bytes[at + ICONDIRENTRY.width] || MAX_SIDE,
      height: bytes[at + ICONDIRENTRY.height] || MAX_SIDE,
      offset: view.getUint32(at + ICONDIRENTRY.imageOffset, true),
      length: view.getUint32(at + ICONDIRENTRY.bytesInRes, true),
      hotspot: isCursor ? { x: word(ICONDIRENTRY.planes), y: word(ICONDIRENTRY.bitCount) } : undefined,
    };
  });
}

export async function readDirectory({ input, checkLimit }: ReadContext): Promise<Entry[]> {
  const header = parseHeader(await input.readFullyAt(0, ICONDIR_SIZE));
  if (!header) throw corrupt("the file does not start as an icon or a cursor does", 0);
  if (header.count === 0) throw corrupt("the file has no images", ICONDIR.count);
  checkLimit("maxImages", header.count, "the icon's directory");
  return parseEntries(await input.readFullyAt(ICONDIR_SIZE, header.count * ENTRY_SIZE), header.isCursor);
}

/** Targa, MPEG and MP4 files can start as icons do, so an entry must also lead to the header of an image. */
export async function isIcon(input: ImageInputStream): Promise<boolean> {
  const start = input.getStreamPosition();
  const header = parseHeader(await input.readAt(start, ICONDIR_SIZE));
  if (!header?.count) return false;
  const bytes = await input.readAt(start + ICONDIR_SIZE, Math.min(header.count, MAX_PROBED_ENTRIES) * ENTRY_SIZE);
  for (const { offset } of parseEntries(bytes, header.isCursor)) {
    if (offset < directoryEnd(header.count) || offset > MAX_PROBED_OFFSET) continue;
    if (encodingOf(await input.readAt(start + offset, SIGNATURE_LENGTH))) return true;
  }
  return false;
}
