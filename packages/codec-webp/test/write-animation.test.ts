import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BufferedImage, ByteArrayImageOutputStream, ImageTypeSpecifier } from "@scanline/core";
import { describeWithPrograms, encodeSequence, noise, picture, readImages } from "@scanline/testing";
import sharp from "sharp";
import { expect, it } from "vitest";
import { chunksOf, failure, framesBySharp, io, moving } from "./files.js";

const { RGBA8 } = ImageTypeSpecifier;
const write = (images, metadataOf = () => ({}), param = { compressionType: "lossless" }) =>
  encodeSequence(io, images, "webp", (index) => ({ ...param, metadata: metadataOf(index) }));
const rgbaOf = (images) => images.map((image) => image.toRGBA8());

/** The place and size of each stored frame. */
const areasOf = (file) =>
  chunksOf(file)
    .filter(([fourCC]) => fourCC === "ANMF")
    .map(([, data]) => [
      2 * data.readUIntLE(0, 3),
      2 * data.readUIntLE(3, 3),
      data.readUIntLE(6, 3) + 1,
      data.readUIntLE(9, 3) + 1,
    ]);

it("stores only what changed, from even positions, with the timing", async () => {
  const images = [...moving(16, 9, 3), moving(16, 9, 3)[2]];
  const file = await write(images, (index) => ({ delayMs: 100.4 * (index + 1), loopCount: 3 }));
  expect(await framesBySharp(file)).toEqual(rgbaOf(images));
  expect(await sharp(file).metadata()).toMatchObject({ loop: 3, delay: [100, 201, 301, 402] });
  expect(areasOf(file)).toEqual([
    [0, 0, 16, 9],
    [0, 2, 6, 4],
    [2, 2, 7, 4],
    [0, 0, 1, 1],
  ]);
});

it("leaves out the unchanged pixels of a lossless frame", async () => {
  const images = [noise(64, 64), noise(64, 64)];
  for (const at of [0, 64 * 64 * 3 - 1]) images[1].raster.data[at] ^= 0xff;
  const file = await write(images);
  expect(await framesBySharp(file)).toEqual(rgbaOf(images));
  expect(chunksOf(file).at(-1)[1].length).toBeLessThan(100);
});

it("keeps the length of an animation whose delays are not whole, and flags no alpha that it lacks", async () => {
  const file = await write(moving(16, 9, 3), () => ({ delayMs: 1000 / 30 }), {});
  expect((await sharp(file).metadata()).delay).toEqual([33, 34, 33]);
  expect(chunksOf(file)[0][1][0], "only the animation flag").toBe(0x02);
});

it("makes a lossless frame exact after a lossy one", async () => {
  const images = moving(16, 9, 2);
  const file = await encodeSequence(io, images, "webp", (index) => ({ compressionType: index ? "lossless" : "lossy" }));
  expect((await framesBySharp(file))[1]).toEqual(images[1].toRGBA8());
});

it("lets pixels become transparent, and pads a smaller image", async () => {
  const images = [noise(8, 8), noise(8, 8, RGBA8), noise(8, 4)];
  const padded = new Uint8ClampedArray(8 * 8 * 4);
  padded.set(images[2].toRGBA8());
  const [file, expected] = [await write(images), [...rgbaOf(images.slice(0, 2)), padded]];
  expect(await framesBySharp(file)).toEqual(expected);
  expect(rgbaOf(await readImages(io, file))).toEqual(expected);
});

it("writes lossy frames by default", async () => {
  const images = [picture(48, 40, RGBA8), picture(48, 40)];
  const file = await write(images, undefined, {});
  expect(Buffer.from(file).includes("VP8 ")).toBe(true);
  for (const [index, frame] of (await framesBySharp(file)).entries()) {
    const source = images[index].toRGBA8();
    const errorAt = (sample, i) => (source[i | 3] === 0 && i % 4 < 3 ? 0 : Math.abs(sample - source[i]));
    expect(frame.reduce((sum, sample, i) => sum + errorAt(sample, i), 0) / frame.length).toBeLessThan(5);
  }
});

it("takes the file's metadata from the first frame", async () => {
  const { icc } = await sharp(
    await sharp({ create: { width: 1, height: 1, channels: 3, background: "red" } })
      .withIccProfile("p3")
      .png()
      .toBuffer(),
  ).metadata();
  const metadata = { iccProfile: new Uint8Array(icc), orientation: 3, xmp: "<x/>!" };
  const file = await write(moving(16, 9, 2), () => metadata);
  expect(chunksOf(file).map(([fourCC]) => fourCC)).toEqual(["VP8X", "ICCP", "ANIM", "ANMF", "ANMF", "EXIF", "XMP "]);
  expect(await sharp(file).metadata()).toMatchObject({ icc, orientation: 3, xmp: Buffer.from("<x/>!") });
  expect((await io.read(file, { imageIndex: 1 })).metadata.standard).toMatchObject(metadata);
});

