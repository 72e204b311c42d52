// TIFF 6.0 section 22 is so vague that its writers disagree. This follows libtiff's reading: the bytes at
// JPEGInterchangeFormat and then all strips or tiles make one JPEG stream, with a restart between one strip and the next.
import type { ByteRange } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { NO_BYTES } from "../../bytes.js";
import { corrupt, unsupported } from "../../errors.js";
import { type Coding, segmentBytesOf } from "../../structure/coding.js";
import type { FileContext } from "../../structure/ifd-chain.js";
import { UNKNOWN_LENGTH } from "../../structure/segment-table.js";
import { numberAt, Tag } from "../../tags.js";
import {
  componentsOf,
  type Header,
  Marker,
  markerSegment,
  NO_SUBSAMPLING,
  readMarkers,
  readTables,
  word,
} from "./header.js";

const BLOCK_SIZE = 8;
const NUM_RESTART_MARKERS = 8;
const MAX_WORD = 0xffff;
/** The first and last coefficient, and no successive approximation. Some writers store zeros here. */
const SEQUENTIAL_SCAN = [0, 63, 0];
const MAX_GROWTH = 3;
const MAX_HEADER_BYTES = 2 ** 20;

const isRestart = (bytes: Uint8Array, at: number): boolean =>
  bytes.at(at) === 0xff && (bytes.at(at + 1)! & ~(NUM_RESTART_MARKERS - 1)) === Marker.RST0;

/** The height of the JPEG image, in which tiles lie one below the other. */
const stackedHeightOf = ({ grid }: Coding): number => (grid.isTiled ? grid.count * grid.segmentHeight : grid.height);

/** Reads the interchange format and the segments. Together they may not be far longer than their pixels can be. */
async function readParts(context: FileContext, coding: Coding, ranges: readonly ByteRange[]): Promise<Uint8Array[]> {
  const { fields, grid } = coding;
  const position = numberAt(fields, Tag.JPEGInterchangeFormat) ?? 0;
  const length = position > 0 ? numberAt(fields, Tag.JPEGInterchangeFormatLength) || UNKNOWN_LENGTH : 0;
  if (![position, length].every((value) => Number.isSafeInteger(value) && value >= 0))
    throw corrupt("JPEGInterchangeFormat lies nowhere");
  const fileLength = await context.input.length();
  const mostBytes = segmentBytesOf(coding) * grid.count * MAX_GROWTH + MAX_HEADER_BYTES;
  // The interchange format often covers the strips too.
  let room = 2 * (fileLength < 0 ? mostBytes : Math.min(mostBytes, fileLength));
  const all = [{ position, length }, ...ranges];
  const parts: Uint8Array[] = [];
  for (const [index, range] of all.entries()) {
    const next = all[index + 1]?.position ?? 0;
    const wanted =
      index > 0 && range.length === UNKNOWN_LENGTH && next > range.position ? next - range.position : range.length;
    const part = await context.input.readAt(range.position, Math.min(wanted, room));
    room -= part.length;
    parts.push(part);
  }
  return parts;
}

/** The number of minimum coded units in a whole strip or tile of a scan. */
function unitsPerSegment({ grid }: Coding, { components }: Header, plane: number | undefined): number {
  const first = components![0]![1];
  const own = plane === undefined ? NO_SUBSAMPLING : components![plane]![1];
  const across = Math.ceil((grid.segmentWidth * (own >> 4)) / (first >> 4) / BLOCK_SIZE);
  const down = Math.ceil((grid.segmentHeight * (own & 0xf)) / (first & 0xf) / BLOCK_SIZE);
  return across * down;
}

/** Joins a scan's strips with restart markers, which some strips have already at either end. */
function joinStrips(strips: readonly Uint8Array[]): Uint8Array[] {
  return strips.flatMap((strip, index) => {
    const data = strip.subarray(isRestart(strip, 0) ? 2 : 0, isRestart(strip, -2) ? -2 : undefined);
    return index === 0 ? [data] : [Uint8Array.of(0xff, Marker.RST0), data];
  });
}

