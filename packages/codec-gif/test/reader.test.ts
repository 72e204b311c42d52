import { noise, visibleRGBA8 } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import {
  application,
  control,
  extension,
  gifFile,
  image,
  io,
  loop,
  paletteType,
  readFrames,
  subBlocks,
} from "./files.js";

const _ = null;
/** The index of each pixel, which the test palette has as its red, or null where it is transparent. */
const shown = (picture) => {
  const rgba = visibleRGBA8(picture);
  return Array.from({ length: rgba.length / 4 }, (_, i) => (rgba[i * 4 + 3] ? rgba[i * 4] : null));
};
const picturesOf = async (bytes) => (await readFrames(bytes)).images.map(shown);
const comment = (text, encoding = "utf8") => extension(0xfe, Buffer.from(text, encoding));

describe("frames", () => {
  it.each([
    [0, [5, 4, 3]],
    [1, [5, 4, 3]],
    [2, [5, _, _]],
    [3, [5, 2, 3]],
    [4, [5, 2, 3]],
  ])("follows disposal method %i", async (disposal, last) => {
    const second = [...control({ disposal, transparent: 0 }), ...image([4, 0], { x: 1 })];
    expect(await picturesOf(gifFile({ width: 3 }, image([1, 2, 3]), second, image([5])))).toEqual([
      [1, 2, 3],
      [1, 4, 3],
      last,
    ]);
  });

  it("enlarges the canvas for the first frame, clips later ones, and passes over empty ones", async () => {
    const bytes = gifFile({ width: 0 }, image([1], { x: 1 }), image([2, 3], { x: 1 }), image([]));
    const { images, warnings } = await readFrames(bytes);
    expect([images.map(shown), warnings]).toEqual([
      [
        [_, 1],
        [_, 2],
        [_, 2],
      ],
      ["canvas-enlarged"],
    ]);
  });

  it("keeps the palette of a still, and of a stored frame", async () => {
    expect(String((await io.read(gifFile({ width: 1 }, image([1])))).type)).toBe("3-bit palette");
    const bytes = gifFile(
      { width: 3 },
      image([1, 2, 3]),
      control({ disposal: 2, transparent: 7 }),
      image([4], { x: 2 }),
    );
    expect(String((await io.read(bytes)).type)).toBe("8-bit rgb with alpha");
    const stored = await io.read(bytes, { imageIndex: 1, composite: false });
    expect([...stored.raster.data]).toEqual([4]);
    expect(stored.metadata.standard.frame).toEqual({ x: 2, y: 0, disposal: "background", blend: "over" });
  });

  it("finds the second frame down a pipe, unless a listener waits for the first", async () => {
    const bytes = gifFile({ width: 5000 }, image(Array(5000).fill(1)), image([2]));
    const plain = await io.read(new Blob([bytes]).stream());
    const reader = await io.createImageReader(await io.createImageInputStream(new Blob([bytes]).stream()));
    reader.addIIOReadUpdateListener({ imageUpdate() {} });
    const watched = await reader.read(0);
    expect([plain.type.colorSpace, watched.type.colorSpace]).toEqual(["rgb", "palette"]);
    expect(shown(watched)).toEqual(shown(plain));
  });

  it("reports progress while a still comes down a pipe", async () => {
    const bytes = await io.encode(noise(400, 400, { colorSpace: "gray" }), "gif");
    let numSent = 0;
    const pull = (pipe) => {
      pipe.enqueue(bytes.slice(numSent, numSent + 2000));
      numSent += 2000;
      if (numSent >= bytes.length) pipe.close();
    };
    const sentAtReports = [];
    await io.read(new ReadableStream({ pull }), { onProgress: () => sentAtReports.push(numSent) });
    expect(new Set(sentAtReports.filter((count) => count < bytes.length)).size).toBeGreaterThanOrEqual(10);
  });

  it("counts frames only when it may search", async () => {
    const reader = await io.createImageReader(
      await io.createImageInputStream(gifFile({ width: 1 }, image([1]), image([2]))),
    );
    expect([await reader.getNumImages(false), await reader.getNumImages(true)]).toEqual([-1, 2]);
  });

  it("frees a forward-only pipe as it goes", async () => {
    const bytes = gifFile({ width: 2 }, ...Array.from({ length: 500 }, (_, i) => image([i % 8], { x: i % 2 })));
    const input = await io.createImageInputStream(new Blob([bytes]).stream());
    const reader = await io.createImageReader(input);
    reader.setInput(input, true);
    const pictures = [];
    for await (const { image } of reader.readAll()) pictures.push(shown(image));
    expect([pictures.length, pictures[499]]).toEqual([500, [2, 3]]);
    expect(input.getFlushedPosition()).toBeGreaterThan(bytes.length - 50);
  });

  it("leaves the stream after the trailer", async () => {
    const bytes = await io.encode(noise(30, 30, paletteType(8)), "gif");
    const input = await io.createImageInputStream(Buffer.concat([bytes, bytes]));
    await io.read(input);
    expect(input.getStreamPosition()).toBe(bytes.length);
  });
});

