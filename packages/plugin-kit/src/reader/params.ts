import { BufferedImage, type ImageReader, ImageTypeSpecifier, type ReadOptions } from "@scanline/core";
import type { Clauses, Trial } from "../check.js";
import { show } from "../expect.js";
import { edgeParams, pick, pickedSize, pickInto, randomParam } from "../picking.js";
import { copyOf, expectImage, expectPicture, expectSamples } from "../pixels.js";
import { landmarks, type Random, range } from "../random.js";
import type { ReaderSubject } from "./subject.js";

const NUM_RANDOM_CASES = 12;
const MAX_OFFSET = 3;

/** An image whose samples show whether they have been written. */
export function dirtyImage(width: number, height: number, type: ImageTypeSpecifier): BufferedImage {
  const image = new BufferedImage({ width, height, type });
  const { buffer, byteOffset, byteLength } = image.raster.data;
  new Uint8Array(buffer, byteOffset, byteLength).fill(0x5a);
  return image;
}

/** A region, bands and an offset into a destination that may clip it on any side. */
function randomPlacement(full: BufferedImage, random: Random) {
  const param = randomParam(full, random);
  const { width, height } = pickedSize(full, param);
  const { numBands } = full.type;
  const x = random.integer(-Math.min(MAX_OFFSET, width - 1), MAX_OFFSET);
  const y = random.integer(-Math.min(MAX_OFFSET, height - 1), MAX_OFFSET);
  const count = random.integer(1, numBands);
  const bands = { sourceBands: random.distinct(count, numBands), destinationBands: random.distinct(count, numBands) };
  const size = (offset: number, extent: number) => Math.max(0, offset) + random.integer(1, extent + MAX_OFFSET);
  return {
    param: { ...param, ...(random.boolean() && bands), destinationOffset: { x, y } },
    destination: dirtyImage(size(x, width), size(y, height), full.type),
  };
}

function expectPicked(subject: ReaderSubject, trial: Trial, reader: ImageReader, index: number, param: ReadOptions) {
  return trial.step(`image ${index} with ${show(param)}`, async () =>
    expectImage(await reader.read(index, subject.param(param)), pick(subject.images[index]!, param)),
  );
}

async function expectTiles(subject: ReaderSubject, reader: ImageReader): Promise<void> {
  const full = await reader.read(0);
  const [width, height] = [await reader.getTileWidth(0), await reader.getTileHeight(0)];
  for (const tileY of landmarks(Math.ceil(full.height / height))) {
    for (const tileX of landmarks(Math.ceil(full.width / width))) {
      const sourceRegion = { x: tileX * width, y: tileY * height, width, height };
      expectImage(await reader.readTile(0, tileX, tileY), pick(full, { sourceRegion }));
    }
  }
  await subject.expectRead(reader, 0);
}

async function expectRasterPart(reader: ImageReader, random: Random): Promise<void> {
  const full = await reader.readRaster(0);
  const param = randomParam(full, random);
  const part = await reader.readRaster(0, param);
  const size = pickedSize(full, param);
  const expected = BufferedImage.from({
    ...size,
    channels: full.numBands,
    data: full.data.slice(0, size.width * size.height * full.numBands),
  }).raster;
  pickInto(full, param, expected);
  expectSamples(part, expected);
}

export const params: Clauses<ReaderSubject> = {
  async "gives regions and subsampling as a crop of the full decode"(subject, trial) {
    const { images } = subject;
    const reader = await subject.open();
    for (const param of edgeParams(subject.first)) await expectPicked(subject, trial, reader, 0, param);
    for (const turn of range(Math.max(NUM_RANDOM_CASES, images.length))) {
      const index = turn % images.length;
      // A new reader cannot answer from what an earlier read left behind.
      const current = trial.random.boolean() ? reader : await subject.open();
      await expectPicked(subject, trial, current, index, randomParam(images[index]!, trial.random));
    }
  },

  async "places bands and offsets in a destination, and leaves the rest of it alone"(subject, { step, random }) {
    const reader = await subject.open();
    for (const turn of range(NUM_RANDOM_CASES)) {
      const index = turn % subject.images.length;
      const full = subject.images[index]!;
      const { param, destination } = randomPlacement(full, random);
      const expected = copyOf(destination);
      pickInto(full.raster, param, expected.raster);
      await step(`image ${index} into ${destination.width}x${destination.height} with ${show(param)}`, async () => {
        await reader.read(index, subject.param({ ...param, destination }));
        expectImage(destination, expected);
      });
    }
  },

  async "gives the same pixels in other types, as tiles and as rasters"(subject, { step, random }) {
    const reader = await subject.open();
    if (subject.first.type.colorSpace !== "other") {
      const param = subject.param({ destinationType: ImageTypeSpecifier.RGBA8 });
      await step("as RGBA", async () => expectPicture(await reader.read(0, param), subject.first));
    }
    await step("as tiles", () => expectTiles(subject, reader));
    if (reader.canReadRaster()) await step("as a raster", () => expectRasterPart(reader, random));
  },
};