/** Numbers a scan's restart markers in sequence, and cuts it at the end of the image. */
function inSequence(scan: Uint8Array): Uint8Array {
  let count = 0;
  for (let at = scan.indexOf(0xff); at >= 0; at = scan.indexOf(0xff, at + 1)) {
    if (isRestart(scan, at)) scan[at + 1] = Marker.RST0 + (count++ % NUM_RESTART_MARKERS);
    else if (scan[at + 1] === Marker.EOI) return scan.subarray(0, at);
  }
  return scan;
}

/** @param plane - The one component of the scan, or undefined when it has all. */
function scanOf(
  coding: Coding,
  header: Header,
  strips: readonly Uint8Array[],
  plane: number | undefined,
): Uint8Array[] {
  const implied =
    strips.length > 1
      ? unitsPerSegment(coding, header, header.components!.length > 1 ? plane : 0)
      : (numberAt(coding.fields, Tag.JPEGRestartInterval) ?? 0);
  const data = inSequence(concatBytes(joinStrips(strips)));
  const hasRestarts = data.some((byte, at) => byte === 0xff && isRestart(data, at));
  const interval = hasRestarts ? header.restartInterval || implied : 0;
  if (interval > MAX_WORD) throw unsupported("the strips of this old-style JPEG image are too large");
  const all = header.components!.map(([id], i) => [id, Math.min(i, header.lastTable) * 0x11]);
  const selectors = header.scan ?? (plane === undefined ? all.flat() : all[plane]!);
  return [
    markerSegment(Marker.DRI, word(interval)),
    markerSegment(Marker.SOS, [selectors.length / 2, ...selectors, ...SEQUENTIAL_SCAN]),
    data,
  ];
}

/** An old-style JPEG image as one JPEG file. */
export async function assembleJpeg(
  context: FileContext,
  coding: Coding,
  ranges: readonly ByteRange[],
): Promise<Uint8Array> {
  const { grid, type, planes } = coding;
  const [width, height] = [grid.segmentWidth, stackedHeightOf(coding)];
  if (Math.max(width, height) > MAX_WORD) throw corrupt(`an old-style JPEG image cannot be ${width}x${height} pixels`);
  const [interchange, ...segments] = await readParts(context, coding, ranges);
  const header: Header = { tables: [], lastTable: 1 };
  // Scan data may start in the interchange format, which is most often a whole JPEG file.
  const rest = readMarkers(interchange!, header);
  const numPlanes = segments.length >= grid.count * planes.length ? planes.length : 1;
  const scans: Uint8Array[] = [];
  for (let plane = 0; plane < numPlanes; plane++) {
    const [first = NO_BYTES, ...others] = segments.slice(plane * grid.count, (plane + 1) * grid.count);
    const start = plane === 0 && header.scan && rest.length > 0 ? concatBytes([rest, first]) : first;
    if (plane > 0) header.scan = undefined;
    const strips = [readMarkers(start, header), ...others];
    if (header.tables.length === 0 && plane === 0) {
      header.tables.push(...(await readTables(context, coding)));
      header.lastTable = type.numBands - 1;
    }
    header.components ??= componentsOf(coding);
    if (header.components.length !== type.numBands)
      throw corrupt(`the old-style JPEG data has ${header.components.length} bands, not ${type.numBands}`);
    scans.push(...header.tables.splice(0), ...scanOf(coding, header, strips, numPlanes > 1 ? plane : undefined));
  }
  const frame = [type.bitDepth, ...word(height), ...word(width), type.numBands, ...header.components!.flat()];
  const [soi, eoi] = [Uint8Array.of(0xff, Marker.SOI), Uint8Array.of(0xff, Marker.EOI)];
  return concatBytes([soi, markerSegment(Marker.SOF1, frame), ...scans, eoi]);
}
