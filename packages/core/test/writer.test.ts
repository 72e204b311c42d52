import { describe, expect, it } from "vitest";
import { BufferedImage, ByteArrayImageOutputStream, IIOMetadata, ImageWriteParam } from "../src/index.js";
import { failure, numbered, pick, RGB8, record, ToyWriter, toyIO } from "./fixtures.js";

const image = numbered(21, 40);
const io = toyIO();

function open(writer) {
  writer.setOutput(new ByteArrayImageOutputStream());
  return writer;
}

it("writes what a region, subsampling and bands pick", async () => {
  const param = {
    sourceRegion: { x: 2, y: 3, width: 90, height: 9 },
    sourceSubsampling: { x: 3, y: 2, offsetY: 1 },
    sourceBands: [2, 1, 0],
  };
  expect((await io.read(await io.encode(image, "TOY", param))).raster.data).toEqual(pick(image, param));
});

it("writes any object that gives rectangles, and passes on its errors untouched", async () => {
  const rendered = { width: 21, height: 40, type: RGB8, getData: (area) => image.getData(area) };
  expect(await io.encode(rendered, "toy")).toEqual(await io.encode(image, "toy"));
  await expect(io.encode({ ...rendered, getData: () => Promise.reject("mine") }, "toy")).rejects.toBe("mine");
  await expect(io.encode({ width: 1, height: 1, data: [] }, "toy")).rejects.toEqual(
    failure("ILLEGAL_ARGUMENT", /BufferedImage\.from/),
  );
});

it("warns of everything that it leaves out", async () => {
  const deep = BufferedImage.from({ width: 1, height: 1, data: Uint16Array.of(0, 0, 65535, 32768) });
  const codes = [];
  const param = { progressive: true, metadata: { orientation: 6 }, onWarning: ({ code }) => codes.push(code) };
  expect([...(await io.encode(deep, "toy", param)).subarray(12)]).toEqual([127, 127, 255]);
  expect(codes.sort()).toEqual(["alpha-flattened", "depth-reduced", "option-ignored", "orientation-dropped"]);
});

it("ends with one event, and never passes half a file off as whole", async () => {
  const writer = open(new ToyWriter());
  const events = record(writer);
  const onProgress = ({ source }) => source.abort();
  await writer.write(image, { onProgress });
  await writer.write(null, { image });
  expect(events.filter((name) => name !== "imageProgress")).toEqual([
    "imageStarted",
    "writeAborted",
    "imageStarted",
    "imageComplete",
  ]);
  await expect(io.encode(image, "toy", { onProgress })).rejects.toEqual(failure("ILLEGAL_STATE", /aborted/));
});

it("refuses the optional operations that its codec lacks", async () => {
  await expect(new ToyWriter().canInsertImage(0)).rejects.toEqual(failure("ILLEGAL_STATE"));
  const writer = open(new ToyWriter());
  expect([writer.canWriteSequence(), await writer.canRemoveImage(0), await writer.canWriteEmpty()]).toEqual([
    false,
    false,
    false,
  ]);
  for (const attempt of [
    writer.prepareWriteSequence(),
    writer.writeInsert(0, image),
    writer.write({ raster: image.raster }),
  ]) {
    await expect(attempt).rejects.toEqual(failure("UNSUPPORTED"));
  }
});

describe("a codec with sequences and an editor", () => {
  class Album extends ToyWriter {
    log = [];
    startSequence = async () => ({
      encode: async (job) => this.log.push(job.width),
      end: async () => this.log.push("end"),
    });
    openEditor = async () => ({
      numImages: 2,
      insert: async (index, job) => this.log.push({ index, isBlank: job.isBlank }),
      editPixels: async () => ({
        ...{ width: 10, height: 10, type: RGB8, end: async () => {} },
        replace: async (job, position) => this.log.push({ ...position, data: (await job.getRows(0, job.height)).data }),
      }),
    });
  }

  it("gets the calls of a sequence only in their order", async () => {
    const writer = open(new Album());
    await expect(writer.writeToSequence(image)).rejects.toEqual(failure("ILLEGAL_STATE"));
    await writer.prepareWriteSequence(IIOMetadata.of());
    await expect(writer.write(image)).rejects.toEqual(failure("ILLEGAL_STATE"));
    await Promise.all([
      writer.writeToSequence(image),
      writer.writeToSequence(numbered(2, 2)),
      writer.endWriteSequence(),
    ]);
    expect(writer.log).toEqual([21, 2, "end"]);
  });

  it("gets checked indices", async () => {
    const writer = open(new Album());
    await expect(writer.writeInsert(3, image)).rejects.toEqual(failure("INDEX_OUT_OF_BOUNDS"));
    await expect(writer.canRemoveImage(2)).rejects.toEqual(failure("INDEX_OUT_OF_BOUNDS"));
    await writer.prepareInsertEmpty(-1, RGB8, 4, 4);
    await expect(writer.endWriteEmpty()).rejects.toEqual(failure("ILLEGAL_STATE"));
    await writer.endInsertEmpty();
    expect(writer.log).toEqual([{ index: 2, isBlank: true }]);
  });

  it("gets replaced pixels clipped to the region and the image", async () => {
    const writer = open(new Album());
    await writer.prepareReplacePixels(0, { x: 7, y: 0, width: 9, height: 2 });
    await writer.replacePixels(image, { destinationOffset: { x: 5, y: 1 } });
    await expect(writer.replacePixels(image, { destinationOffset: { x: 0, y: 2 } })).rejects.toEqual(
      failure("ILLEGAL_ARGUMENT"),
    );
    await writer.endReplacePixels();
    expect(writer.log).toEqual([
      { x: 7, y: 1, data: pick(image, { sourceRegion: { x: 2, y: 0, width: 3, height: 1 } }) },
    ]);
  });
});

it("has a param that knows what the writer can do", () => {
  const param = new ImageWriteParam({ compressionTypes: ["lzw", "none"] });
  param.setCompressionType("LZW");
  expect(param.getCompressionMode()).toBe(ImageWriteParam.MODE_EXPLICIT);
  expect(() => param.setCompressionType("zip")).toThrow(failure("ILLEGAL_ARGUMENT", /lzw, none/));
  expect(() => param.setCompressionQuality(85)).toThrow(failure("ILLEGAL_ARGUMENT"));
  expect(() => param.setTiling(16, 16)).toThrow(failure("UNSUPPORTED"));
  param.setCompressionMode(ImageWriteParam.MODE_DISABLED);
  expect(param.getCompressionType()).toBe("none");
});
