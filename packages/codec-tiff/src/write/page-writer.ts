import type { ByteRange, EncodeJob } from "@scanline/core";
import { serializeIfd } from "@scanline/exif";
import { compressionOf } from "../compression/compressions.js";
import { changeLayout, makeRoom } from "../edit/change-layout.js";
import { replaceIfd } from "../edit/replace-ifd.js";
import { illegalArgument } from "../errors.js";
import { kernelPool } from "../kernels.js";
import { writePyramid } from "../pyramid/pyramid-writer.js";
import { type Coding, codingOf, planeBytes } from "../structure/coding.js";
import type { Grid } from "../structure/grid.js";
import { readPage, readSubIfdPositions, subIfdsField } from "../structure/ifd-chain.js";
import { checkTableSize, tableFields } from "../structure/segment-table.js";
import { type Layer, LayerEncoder } from "./layer-encoder.js";
import { withValidOpaqueFields } from "./opaque-fields.js";
import type { PagePlan } from "./page-plan.js";
import { append, endOf, type Link, readingBack, type TiffFile } from "./tiff-file.js";

/** A layer that is being written. */
interface OpenLayer extends Layer {
  readonly coding: Coding;
  readonly ranges: ByteRange[];
}

/** More than JPEG's tables, or any other compression's framing. */
const SEGMENT_OVERHEAD = 1024;
const ROW_OVERHEAD = 4;
/** Room for the copy of a parent's IFD that lists a new SubIFD. */
const PARENT_IFD_BYTES = 2 ** 20;
const UNWRITTEN: ByteRange = { position: 0, length: 0 };

function mostBytesOf(job: EncodeJob, { grid, planes: [plane], compression }: Coding): number {
  const numRows = grid.isTiled ? grid.count * grid.segmentHeight : grid.height;
  return (
    planeBytes(plane!, numRows) * compressionOf(job, compression).maxGrowth +
    numRows * ROW_OVERHEAD +
    grid.count * SEGMENT_OVERHEAD
  );
}

async function encodePixels(job: EncodeJob, grid: Grid, [image, mask]: readonly LayerEncoder[]): Promise<void> {
  for (let first = 0; first < grid.count; first += grid.across) {
    const { y, height } = grid.areaOf(first);
    const { data } = await job.getRows(y, height);
    for (let index = first; index < first + grid.across; index++) {
      await image!.encode(index, data, (share) => job.progress((index + share) / grid.count));
      await mask?.encode(index, data);
    }
  }
}

/** All segments of a blank image share the same bytes, except a shorter last strip. */
async function encodeBlank({ coding: { grid }, ranges }: OpenLayer, encoder: LayerEncoder): Promise<void> {
  const last = grid.count - 1;
  const distinct = grid.rowsIn(last) === grid.rowsIn(0) ? [0] : [0, last];
  for (const index of distinct) await encoder.encodeBlank(index);
  ranges.fill(ranges[0]!, 1, distinct[1]);
}

function writeSegments(job: EncodeJob, layers: readonly OpenLayer[]): Promise<void> {
  return kernelPool.use(async (workspace) => {
    const encoders = layers.map(
      ({ coding, pick, ranges }) =>
        new LayerEncoder(job, workspace, coding, pick, async (index, bytes) => {
          ranges[index] = await append(job.output, bytes);
        }),
    );
    if (!job.isBlank) return encodePixels(job, layers[0]!.coding.grid, encoders);
    for (const [index, layer] of layers.entries()) await encodeBlank(layer, encoders[index]!);
  });
}

/** Serializes the layers' IFDs one after another from `start`. Each points to the following one, and the last to `next`. */
function serializeChain(layers: readonly OpenLayer[], { layout }: TiffFile, start: number, next: number) {
  let end = start;
  return layers.map(({ fields, ranges, coding }, index) => {
    const position = end;
    const all = { ...fields, ...tableFields(ranges, coding.grid, layout) };
    const ifd = serializeIfd(all, layout, { position, next });
    end += ifd.bytes.length;
    return { position, ...(index === layers.length - 1 ? ifd : serializeIfd(all, layout, { position, next: end })) };
  });
}

/**
 * Appends an image without linking it in. Its IFD goes before its pixels, where a reader on a network meets it first.
 * @param nextOf - Gives the position that its last IFD points to. A change to BigTIFF moves the existing IFDs.
 */
async function appendPage(
  file: TiffFile,
  { job, layers: planned }: PagePlan,
  nextOf: () => number,
  spare = 0,
): Promise<Link[]> {
  const { output } = job;
  const layers = planned.map((layer) => {
    const coding = codingOf(layer.fields, file.layout.littleEndian);
    checkTableSize(job, coding.grid.count);
    return { ...layer, coding, ranges: new Array<ByteRange>(coding.grid.count).fill(UNWRITTEN) };
  });
  if (job.param.tiff?.bigTiff) await changeLayout(readingBack(job), file, { ...file.layout, bigTiff: true });
  const drafts = serializeChain(layers, file, await endOf(output), 0);
  const mostBytes = layers.reduce(
    (sum, { coding }, i) => sum + drafts[i]!.bytes.length + mostBytesOf(job, coding),
    spare,
  );
  await makeRoom(readingBack(job), file, mostBytes);
  const start = await endOf(output);
  const image = layers[0]!;
  image.fields = withValidOpaqueFields(
    job,
    { ...image.fields, ...tableFields(image.ranges, image.coding.grid, file.layout) },
    file.layout,
    start,
  );
  async function writeIfds(): Promise<Link[]> {
    const ifds = serializeChain(layers, file, start, nextOf());
    for (const { position, bytes } of ifds) await output.writeAt(position, bytes);
    return ifds.map(({ position, nextPointer }) => ({ position, nextPointer }));
  }
  // The first write reserves their room, and the second fills in where the segments lie.
  await writeIfds();
  await writeSegments(job, layers);
  return writeIfds();
}

export function refusePyramid(): never {
  throw illegalArgument("pyramid writes a file of one image, which cannot be joined with others");
}

/** Appends an image, and then links it into the main chain at `index`. */
export async function insertPage(file: TiffFile, index: number, plan: PagePlan): Promise<void> {
  if (plan.job.param.pyramid) return file.links.length === 0 ? writePyramid(file, plan) : refusePyramid();
  const links = await appendPage(file, plan, () => file.positionOf(index));
  await file.splice(plan.job.output, index, 0, ...links);
}

/** Appends an image, and then lists it among the SubIFDs of the image at `ownerIndex` of the main chain. */
export async function addSubIfd(file: TiffFile, ownerIndex: number, plan: PagePlan): Promise<void> {
  if (plan.job.param.pyramid) refusePyramid();
  const context = readingBack(plan.job);
  const links = await appendPage(file, plan, () => 0, PARENT_IFD_BYTES);
  const listed = await readSubIfdPositions(context, await readPage(context, file.layout, file.positionOf(ownerIndex)));
  const positions = [...listed, ...links.map(({ position }) => position)];
  await replaceIfd(context, file, ownerIndex, {
    fieldsFor: (layout) => subIfdsField(positions, layout),
    keeps: () => true,
  });
}
