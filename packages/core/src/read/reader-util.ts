import { IIOError } from "../errors.js";
import type { Point, Rectangle } from "../geometry.js";
import { type Hits, sampleRun } from "../pipeline/sampling.js";
import type { ImageInputStream } from "../stream/input-stream.js";

/** The pixels that a pass writes. `width` and `height` are spans, from the first pixel to the last. */
export interface UpdatedPixels {
  readonly minX: number;
  readonly minY: number;
  readonly width: number;
  readonly height: number;
  readonly periodX: number;
  readonly periodY: number;
}

const spanOf = (hits: Hits | null): number => (hits ? (hits.count - 1) * hits.targetPeriod + 1 : 0);

const CONTINUES = 0x80;
const MAX_INTEGER = 2 ** 31 - 1;
const MAX_INTEGER_BYTES = 5;

/** Java's helpers for readers. */
export const ReaderUtil = {
  /** The destination pixels that a pass writes. On an axis with none, the minimum is -1 and the span 0. */
  computeUpdatedPixels(
    sourceRegion: Rectangle,
    destinationOffset: Point,
    dstMinX: number,
    dstMinY: number,
    dstMaxX: number,
    dstMaxY: number,
    sourceXSubsampling: number,
    sourceYSubsampling: number,
    passXStart: number,
    passYStart: number,
    passWidth: number,
    passHeight: number,
    passPeriodX: number,
    passPeriodY: number,
  ): UpdatedPixels {
    const columns = sampleRun(
      { start: passXStart, count: passWidth, period: passPeriodX },
      { start: sourceRegion.x, extent: sourceRegion.width, step: sourceXSubsampling, target: destinationOffset.x },
      dstMinX,
      dstMaxX,
    );
    const rows = sampleRun(
      { start: passYStart, count: passHeight, period: passPeriodY },
      { start: sourceRegion.y, extent: sourceRegion.height, step: sourceYSubsampling, target: destinationOffset.y },
      dstMinY,
      dstMaxY,
    );
    return {
      minX: columns?.target ?? -1,
      minY: rows?.target ?? -1,
      width: spanOf(columns),
      height: spanOf(rows),
      periodX: columns?.targetPeriod ?? 1,
      periodY: rows?.targetPeriod ?? 1,
    };
  },

  /** An integer of up to 31 bits in groups of seven, highest first; a set top bit says that a byte follows. */
  async readMultiByteInteger(input: ImageInputStream): Promise<number> {
    const offset = input.getStreamPosition();
    for (let value = 0, count = 0; count < MAX_INTEGER_BYTES; count++) {
      const byte = await input.readUnsignedByte();
      value = value * CONTINUES + (byte % CONTINUES);
      if (byte < CONTINUES && value <= MAX_INTEGER) return value;
      if (byte < CONTINUES) break;
    }
    throw new IIOError("CORRUPT", "a multi-byte integer is too long", { offset });
  },

  /** A copy of the next `length` bytes. Memory is taken as they arrive, so a false length costs only an `EOF` error. */
  async staggeredReadByteStream(input: ImageInputStream, length: number): Promise<Uint8Array> {
    return new Uint8Array(await input.readExactly(length));
  },

  /** Fills `buffer`, or returns false when the stream ends first. */
  async tryReadFully(input: ImageInputStream, buffer: Uint8Array): Promise<boolean> {
    return (await input.read(buffer)) === buffer.length;
  },
};
