import { describe, expect, it } from "vitest";
import { ByteArrayImageInputStream, IIOMetadata, ImageTypeSpecifier } from "../src/index.js";
import { failure, ScriptedReader } from "./fixtures.js";

const refusal = failure("LIMIT_EXCEEDED", /limits\.maxExpansion/);

/** A file of 100 bytes, which pays for 1,000 bytes of pixels, and whose pages have 100 each. */
function readerOf(numPages, page = {}, { isPipe = false } = {}) {
  const decode = (job) => job.put({ ...job.region, data: new Uint8Array(100) });
  const pages = Array.from({ length: numPages }, () => ({
    width: 10,
    height: 10,
    type: ImageTypeSpecifier.GRAY8,
    decode,
    ...page,
  }));
  const reader = new ScriptedReader(...pages);
  const input = new ByteArrayImageInputStream(new Uint8Array(100));
  reader.setInput(isPipe ? Object.assign(input, { length: async () => -1 }) : input);
  reader.setDefaults({ limits: { maxImageBytes: 200, maxExpansion: 10, maxMetadataBytes: 800 } });
  return reader;
}

/** How many images from the first on get through `step`. */
async function numAccepted(step) {
  for (let index = 0; ; index++) {
    const error = await step(index).then(
      () => null,
      (error) => error,
    );
    if (error) return { count: index, error };
  }
}

describe("checkExpansion", () => {
  it.each([false, true])("adds the images up, each once (pipe: %s)", async (isPipe) => {
    const reader = readerOf(20, { decode: () => expect.unreachable() }, { isPipe });
    const twice = (index) => reader.checkExpansion(index).then(() => reader.checkExpansion(index));
    expect(await numAccepted(twice)).toEqual({ count: 10, error: refusal });
    await reader.checkExpansion(3);
    await reader.checkExpansion(10, { limits: { maxExpansion: 11 } });
  });

  it("counts only a region, and packed samples", async () => {
    const cropped = readerOf(99);
    const sourceRegion = { x: 0, y: 0, width: 10, height: 5 };
    expect((await numAccepted((index) => cropped.checkExpansion(index, { sourceRegion }))).count).toBe(20);
    const fax = readerOf(99, { type: new ImageTypeSpecifier({ colorSpace: "gray", bitsPerSample: 2 }) });
    expect((await numAccepted((index) => fax.checkExpansion(index))).count).toBe(40);
  });

  it.each([{ role: "frame" }, { delayMs: 10 }])(
    "lets a recording with %o go further, but not for ever",
    async (standard) => {
      const reader = readerOf(99, { readMetadata: async () => IIOMetadata.of(standard) });
      expect(await numAccepted((index) => reader.checkExpansion(index))).toEqual({ count: 64, error: refusal });
    },
  );

  it("lets the codec spend in advance", async () => {
    const reader = readerOf(1, { checkExpansion: ({ width }, { spend }) => spend({ bytes: width * 101 }) });
    await expect(reader.checkExpansion(0)).rejects.toEqual(refusal);
  });
});

it("reads any number of pages from one reader, any number of times", async () => {
  const reader = readerOf(30);
  for (let i = 0; i < 60; i++) expect((await reader.read(i % 30)).width).toBe(10);
});

describe("spend", () => {
  const spending = (expense) => readerOf(1, { readMetadata: ({ spend }) => spend(expense) }).getImageMetadata(0);

  it.each([
    [1000, {}],
    [4000, { discount: 4 }],
    [500, { fileBytes: 50 }],
    [200, { fileBytes: 0 }],
  ])("allows %i bytes and no more with %o", async (bytes, terms) => {
    await spending({ bytes, ...terms });
    await expect(spending({ bytes: bytes + 1, ...terms })).rejects.toEqual(refusal);
  });

  it("lets shared metadata pass its limit by 32 times the file", async () => {
    let imageIndex = 0;
    const readMetadata = ({ spend }) => spend({ kind: "metadata", imageIndex: imageIndex++, bytes: 500 });
    const reader = readerOf(20, { readMetadata });
    expect(await numAccepted((index) => reader.getImageMetadata(index))).toEqual({
      count: 8,
      error: failure("LIMIT_EXCEEDED", /limits\.maxMetadataBytes/),
    });
  });
});