describe("damage", () => {
  const still = gifFile({ width: 2 }, image([1, 2]));

  it.each([
    ["missing-trailer", still.subarray(0, -1)],
    ["missing-trailer", still.subarray(0, -2)],
    ["junk-after-frame", gifFile({ width: 2 }, image([1, 2]), [0x99])],
    ["stray-bytes", gifFile({ width: 2 }, [0, 0], image([1, 2]))],
  ])("survives with the warning %s", async (code, bytes) => {
    const { images, warnings } = await readFrames(bytes);
    expect([images.map(shown), warnings]).toEqual([[[1, 2]], [code]]);
  });

  it("takes a transparent index past the table, and shows other such indices as the first colour", async () => {
    expect(await picturesOf(gifFile({ width: 3, depth: 1 }, control({ transparent: 5 }), image([1, 5, 9])))).toEqual([
      [1, _, 0],
    ]);
  });

  it("shows a file without colour tables from black and white", async () => {
    const { images, warnings } = await readFrames(gifFile({ width: 2, depth: 0 }, image([0, 1])));
    expect([shown(images[0]), warnings]).toEqual([[0, 255], ["missing-color-table"]]);
  });

  it.each([
    ["an early end code", [1, 2, 3, 17]],
    ["too few codes", [1, 2, 3]],
    ["an undefined code", [1, 2, 3, 30]],
  ])("refuses %s, or gives the whole rows with allowPartial", async (_name, codes) => {
    const bytes = gifFile({ width: 2, height: 2 }, image(codes, { width: 2, height: 2 }));
    await expect(io.read(bytes)).rejects.toMatchObject({ code: "CORRUPT" });
    expect([...(await io.read(bytes, { allowPartial: true })).raster.data]).toEqual([1, 2, 0, 0]);
  });

  it("refuses a file without an image, and a vast canvas", async () => {
    await expect(io.read(gifFile({ width: 1 }))).rejects.toThrow(/no image/);
    await expect(io.read(gifFile({ width: 65535, height: 65535 }, image([1])))).rejects.toThrow(/maxImageBytes/);
  });
});

describe("metadata", () => {
  const standardOf = async (...blocks) =>
    (await readFrames(gifFile({ width: 1 }, ...blocks))).images.map(({ metadata }) => metadata.standard);

  it("counts plays, not repeats", async () => {
    const playsOf = async (...blocks) =>
      (await standardOf(...blocks, image([1]), image([2]))).map(({ loopCount }) => loopCount);
    expect([await playsOf(loop(0)), await playsOf(loop(2)), await playsOf()]).toEqual([
      [0, 0],
      [3, 3],
      [1, 1],
    ]);
    expect(await standardOf(image([1]))).toEqual([{}]);
  });

  it("gives comments to the frame after them, or to the last", async () => {
    const frames = await standardOf(
      comment("größe"),
      image([1]),
      control({ delay: 7 }),
      image([2]),
      comment("café", "latin1"),
    );
    expect(frames).toEqual([
      { role: "frame", loopCount: 1, text: [{ keyword: "Comment", value: "größe" }] },
      { role: "frame", loopCount: 1, text: [{ keyword: "Comment", value: "café" }], delayMs: 70 },
    ]);
  });

  it("reads XMP that is stored in sub-blocks", async () => {
    const xmp = `<x>${"long ".repeat(99)}</x>`;
    expect(await standardOf(application("XMP DataXMP", subBlocks(Buffer.from(xmp))), image([1]))).toEqual([{ xmp }]);
  });

  it("limits its size, unless it is ignored", async () => {
    const bytes = gifFile({ width: 1 }, comment("x".repeat(2000)), image([1]));
    const limits = { maxMetadataBytes: 1000 };
    await expect(io.read(bytes, { limits })).rejects.toThrow(/maxMetadataBytes/);
    expect(shown(await io.read(bytes, { limits, ignoreMetadata: true }))).toEqual([1]);
  });
});
