import type { ByteRange, PixelBlock, SampleArray } from "@scanline/core";
import { unsupported } from "../errors.js";
import { kernelPool } from "../kernels.js";
import { decodeRegion } from "../read/decode.js";
import { type Coding, readCoding } from "../structure/coding.js";
import type { Page } from "../structure/ifd-chain.js";
import { isSparse, readRanges, tableOver } from "../structure/segment-table.js";
import { readSlices } from "../structure/slices.js";
import { checkSegmentSize, SegmentEncoder } from "../write/segment-encoder.js";
import { append, type EditContext } from "../write/tiff-file.js";

/** An image's segments, and how they are coded. */
export interface Segments {
  readonly coding: Coding;
  readonly ranges: ByteRange[];
}

/** Rows of samples in an array. */
export interface Rows {
  readonly data: SampleArray;
  readonly offset: number;
  readonly rowStride: number;
}

/** An edit sees one image for each directory, so it would lose the further slices of a volume or a stack. */
export async function refuseSlices(context: EditContext, page: Page, isOnlyPage: boolean): Promise<void> {
  if (await readSlices(context, page, isOnlyPage))
    throw unsupported(
      "this edit would lose the slices that share one directory; convert the file to a TIFF of pages first",
    );
}

export async function readSegments(context: EditContext, page: Page): Promise<Segments> {
  const coding = await readCoding(context, page);
  return { coding, ranges: await readRanges(context, page, coding.grid.count * coding.planes.length) };
}

export function copyRows(source: Rows, target: Rows, rowLength: number, numRows: number): void {
  for (let y = 0; y < numRows; y++) {
    const from = source.offset + y * source.rowStride;
    (target.data as Uint8Array).set(
      source.data.subarray(from, from + rowLength) as Uint8Array,
      target.offset + y * target.rowStride,
    );
  }
}

/** Room for the pixels of a segment, as far as the image reaches. */
export function createPixels(context: EditContext, coding: Coding, index: number): SampleArray {
  const { width, height } = coding.grid.areaOf(index);
  checkSegmentSize(context, coding);
  return coding.type.createSamples(width * height);
}

/** @param raw - Whether YCbCr is to stay as it is. */
export async function decodePixels(
  context: EditContext,
  { coding, ranges }: Segments,
  index: number,
  raw = false,
): Promise<SampleArray> {
  const data = createPixels(context, coding, index);
  const region = coding.grid.areaOf(index);
  const rowStride = region.width * coding.type.numBands;
  const put = (block: PixelBlock) => {
    const target = { data, offset: (block.y - region.y) * rowStride, rowStride };
    copyRows({ offset: 0, rowStride, ...block }, target, rowStride, block.height);
    return context.checkpoint();
  };
  // `createPixels` has already bounded the work, by the size of one segment.
  const request = { ...context, region, wants: () => true, put, progress() {}, async spend() {} };
  await decodeRegion(request, coding, tableOver(ranges), raw);
  return data;
}

/** Encodes the pixels of a segment, as `createPixels` holds them. */
type StorePixels = (index: number, data: SampleArray) => Promise<void>;

/** Runs `work`, whose segments are appended to the file and noted in `target`. */
export function appendingTo(
  context: EditContext,
  target: Segments,
  quality: number | undefined,
  work: (store: StorePixels) => Promise<void>,
): Promise<void> {
  const { coding, ranges } = target;
  return kernelPool.use(async (workspace) => {
    const encoder = new SegmentEncoder(context, workspace, coding, quality, async (index, bytes) => {
      ranges[index] = await append(context.output, bytes);
    });
    await work((index, data) => {
      const { width, height } = coding.grid.areaOf(index);
      return encoder.encode(index, { data, offset: 0, rowStride: width * coding.type.numBands, width, height });
    });
  });
}

/** Appends all of an image again, in another coding with the same grid. */
export async function recode(context: EditContext, source: Segments, coding: Coding, raw = false): Promise<Segments> {
  const { count } = coding.grid;
  const target = {
    coding,
    ranges: new Array<ByteRange>(count * coding.planes.length).fill({ position: 0, length: 0 }),
  };
  const isStored = (index: number) =>
    source.coding.planes.some((_, plane) => !isSparse(source.ranges[plane * count + index]!));
  await appendingTo(context, target, undefined, async (store) => {
    for (let index = 0; index < count; index++) {
      if (isStored(index)) await store(index, await decodePixels(context, source, index, raw));
    }
  });
  return target;
}
