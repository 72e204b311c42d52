// Offsets let any number of segments and pages share the same few bytes, so a file's size does not bound the work that
// it asks for. These checks do.
import { hasLength } from "@scanline/core/support";
import { corrupt } from "../errors.js";
import { FREE_BYTES, STEP_BYTES } from "../kernels.js";
import { type Coding, rowsPerStep } from "../structure/coding.js";
import type { FileContext, Page } from "../structure/ifd-chain.js";
import { offsetsEntryOf } from "../structure/segment-table.js";
import { Compression } from "../tags.js";
import type { DecodeRequest } from "./wanted-segments.js";

/** The rows of one step are held four times: in the queue, in two workspace blocks, and as interleaved pixels. */
const COPIES_OF_ROWS = 4;
const MAX_PLANE_STATE_BYTES = 8 * 2 ** 20;
/** Up to this size an image may compress without limit, as a blank scan of 200 megapixels does. */
const MAX_UNBACKED_BYTES = 256 * 2 ** 20;
const FREE_SEGMENTS = 2 ** 16;

/** Checks the memory and work that a decode needs. Even a small region can lie in huge segments. */
export async function checkDecodeCost(request: DecodeRequest, coding: Coding): Promise<void> {
  const { grid, type, planes, compression } = coding;
  const { region, limits, checkLimit } = request;
  const rowBytes = grid.segmentWidth * type.bytesPerPixel;
  const planeState = STEP_BYTES + Math.min((rowBytes * grid.segmentHeight) / planes.length, MAX_PLANE_STATE_BYTES);
  const memory = rowBytes * rowsPerStep(coding) * COPIES_OF_ROWS + (planes.length - 1) * planeState;
  if (memory > FREE_BYTES) checkLimit("maxImageBytes", memory, "decoding rows of this image");
  const under = grid.under(region);
  const top = compression === Compression.None ? region.y : under.y * grid.segmentHeight;
  const work = under.width * rowBytes * (region.y + region.height - top);
  const claimed = work > Math.min(limits.maxImageBytes, MAX_UNBACKED_BYTES) ? work : rowBytes;
  if (claimed > FREE_BYTES) await request.spend({ bytes: claimed });
}

/** Bounds the strips and tiles of all the pages of one file. */
export class SegmentCount {
  #total = 0;
  /** By IFD position, so that a page counts once however often it is read. */
  readonly #counts = new Map<number, number>();

  /** Each offset takes at least two bytes of the file, unless pages share their table. */
  async add(context: FileContext, { ifd }: Page): Promise<void> {
    const listed = offsetsEntryOf(ifd)?.count ?? 0;
    const length = await context.input.length();
    // A count that alone exceeds the file is damage in this page, which reading the page reports.
    const count = length >= 0 && listed > length ? 0 : listed;
    this.#total += count - (this.#counts.get(ifd.position) ?? 0);
    this.#counts.set(ifd.position, count);
    if (!(await hasLength(context.input, this.#total - FREE_SEGMENTS)))
      throw corrupt("the images list more strips or tiles than the file has bytes", ifd.position);
  }
}
