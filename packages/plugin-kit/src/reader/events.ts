import type { BufferedImage, IIOUpdateEvent, ImageReader, ReadOptions } from "@scanline/core";
import type { Clauses } from "../check.js";
import { expectOrder, expectSteadyProgress, type Heard } from "../events.js";
import { expect, expectEqual, show } from "../expect.js";
import { pick, pickedSize, randomParam } from "../picking.js";
import { copyOf, copySample, expectImage } from "../pixels.js";
import { landmarks } from "../random.js";
import { dirtyImage } from "./params.js";
import { listen, type ReaderSubject } from "./subject.js";

/** The height from which decoding an image counts as a long job. */
const LONG_JOB_ROWS = 256;

/** Paints a copy of a destination by its update events alone, as a viewer does. */
class Mirror {
  readonly image: BufferedImage;
  readonly #painted: Uint8Array;

  constructor(destination: BufferedImage) {
    this.image = copyOf(destination);
    this.#painted = new Uint8Array(destination.width * destination.height);
  }

  get numUnpainted(): number {
    return this.#painted.reduce((count, flag) => count - flag, this.#painted.length);
  }

  imageUpdate({ image, minX, minY, width, height, periodX, periodY, bands }: IIOUpdateEvent): void {
    const [maxX, maxY] = [minX + (width - 1) * periodX, minY + (height - 1) * periodY];
    expect(minX >= 0 && minY >= 0 && maxX < image.width && maxY < image.height, "an update lies outside the image");
    const { numBands } = image.raster;
    for (let y = minY; y <= maxY; y += periodY) {
      for (let x = minX; x <= maxX; x += periodX) {
        const pixel = y * image.width + x;
        this.#painted[pixel] = 1;
        for (const band of bands) {
          copySample(image.raster, pixel * numBands + band, this.image.raster, pixel * numBands + band);
        }
      }
    }
  }
}

async function expectExactUpdates(subject: ReaderSubject, index: number, param: ReadOptions): Promise<void> {
  const full = subject.images[index]!;
  const { width, height } = pickedSize(full, param);
  const destination = dirtyImage(width, height, full.type);
  const mirror = new Mirror(destination);
  const reader = await subject.open();
  reader.addIIOReadUpdateListener(mirror);
  reader.addIIOReadUpdateListener({ passComplete: () => expectImage(mirror.image, destination) });
  await reader.read(index, subject.param({ ...param, destination }));
  expectImage(mirror.image, destination);
  if (param.sourceProgressivePasses) return;
  expect(mirror.numUnpainted === 0, `no update covers ${mirror.numUnpainted} of the pixels`);
  expectImage(destination, pick(full, param));
}

async function record(reader: ImageReader, work: () => Promise<unknown>): Promise<Heard[]> {
  const events: Heard[] = [];
  listen(reader, (event) => events.push(event));
  await work();
  return events;
}

export const events: Clauses<ReaderSubject> = {
  async "fires events in order, with rising progress"(subject, { step }) {
    await step("one image", async () => {
      const reader = await subject.open();
      const heard = await record(reader, () => subject.expectRead(reader, 0));
      expectOrder(heard, "complete");
      if (subject.first.height >= LONG_JOB_ROWS && !subject.sample.wholeImage) expectSteadyProgress(heard);
    });
    await step("all images and thumbnails", async () => {
      const reader = await subject.open();
      const heard = await record(reader, async () => subject.expectAll(await subject.readAll(reader)));
      expectOrder(heard, "sequence");
      const indices = heard.filter(({ name }) => name === "imageStarted").map(({ imageIndex }) => imageIndex);
      expectEqual(indices, [...subject.images.keys()], "the list of started images");
    });
  },

  async "describes in updates exactly the pixels that it writes"(subject, { step, random }) {
    for (const index of landmarks(subject.images.length)) {
      const firstPassOnly = { sourceProgressivePasses: { minPass: 0, numPasses: 1 } };
      for (const param of [{}, randomParam(subject.images[index]!, random), firstPassOnly]) {
        await step(`image ${index} with ${show(param)}`, () => expectExactUpdates(subject, index, param));
      }
    }
  },
};
