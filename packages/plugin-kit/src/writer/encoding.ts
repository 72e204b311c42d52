import { BufferedImage, ByteArrayImageOutputStream, type ImageTypeSpecifier, type WriteOptions } from "@scanline/core";
import type { Clauses } from "../check.js";
import { expectOrder, type Heard, listenerFor } from "../events.js";
import { expectCode, expectEqual, expectRejection, show } from "../expect.js";
import { inRounds } from "../overlap.js";
import { edgeParams, pick, randomParam } from "../picking.js";
import { expectImage, expectPicture } from "../pixels.js";
import { range } from "../random.js";
import { lazyImage, type WriterSubject } from "./subject.js";

const NUM_RANDOM_CASES = 6;

/** A param that swaps red and blue, for a type that this leaves as it is. */
function swappedBands({ colorSpace, alpha, colorKey, numBands, bitsPerSample }: ImageTypeSpecifier): WriteOptions[] {
  const isPlainRgb = colorSpace === "rgb" && !colorKey && numBands === (alpha === "straight" ? 4 : 3);
  return isPlainRgb && new Set(bitsPerSample).size === 1 ? [{ sourceBands: [2, 1, 0, 3].slice(0, numBands) }] : [];
}

function upsideDown({ width, height, type, raster }: BufferedImage): BufferedImage {
  const data = raster.data.slice();
  const [from, to] = [raster.data, data].map(
    (array) => new Uint8Array(array.buffer, array.byteOffset, array.byteLength),
  );
  const rowBytes = width * type.bytesPerPixel;
  for (const y of range(height)) to!.set(from!.subarray(y * rowBytes, (y + 1) * rowBytes), (height - 1 - y) * rowBytes);
  return new BufferedImage({ width, height, type, data });
}

async function expectSequence(subject: WriterSubject): Promise<void> {
  const { image, expected = image, tolerance } = subject.sample;
  const framesOf = (still: BufferedImage) => [still, upsideDown(still), still];
  const writer = await subject.codec.create();
  const output = new ByteArrayImageOutputStream();
  writer.setOutput(output);
  if (!writer.canWriteSequence()) return expectCode("UNSUPPORTED", () => writer.prepareWriteSequence());
  await expectCode("ILLEGAL_STATE", () => writer.writeToSequence(image));
  await writer.prepareWriteSequence();
  for (const frame of framesOf(subject.image())) await writer.writeToSequence(frame, subject.param());
  await writer.endWriteSequence();
  const frames = framesOf(expected);
  for (const [index, frame] of frames.entries()) {
    expectPicture(await subject.codec.decode(output.toBytes(), index), frame, tolerance);
  }
  await expectCode("INDEX_OUT_OF_BOUNDS", () => subject.codec.decode(output.toBytes(), frames.length));
}

export const encoding: Clauses<WriterSubject> = {
  "round-trips, and leaves the image as it was": (subject, { step }) =>
    step("the round trip", async () => {
      const { image, expected = image, tolerance } = subject.sample;
      const given = subject.image();
      given.metadata = image.metadata;
      expectPicture(await subject.roundTrip(given), expected, tolerance);
      await step("the caller's image afterwards", async () => expectImage(given, image));
    }),

  async "writes regions, subsampling and bands as it writes a crop"(subject, { step, random }) {
    const { image } = subject.sample;
    const randomParams = range(NUM_RANDOM_CASES).map(() => randomParam(image, random));
    for (const param of [...edgeParams(image), ...randomParams, ...swappedBands(image.type)]) {
      await step(show(param), async () => {
        const source = random.boolean() ? subject.image() : lazyImage(image);
        const actual = await subject.roundTrip(source, param);
        const crop = pick(image, param as object);
        expectEqual([actual.width, actual.height], [crop.width, crop.height], "the size");
        expectImage(actual, await subject.roundTrip(crop));
        // Both could be wrong in the same way, at a size that the sample does not have.
        const isExact = !subject.sample.expected && !subject.sample.tolerance;
        if (isExact) expectPicture(actual, crop);
      });
    }
  },

  async "pulls from a lazy image, and passes on its failure"(subject, { step }) {
    const { image } = subject.sample;
    await step("a lazy image", async () => expectImage(await subject.roundTrip(lazyImage(image)), subject.decoded));
    await step("a failing image", async () => {
      const error = new Error("the source failed");
      const rig = await subject.rig();
      await expectRejection(error, () => rig.run({ gate: () => Promise.reject(error) }));
      await rig.expectUsable();
    });
  },

  "fires events in order, with rising progress": (subject, { step }) =>
    step("one image", async () => {
      const events: Heard[] = [];
      const writer = await subject.codec.create();
      writer.addIIOWriteProgressListener(listenerFor((event) => events.push(event)));
      expectImage(await subject.roundTrip(subject.image(), {}, writer), subject.decoded);
      expectOrder(events, "complete");
    }),

  async "keeps overlapping operations apart"(subject, { step }) {
    const images = [subject.image(), upsideDown(subject.image()), subject.image()];
    const expected = [subject.decoded, await step("alone", () => subject.roundTrip(images[1]!)), subject.decoded];
    const writers = { "on one writer": await subject.codec.create(), "on several writers": undefined };
    for (const [label, writer] of Object.entries(writers)) {
      await step(label, () =>
        inRounds(async () => {
          const results = await Promise.all(images.map((image) => subject.roundTrip(image, {}, writer)));
          for (const [index, result] of results.entries()) expectImage(result, expected[index]!);
        }),
      );
    }
  },

  "writes a sequence, or says that it cannot": (subject, { step }) =>
    step("three images", () => expectSequence(subject)),

  async "answers misuse with the right errors"(subject, { step }) {
    const { codec } = subject;
    const image = subject.image();
    const { width, height } = image;
    const [writer, unset] = [await codec.create(), await codec.create()];
    const writeWith = (param: WriteOptions) => () => codec.encode(image, subject.param(param), writer);
    const cases = [
      ["writing without an output", "ILLEGAL_STATE", () => unset.write(image)],
      ["no image", "ILLEGAL_ARGUMENT", () => codec.encode({} as BufferedImage, {}, writer)],
      ["a region outside", "ILLEGAL_ARGUMENT", writeWith({ sourceRegion: { x: width, y: height, width, height } })],
      ["a missing band", "ILLEGAL_ARGUMENT", writeWith({ sourceBands: [image.type.numBands] })],
      ["a quality over 1", "ILLEGAL_ARGUMENT", writeWith({ compressionQuality: 2 })],
    ] as const;
    for (const [label, code, misuse] of cases) await step(label, () => expectCode(code, misuse));
    await step("writing afterwards", async () => subject.expectFile(await writeWith({})()));
  },
};
