// GDAL recognizes a Cloud Optimized GeoTIFF by a text between the header and the first IFD, which it calls the ghost
// area. The text promises an order of tiles, and that each has its length before it and its last 4 bytes again after it.
import type { ImageOutputStream } from "@scanline/core";
import { viewOf } from "@scanline/core/support";
import { offsetSize, parseHeader } from "@scanline/exif";

const SIZE_KEY = "GDAL_STRUCTURAL_METADATA_SIZE=";
const SIZE_DIGITS = 6;
const PROMISES = [
  "LAYOUT=IFDS_BEFORE_DATA",
  "BLOCK_ORDER=ROW_MAJOR",
  "BLOCK_LEADER=SIZE_AS_UINT4",
  "BLOCK_TRAILER=LAST_4_BYTES_REPEATED",
];
/** The space makes both of the same length, so that one can overwrite the other. */
const UNEDITED = "KNOWN_INCOMPATIBLE_EDITION=NO\n ";
const EDITED = "KNOWN_INCOMPATIBLE_EDITION=YES\n";
const MASK_PROMISE = "MASK_INTERLEAVED_WITH_IMAGERY=YES\n";
const MAX_NOTE_BYTES = 1024;

/** The size of the leader before each tile, and of the trailer after it. */
export const FRAME_BYTES = 4;

export function layoutNote(hasMask: boolean): Uint8Array {
  const text = `${PROMISES.join("\n")}\n${UNEDITED}${hasMask ? MASK_PROMISE : ""}`;
  return new TextEncoder().encode(`${SIZE_KEY}${String(text.length).padStart(SIZE_DIGITS, "0")} bytes\n${text}`);
}

/** A tile's leader, the tile, and its trailer. The leader is little-endian in any file. */
export function framedTile(tile: Uint8Array): Uint8Array[] {
  const [leader, trailer] = [new Uint8Array(FRAME_BYTES), new Uint8Array(FRAME_BYTES)];
  viewOf(leader).setUint32(0, tile.length, true);
  trailer.set(tile.subarray(-FRAME_BYTES));
  return [leader, tile, trailer];
}

/** Marks a file's note as no longer true, as GDAL does when it edits one. GDAL would otherwise misread moved tiles. */
export async function revokeLayoutNote(output: ImageOutputStream): Promise<void> {
  const bytes = await output.readAt(0, MAX_NOTE_BYTES);
  const header = parseHeader(bytes);
  const text = String.fromCharCode(...bytes);
  const position = text.indexOf(UNEDITED);
  if (header && position >= 0 && text.startsWith(SIZE_KEY, 2 * offsetSize(header)))
    await output.writeAt(position, new TextEncoder().encode(EDITED));
}
