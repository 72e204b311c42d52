import { describe, expect, it } from "vitest";
import { ByteArrayImageOutputStream, createImageIO, ImageWriteParam } from "../src/index.js";
import { failure, numbered, ToyReader, ToyWriter, toyPlugin } from "./fixtures.js";

const image = numbered(3, 2);

describe("a param made for another writer", () => {
  const seen = [];
  class Packer extends ToyWriter {
    capabilities = { compressionTypes: ["none", "rle"] };
    encode(job) {
      seen.push([job.param.compressionType ?? null, job.param.compressionQuality]);
      return super.encode(job);
    }
  }
  const io = createImageIO({ plugins: toyPlugin("toy", {}, { ToyReader, ToyWriter: Packer }) });

  function direct(param) {
    const writer = new Packer();
    writer.setOutput(new ByteArrayImageOutputStream());
    return writer.write(image, param);
  }

  describe.each([
    ["ImageIO", (param) => io.encode(image, "toy", param)],
    ["a writer", direct],
  ])("given to %s", (_name, write) => {
    it.each([
      ["LZW", null, ["option-ignored"]],
      ["RLE", "rle", []],
    ])("is used as far as %s fits", async (type, used, expectedCodes) => {
      const param = new ImageWriteParam({ compressionTypes: ["lzw", "rle"] });
      param.setCompressionType(type);
      param.setCompressionQuality(0.5);
      const codes = [];
      param.onWarning = ({ code, warning }) => warning.includes("compressionType") && codes.push(code);
      await write(param);
      expect([seen.pop(), codes]).toEqual([[used, 0.5], expectedCodes]);
    });

    it("does not excuse a type that no writer has accepted", async () => {
      for (const param of [{}, new ImageWriteParam()]) {
        param.compressionType = "lzv";
        await expect(write(param)).rejects.toEqual(failure("ILLEGAL_ARGUMENT", /none, rle/));
      }
    });
  });
});

it.each([
  ["flushes a cache", true, false, 4],
  ["leaves a cache alone for a file that can be edited", true, true, 0],
  ["leaves a stream that holds nothing back able to seek", false, false, 0],
])("prepareWriteSequence %s", async (_what, isCached, isEditable, flushed) => {
  const writer = Object.assign(new ToyWriter(), { startSequence: async () => ({}) });
  if (isEditable) writer.openEditor = async () => ({});
  const output = Object.assign(new ByteArrayImageOutputStream(), { isCached: () => isCached });
  await output.writeInt(1);
  writer.setOutput(output);
  await writer.prepareWriteSequence();
  expect([output.getFlushedPosition(), output.getStreamPosition()]).toEqual([flushed, 4]);
});
