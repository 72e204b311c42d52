import type { ImageReader } from "@scanline/core";
import type { Clauses } from "../check.js";
import { expect, expectBytes, expectCode, expectEqual } from "../expect.js";
import { inRounds } from "../overlap.js";
import { pick, randomParam } from "../picking.js";
import { expectImage, expectPicture, expectSamples } from "../pixels.js";
import { landmarks, range } from "../random.js";
import { TestInput } from "../test-streams.js";
import { listen, type ReaderSubject } from "./subject.js";

const SNIFFED_BYTES = 64;
const MIN_HEADER_BYTES = 4096;
const HEADER_BLOCK = 64;

const FOREIGN_FILES = {
  "an empty file": "",
  "a web page": "<!doctype html><html><head><title>Not found</title></head><body></body></html>",
};

async function expectDescribed(subject: ReaderSubject, reader: ImageReader, index: number): Promise<void> {
  const { width, height, type } = subject.images[index]!;
  expectEqual([await reader.getWidth(index), await reader.getHeight(index)], [width, height], "the header's size");
  expect((await reader.getRawImageType(index)).equals(type), "getRawImageType differs from the image's type");
}

export const decoding: Clauses<ReaderSubject> = {
  async "gives the expected pixels, in any order and again"(subject, { step }) {
    const { expected, tolerance, param } = subject.sample;
    const { images } = subject;
    const bytes = subject.bytes.slice();
    const reader = await subject.open(new TestInput(bytes));
    if (expected) expectEqual(images.length, expected.length, "the number of images");
    for (const index of [...range(images.length).reverse(), 0]) {
      await step(`image ${index}`, async () => {
        if (expected) expectPicture(images[index]!, expected[index]!, tolerance);
        if (!param) await expectDescribed(subject, reader, index);
        await subject.expectRead(reader, index);
      });
    }
    expectEqual(await step("counting", () => reader.getNumImages(true)), images.length, "getNumImages");
    expectBytes(bytes, subject.bytes, "the reader changed its input");
  },

  async "is recognised by content, and sniffs short input safely"({ provider, bytes }, { step }) {
    const sniff = (label: string, file: Uint8Array) =>
      step(label, async () => {
        const input = new TestInput(file, { blockSize: 1, isPipe: true });
        const answer = await provider.canDecodeInput(input);
        expect(input.getStreamPosition() === 0 && input.getFlushedPosition() === 0, "sniffing moved the stream");
        return answer;
      });
    expect(await sniff("the whole file", bytes), "the provider does not recognise the sample");
    for (const length of range(Math.min(SNIFFED_BYTES, bytes.length))) {
      await sniff(`the first ${length} bytes`, bytes.slice(0, length));
    }
    for (const [name, text] of Object.entries(FOREIGN_FILES)) {
      expect(!(await sniff(name, new TextEncoder().encode(text))), `the provider claims ${name}`);
    }
  },

  "finds the size from the header alone": (subject, { step }) =>
    step("getWidth and getHeight", async () => {
      const { headerBytes = Math.max(MIN_HEADER_BYTES, subject.bytes.length >> 1) } = subject.sample;
      const touched = new Uint8Array(subject.bytes.length);
      const gate = (position: number, length: number) => void touched.fill(1, position, position + length);
      const reader = await subject.open(subject.input({ blockSize: HEADER_BLOCK, gate }));
      listen(reader, ({ name }) => expect(false, `it fired ${name}`));
      await Promise.all([reader.getWidth(0), reader.getHeight(0)]);
      const count = touched.reduce((sum, flag) => sum + flag, 0);
      expect(count <= headerBytes, `it read ${count} of ${touched.length} bytes, and headerBytes is ${headerBytes}`);
    }),

  async "keeps overlapping operations apart"(subject, { step, random }) {
    const indices = [...landmarks(subject.images.length), 0, 0];
    const open = () => subject.open(subject.input({ blockSize: subject.blockSize }));
    async function readPart(reader: ImageReader, index: number): Promise<void> {
      const param = randomParam(subject.images[index]!, random);
      expectImage(await reader.read(index, subject.param(param)), pick(subject.images[index]!, param));
    }
    const readBoth = (reader: ImageReader, index: number) =>
      Promise.all([subject.expectRead(reader, index), reader.getImageMetadata(index), readPart(reader, index)]);
    const shared = await open();
    await step("on one reader", () => Promise.all(indices.map((index) => readBoth(shared, index))));
    await step("on several readers", () =>
      inRounds(() => Promise.all(indices.map(async (index) => readBoth(await open(), index)))),
    );
  },

  async "reads lazily, in bands and in any order"(subject, { step, random }) {
    for (const index of landmarks(subject.images.length)) {
      const full = subject.images[index]!;
      const reader = await subject.open(subject.input({ blockSize: subject.blockSize }));
      for (const param of [{}, randomParam(full, random)]) {
        await step(`image ${index} with ${JSON.stringify(param)}`, async () => {
          const expected = pick(full, param);
          const lazy = await reader.readAsRenderedImage(index, subject.param(param));
          const { width, height } = expected;
          expectEqual([lazy.width, lazy.height], [width, height], "the size");
          const rows = Math.ceil(height / 4);
          for (let y = 0; y < height; y += rows) {
            const band = { x: 0, y, width, height: Math.min(rows, height - y) };
            expectSamples(await lazy.getData(band), await expected.getData(band));
            // The decode may be waiting half way now, and another must not disturb it.
            if (y === 0) await subject.expectRead(reader, 0);
          }
          const area = randomParam(expected, random).sourceRegion!;
          expectSamples(await lazy.getData(area), await expected.getData(area));
        });
      }
      reader.dispose();
    }
  },

  async "answers misuse with the right errors"(subject, { step }) {
    const { width, height, type } = subject.first;
    const reader = await subject.open();
    const unset = await subject.provider.createReaderInstance();
    const readWith = (param: object) => () => reader.read(0, subject.param(param));
    const cases = [
      ["reading without an input", "ILLEGAL_STATE", () => unset.read(0)],
      ["getWidth without an input", "ILLEGAL_STATE", () => unset.getWidth(0)],
      ["a negative index", "INDEX_OUT_OF_BOUNDS", () => reader.read(-1)],
      ["an index past the last", "INDEX_OUT_OF_BOUNDS", () => reader.read(subject.images.length)],
      ["getWidth past the last", "INDEX_OUT_OF_BOUNDS", () => reader.getWidth(subject.images.length)],
      ["a region outside", "ILLEGAL_ARGUMENT", readWith({ sourceRegion: { x: width, y: height, width, height } })],
      ["subsampling by 0", "ILLEGAL_ARGUMENT", readWith({ sourceSubsampling: { x: 0, y: 1 } })],
      ["a missing band", "ILLEGAL_ARGUMENT", readWith({ sourceBands: [type.numBands], destinationBands: [0] })],
      ["an image over the limit", "LIMIT_EXCEEDED", readWith({ limits: { maxImageBytes: width * height - 1 } })],
    ] as const;
    for (const [label, code, misuse] of cases) await step(label, () => expectCode(code, misuse));
    await step("reading afterwards", () => subject.expectRead(reader, 0));
  },
};
