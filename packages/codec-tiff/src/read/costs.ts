// Offsets let any number of segments and pages share the same few bytes, so a file's size does not bound the work that
// it asks for. These checks do.
import { checkExpansion, hasLength } from "@scanline/codec-support";
import { corrupt } from "../errors.js";
import { FREE_BYTES, STEP_BYTES } from "../kernels.js";
import { type Coding, rowsPerStep } from "../structure/coding.js";
import type { FileContext, Page } from "../structure/ifd-chain.js";
import { offsetsEntryOf } from "../structure/segment-table.js";
import { Compression } from "../tags.js";
import type { DecodeRequest } from "./wanted-segments.js";

/** A step's rows lie in the queue, in two blocks of the workspace, and among the interleaved pixels. */
const COPIES_OF_ROWS = 4;
const MAX_PLANE_STATE_BYTES = 8 * 2 ** 20;
/** Up to here an image may be as blank as it likes, as a scan of 200 megapixels may. */
const MAX_UNBACKED_BYTES = 256 * 2 ** 20;
const FREE_SEGMENTS = 2 ** 16;
/** Pages do share a profile or a colour map, but have pixels of their own too. */
const MAX_METADATA_REUSE = 32;

/** Even a small region can lie under vast segments. */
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
  if (claimed > FREE_BYTES) await checkExpansion(request, claimed, 0);
}

/** A sum to which each page counts once, however often it is read. */
class PageSum {
  total = 0;
  readonly #amounts = new Map<number, number>();

  set({ ifd }: Page, amount: number): void {
    this.total += amount - (this.#amounts.get(ifd.position) ?? 0);
    this.#amounts.set(ifd.position, amount);
  }
}

/** What the pages of one file ask for together. */
export class FileCosts {
  readonly #segments = new PageSum();
  readonly #metadata = new PageSum();

  /** An offset takes at least two bytes, unless pages share their table. One page's count may simply be wrong. */
  async countSegments(context: FileContext, page: Page): Promise<void> {
    const count = offsetsEntryOf(page.ifd)?.count ?? 0;
    const length = await context.input.length();
    this.#segments.set(page, length >= 0 && count > length ? 0 : count);
    const needed = this.#segments.total - FREE_SEGMENTS;
    if (!(await hasLength(context.input, needed)))
      throw corrupt("the images list more strips or tiles than the file has bytes", page.ifd.position);
  }

  async countMetadata(context: FileContext, page: Page, numBytes: number): Promise<void> {
    this.#metadata.set(page, numBytes);
    const { total } = this.#metadata;
    const needed = (total - context.limits.maxMetadataBytes) / MAX_METADATA_REUSE;
    if (!(await hasLength(context.input, needed)))
      context.checkLimit("maxMetadataBytes", total, "the metadata that the images share");
  }
}
