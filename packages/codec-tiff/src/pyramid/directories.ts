import type { ByteRange } from "@scanline/core";
import { viewOf } from "@scanline/core/support";
import {
  type Directory,
  type Entry,
  type Layout,
  numbersOf,
  offsetSize,
  serializeHeader,
  serializeIfd,
  serializeOffset,
} from "@scanline/exif";
import type { Grid } from "../structure/grid.js";
import { tableFields } from "../structure/segment-table.js";
import type { Link } from "../write/tiff-file.js";
import { layoutNote } from "./layout-note.js";

/** One IFD of a pyramid. */
export interface PyramidIfd {
  readonly fields: Directory;
  readonly grid: Grid;
  readonly ranges: readonly ByteRange[];
}

/** All that precedes the tiles. */
export interface Front {
  readonly parts: readonly (readonly [position: number, bytes: Uint8Array])[];
  readonly links: Link[];
  readonly length: number;
}

const LONG = 4;
const LONG8 = 16;
/** An entry starts with its tag and its type. */
const COUNT_OFFSET = 4;

/** An entry whose offsets or byte counts lie at `position`, apart from its IFD. */
function tableEntry(tag: number, count: number, position: number, layout: Layout): Entry {
  const valueSize = offsetSize(layout);
  const type = layout.bigTiff ? LONG8 : LONG;
  const bytes = new Uint8Array(COUNT_OFFSET + 2 * valueSize);
  viewOf(bytes).setUint16(0, tag, layout.littleEndian);
  viewOf(bytes).setUint16(2, type, layout.littleEndian);
  bytes.set(serializeOffset(count, layout), COUNT_OFFSET);
  bytes.set(serializeOffset(position, layout), COUNT_OFFSET + valueSize);
  return { tag, type, count, valueSize, position, bytes };
}

function tableBytes(values: readonly number[], layout: Layout): Uint8Array {
  const bytes = new Uint8Array(values.length * offsetSize(layout));
  for (const [i, value] of values.entries()) bytes.set(serializeOffset(value, layout), i * offsetSize(layout));
  return bytes;
}

/** Lays out the tables from `start` on, smallest image first. A table of one tile stays inside its entry. */
function placeTables(ifds: readonly PyramidIfd[], layout: Layout, start: number) {
  const parts: [number, Uint8Array][] = [];
  let end = start;
  const placed = ifds.toReversed().map(({ fields, grid, ranges }) => {
    const tables = tableFields(ranges, grid, layout);
    if (ranges.length === 1) return { fields: { ...fields, ...tables }, kept: [] };
    const kept = Object.entries(tables).map(([tag, field]) => {
      const entry = tableEntry(Number(tag), ranges.length, end, layout);
      parts.push([end, tableBytes(numbersOf(field), layout)]);
      end += ranges.length * entry.valueSize;
      return entry;
    });
    return { fields, kept };
  });
  return { placed: placed.reverse(), parts, end };
}

export function firstIfdPosition(layout: Layout, hasMask: boolean): number {
  const { length } = layoutNote(hasMask);
  return 2 * offsetSize(layout) + length + (length % 2);
}

/**
 * The header, GDAL's note, the IFDs and then their tables. With the long tables last, one small request gets every
 * image's size and metadata.
 */
export function serializeFront(ifds: readonly PyramidIfd[], layout: Layout, hasMask: boolean): Front {
  const note = layoutNote(hasMask);
  const noteStart = 2 * offsetSize(layout);
  const firstIfd = firstIfdPosition(layout, hasMask);
  // An IFD's size does not depend on the offsets in it, so a draft finds the positions.
  const positions = [firstIfd];
  for (const { fields, kept } of placeTables(ifds, layout, 0).placed) {
    const position = positions.at(-1)!;
    positions.push(position + serializeIfd(fields, layout, { position, kept }).bytes.length);
  }
  const tables = placeTables(ifds, layout, positions.pop()!);
  const serialized = tables.placed.map(({ fields, kept }, i) => {
    const position = positions[i]!;
    return { position, ...serializeIfd(fields, layout, { position, kept, next: positions[i + 1] ?? 0 }) };
  });
  const head = new Uint8Array(firstIfd);
  head.set(serializeHeader({ ...layout, firstIfd }));
  head.set(note, noteStart);
  return {
    // The header is last, so that a file whose write was cut short is not taken for a TIFF.
    parts: [...tables.parts, ...serialized.map(({ position, bytes }) => [position, bytes] as const), [0, head]],
    links: serialized.map(({ position, nextPointer }) => ({ position, nextPointer })),
    length: tables.end,
  };
}
