import { type ByteRange, IIOError, type ReadContext } from "@scanline/core";
import { corrupt } from "@scanline/core/support";
import { adobeTransformOf, colorModelOf, type JPEGColorModel } from "../color-model.js";
import type { Frame } from "../frame.js";
import { EOI, holdsMetadata, isRestart, MARKER_PREFIX, SOI, SOS } from "../markers.js";
import { isJfif } from "../metadata/jfif.js";
import { MarkerReader } from "./marker-reader.js";
import { parseSOF, readSegment, readTables, startsFrame } from "./segments.js";
import { Tables } from "./tables.js";

const HEADER_BLOCK_BYTES = 2048;
/** Enough bytes to recognize a JFIF segment, and to hold all of an Adobe segment. */
const IDENTIFYING_BYTES = 12;
/** Roughly the memory that listing a segment takes, even an empty one. */
const SEGMENT_OVERHEAD = 64;

export interface SegmentPlace extends ByteRange {
  readonly marker: number;
}

/** Everything that comes before the first scan. */
export interface Header {
  readonly frame: Frame;
  readonly colorModel: JPEGColorModel;
  readonly tables: Tables;
  readonly metadata: readonly SegmentPlace[];
  /** Where the first SOS marker is. */
  readonly scanPosition: number;
}

export type HeaderContext = Pick<ReadContext, "input" | "checkpoint" | "checkLimit" | "warn">;

export async function readHeader(context: HeaderContext): Promise<Header> {
  const reader = new MarkerReader(context, 0, HEADER_BLOCK_BYTES);
  const [prefix, first] = await reader.peek(2);
  if (prefix !== MARKER_PREFIX || first !== SOI) throw corrupt("the file does not start with an SOI marker", 0);
  const tables = new Tables();
  const metadata: SegmentPlace[] = [];
  let frame: Frame | undefined;
  let hasJfif = false;
  let transform: number | undefined;
  for (;;) {
    const marker = await reader.nextMarker();
    const offset = reader.position;
    if (marker === undefined) throw new IIOError("EOF", "the file ends before its first scan", { offset });
    if (marker === SOS) {
      if (!frame) throw corrupt("a scan comes before the frame header", offset);
      return { frame, colorModel: colorModelOf(frame, hasJfif, transform), tables, metadata, scanPosition: offset - 2 };
    }
    if (marker === EOI && frame) throw corrupt("the image has no scan", offset);
    // B.5: a file of tables alone may come before the image.
    if (marker === SOI || marker === EOI || isRestart(marker)) continue;
    if (startsFrame(marker)) {
      if (frame) throw corrupt("there is a second frame header", offset);
      frame = await readSegment(reader, (data, at) => parseSOF(marker, data, at));
    } else if (holdsMetadata(marker)) {
      const length = await reader.readLength();
      const start = { marker, data: await reader.peek(Math.min(length, IDENTIFYING_BYTES)) };
      hasJfif ||= isJfif(start);
      transform = adobeTransformOf(start) ?? transform;
      metadata.push({ marker, position: reader.position, length });
      checkNumSegments(context, metadata.length);
      reader.position += length;
    } else await readTables(reader, marker, tables);
  }
}

/** A few segments are always allowed, so that a low limit does not cost the pixels of a read without metadata. */
const NUM_FREE_SEGMENTS = 1024;

function checkNumSegments({ checkLimit }: HeaderContext, count: number): void {
  if (count > NUM_FREE_SEGMENTS) checkLimit("maxMetadataBytes", count * SEGMENT_OVERHEAD, "the list of segments");
}
