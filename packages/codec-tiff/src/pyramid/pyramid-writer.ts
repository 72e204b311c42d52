// A Cloud Optimized GeoTIFF has its directories first, and then its tiles from the smallest overview to the full image.
// A source can be read only once, and yields the tiles of all sizes side by side. So they are sorted in the file afterwards.
import type { ByteRange, EncodeJob } from "@scanline/core";
import { type Directory, filterFields, type Layout } from "@scanline/exif";
import { CLASSIC_LIMIT } from "../edit/change-layout.js";
import { kernelPool } from "../kernels.js";
import { noDataOf } from "../metadata/no-data.js";
import { correctPageFields } from "../metadata/page-fields.js";
import { type Coding, codingOf, gridOf } from "../structure/coding.js";
import { labOf } from "../structure/image-type.js";
import { checkTableSize, tableFields } from "../structure/segment-table.js";
import { withSubfile } from "../structure/subfile.js";
import { isCodingTag, long, Tag } from "../tags.js";
import { type Layer, LayerEncoder } from "../write/layer-encoder.js";
import { withValidOpaqueFields } from "../write/opaque-fields.js";
import type { PagePlan } from "../write/page-plan.js";
import type { TiffFile } from "../write/tiff-file.js";
import { BlockSorter } from "./block-sorter.js";
import { type Front, firstIfdPosition, serializeFront } from "./directories.js";
import { halverFor } from "./halve.js";
import { FRAME_BYTES, framedTile } from "./layout-note.js";
import { Level } from "./level.js";

/** The image or the mask at one size. */
interface LevelLayer extends Layer {
  readonly coding: Coding;
  /** Its level's place in the file, where 0 is the smallest overview. */
  readonly run: number;
  /** Positions count from the start of the level's tiles. */
  readonly ranges: ByteRange[];
}

/** What an overview repeats of the full image, beside how its samples are stored. */
const OVERVIEW_TAGS: readonly number[] = [
  Tag.NewSubfileType,
  Tag.Orientation,
  Tag.WhitePoint,
  Tag.Decode,
  Tag.GDALNoData,
];
/** The share of the progress for encoding. The rest is for sorting the tiles. */
const ENCODING_SHARE = 0.95;

function halved({ fields, pick }: Layer): Layer {
  const { width, height } = gridOf(fields);
  const kept = filterFields(fields, (tag) => isCodingTag(tag) || OVERVIEW_TAGS.includes(tag));
  const size = { [Tag.ImageWidth]: long(Math.ceil(width / 2)), [Tag.ImageLength]: long(Math.ceil(height / 2)) };
  return { fields: withSubfile({ ...kept, ...size }, { isReduced: true }), pick };
}

/** The layers of each level, from the full size down to the first that fits in one tile. */
function planLevels({ job, layers }: PagePlan, littleEndian: boolean): LevelLayer[][] {
  const full = layers.map((layer, i) => ({
    ...layer,
    fields: withSubfile(layer.fields, { isReduced: false, isMask: i > 0 }),
  }));
  checkTableSize(job, gridOf(layers[0].fields).count * layers.length);
  const levels: Layer[][] = [full];
  while (gridOf(levels.at(-1)![0]!.fields).count > 1) levels.push(levels.at(-1)!.map(halved));
  return levels.map((level, index) =>
    level.map((layer) => ({
      ...layer,
      coding: codingOf(layer.fields, littleEndian),
      run: levels.length - 1 - index,
      ranges: [],
    })),
  );
}

function encodeLevels(job: EncodeJob, levels: readonly LevelLayer[][], sorter: BlockSorter): Promise<void> {
  const { fields } = levels[0]![0]!;
  const halve = halverFor(job.type, noDataOf(fields), labOf(fields) !== "cielab");
  return kernelPool.use(async (workspace) => {
    const encoderOf = ({ coding, pick, run, ranges }: LevelLayer) =>
      new LayerEncoder(job, workspace, coding, pick, async (index, tile) => {
        ranges[index] = { position: sorter.lengthOf(run) + FRAME_BYTES, length: tile.length };
        for (const part of framedTile(tile)) await sorter.append(run, part);
      });
    let largest: Level | undefined;
    for (const layers of levels.toReversed())
      largest = new Level(job, layers[0]!.coding.grid, layers.map(encoderOf), halve, largest);
    job.progress(0);
    for await (const { data, minY, height } of job.bands()) {
      await largest!.write(data, height);
      job.progress((ENCODING_SHARE * (minY + height)) / job.height);
    }
  });
}

/** GDAL's order: the image, its mask, the overviews, and then their masks. */
function inChainOrder([full, ...overviews]: readonly LevelLayer[][]): LevelLayer[] {
  return [...full!, ...overviews.map(([image]) => image!), ...overviews.flatMap((layers) => layers.slice(1))];
}

/** Writes a whole file of one image with its overviews. */
export async function writePyramid(file: TiffFile, plan: PagePlan): Promise<void> {
  const { job } = plan;
  const levels = planLevels(plan, file.layout.littleEndian);
  const hasMask = plan.layers.length > 1;
  const chain = inChainOrder(levels);
  const directories: Directory[] = correctPageFields(
    chain.map(({ fields }) => fields),
    job.warn,
  );
  const sorter = new BlockSorter(job.output, levels.length);
  function frontFor(layout: Layout, tilesStart: number): Front {
    const ifds = chain.map(({ coding: { grid }, run, ranges }, index) => {
      const start = tilesStart + sorter.offsetOf(run);
      return {
        fields: directories[index]!,
        grid,
        ranges: ranges.map(({ position, length }) => ({ position: start + position, length })),
      };
    });
    return serializeFront(ifds, layout, hasMask);
  }
  // An invalid field is reported before the long work, and not after it.
  frontFor(file.layout, 0);
  await encodeLevels(job, levels, sorter);
  const needsBigTiff = frontFor(file.layout, 0).length + sorter.offsetOf(levels.length) >= CLASSIC_LIMIT;
  const layout = { ...file.layout, bigTiff: file.layout.bigTiff || Boolean(job.param.tiff?.bigTiff) || needsBigTiff };
  const oneTile = tableFields([{ position: 0, length: 0 }], chain[0]!.coding.grid, layout);
  const first = withValidOpaqueFields(
    job,
    { ...directories[0], ...oneTile },
    layout,
    firstIfdPosition(layout, hasMask),
  );
  directories[0] = filterFields(first, (tag) => !oneTile[tag]);
  const { parts, links, length } = frontFor(layout, frontFor(layout, 0).length);
  await sorter.finish(length, (share) => job.progress(ENCODING_SHARE + (1 - ENCODING_SHARE) * share));
  for (const [position, bytes] of parts) await job.output.writeAt(position, bytes);
  file.layout = layout;
  file.links = links;
}