it("warns of a delay and a loop count that are too large", async () => {
  const warnings = [];
  const param = { onWarning: ({ warning }) => warnings.push(warning) };
  const file = await write([noise(2, 2)], () => ({ delayMs: 2 ** 24, loopCount: 2 ** 16 }), param);
  expect((await io.read(file)).metadata.standard).toMatchObject({ delayMs: 2 ** 24 - 1, loopCount: 2 ** 16 - 1 });
  expect(warnings).toEqual([expect.stringMatching(/loopCount/), expect.stringMatching(/delayMs/)]);
});

/** A row of pixels, in which a letter is a colour and a dot is transparent. */
function row(text) {
  const data = Uint8Array.from(
    [...text].flatMap((letter) => (letter === "." ? [0, 0, 0, 0] : [0, 0, letter.charCodeAt(0), 255])),
  );
  return BufferedImage.from({ width: text.length, height: 1, channels: 4, data });
}

it("keeps the placements that WebP has, and composites the others", async () => {
  const steps = [
    ["aaaaaa", 0, "none", "source", "aaaaaa"],
    ["b.b", 2, "background", "over", "aababa"],
    ["c", 1, "background", "over", "ac...a"],
    ["d", 4, "none", "over", "a...da"],
    ["e.e", 0, "previous", "source", "e.e.da"],
    ["f", 2, "none", "over", "a.f.da"],
    [".g", 4, "none", "source", "a.f..g"],
  ];
  const placements = steps.map(([, x, disposal, blend]) => ({ x, y: 0, disposal, blend }));
  const file = await write(
    steps.map(([text]) => row(text)),
    (index) => ({ frame: placements[index] }),
  );
  expect(await framesBySharp(file)).toEqual(rgbaOf(steps.map((step) => row(step[4]))));
  for (const imageIndex of [1, 6]) {
    const { metadata } = await io.read(file, { imageIndex, composite: false });
    expect(metadata.standard.frame).toEqual(placements[imageIndex]);
  }
});

it("copies an animation frame by frame, with its canvas", async () => {
  const frame = { x: 2, y: 0, disposal: "none", blend: "over" };
  const reader = await io.createImageReader(
    await io.createImageInputStream(
      await write([row("aaaaaa"), row("b")], (index) => ({ frame: { ...frame, x: 2 * index }, loopCount: 2 })),
    ),
  );
  const [writer, output] = [await io.createImageWriter("webp"), new ByteArrayImageOutputStream()];
  writer.setOutput(output);
  await writer.prepareWriteSequence(await reader.getStreamMetadata());
  await writer.writeToSequence(await reader.read(1, { composite: false }), { compressionType: "lossless" });
  await writer.endWriteSequence();
  const copy = await io.read(output.toBytes());
  expect([copy.toRGBA8(), copy.metadata.standard.loopCount]).toEqual([row("..b...").toRGBA8(), 2]);
});

it("refuses no frames, a frame outside the canvas and too large a canvas", async () => {
  await expect(write([])).rejects.toMatchObject(failure("ILLEGAL_STATE"));
  await expect(write([row("a"), row("bb")])).rejects.toMatchObject(failure("UNSUPPORTED", /canvas/));
  const placed = (index) => ({ frame: { x: 2 * index, y: 0, disposal: "none", blend: "over" } });
  await expect(write([row("aa"), row("b")], placed)).rejects.toMatchObject(failure("UNSUPPORTED", /canvas/));
  await expect(write([noise(16384, 1)])).rejects.toMatchObject(failure("UNSUPPORTED", /16383/));
});

describeWithPrograms(["webpinfo"], "libwebp's webpinfo", () => {
  it.each(["lossy", "lossless"])("finds no fault in a %s animation", async (compressionType) => {
    const folder = mkdtempSync(join(tmpdir(), "webp-"));
    try {
      const images = [...moving(17, 9, 2), noise(17, 9, RGBA8)];
      writeFileSync(join(folder, "a.webp"), await write(images, () => ({ xmp: "<x/>!" }), { compressionType }));
      const report = execFileSync("webpinfo", ["-diag", join(folder, "a.webp")], { encoding: "utf8", stdio: "pipe" });
      expect(report).toMatch(/No error detected/);
      expect(report).not.toMatch(/warning/i);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
