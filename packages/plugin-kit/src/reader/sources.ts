import type { BufferedImage } from "@scanline/core";
import type { Clauses } from "../check.js";
import { expectCode, expectEqual } from "../expect.js";
import { expectImage } from "../pixels.js";
import { landmarks } from "../random.js";
import { TestInput } from "../test-streams.js";
import type { ReaderSubject } from "./subject.js";

/** Samples up to this length arrive byte by byte; longer ones in this many blocks. */
const MAX_BLOCKS = 2048;
const PRIME_BLOCK_SIZES = [7, 4093];

// A smaller file may be mostly header, or fit one buffer or one row of tiles.
const MIN_STREAMED_BYTES = 32 * 1024;
const MIN_STREAMED_ROWS = 128;
/** The share of a file that must be enough for its first pixels. */
const FIRST_PIXELS_SHARE = 0.75;

function expectWithMetadata(actual: BufferedImage, expected: BufferedImage): void {
  expectImage(actual, expected);
  expectEqual(actual.metadata?.standard, expected.metadata?.standard, "the metadata");
}

/** Holds back the last part of the file until the first pixels are out. */
async function expectEarlyPixels(subject: ReaderSubject): Promise<void> {
  const given = new Set<number>();
  let imageUpdate = () => {};
  const firstPixels = new Promise<void>((resolve) => {
    imageUpdate = resolve;
  });
  const { blockSize, bytes } = subject;
  function gate(position: number) {
    given.add(Math.floor(position / blockSize));
    return given.size * blockSize > bytes.length * FIRST_PIXELS_SHARE ? firstPixels : undefined;
  }
  const reader = await subject.open(subject.input({ blockSize, gate, isPipe: true }));
  reader.addIIOReadUpdateListener({ imageUpdate });
  await subject.expectRead(reader, 0);
}

export const sources: Clauses<ReaderSubject> = {
  async "does not depend on how the bytes arrive"(subject, { step, random }) {
    const { bytes, sample, first } = subject;
    const smallest = Math.ceil(bytes.length / MAX_BLOCKS);
    const sizes = [smallest, ...PRIME_BLOCK_SIZES, random.integer(smallest, bytes.length)];
    for (const blockSize of new Set(sizes.filter((size) => size >= smallest))) {
      await step(`from a pipe in blocks of ${blockSize}`, async () => {
        const images = await subject.readAll(await subject.open(subject.input({ blockSize, isPipe: true })));
        subject.expectAll(images);
        expectWithMetadata(images[0]!, first);
      });
    }
    await step("from the middle of a stream, at an odd address", async () => {
      const padded = new Uint8Array(bytes.length + 3);
      padded.set(bytes, 3);
      const input = new TestInput(padded);
      await input.seek(3);
      await subject.expectRead(await subject.open(input), 0);
    });
    if (sample.wholeImage || bytes.length < MIN_STREAMED_BYTES || first.height < MIN_STREAMED_ROWS) return;
    await step("the first pixels must come before the last quarter of the file (or set wholeImage)", () =>
      expectEarlyPixels(subject),
    );
  },

  async "reads forward-only input, whose flushed bytes are gone"(subject, { step }) {
    const { images, blockSize } = subject;
    const open = () => subject.open(subject.input({ blockSize, isPipe: true }), true);
    await step("all images in order", async () => subject.expectAll(await subject.readAll(await open())));
    for (const index of landmarks(images.length)) {
      await step(`image ${index} alone, with consumeInput`, async () => {
        const reader = await open();
        expectWithMetadata(await reader.read(index, subject.param({ consumeInput: true })), images[index]!);
        expectEqual(reader.getMinIndex(), index, "getMinIndex");
        await expectCode("INDEX_OUT_OF_BOUNDS", () => reader.read(index - 1));
      });
    }
  },
};
