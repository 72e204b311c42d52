import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { convert, info } from "@scanline/convert";
import { createImageIO } from "@scanline/core";
import { picture } from "@scanline/testing";
import sharp from "sharp";
import { beforeAll, expect, it } from "vitest";
import { CODECS, RELEASE, ROOT } from "../src/release.js";
import { describeReleased } from "./support.js";

const QOI = join(RELEASE, "examples/codec-qoi");
const [WIDTH, HEIGHT] = [40, 30];

function expectNodeToPass(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: QOI, encoding: "utf8" });
  expect(status, stdout + stderr).toBe(0);
}

const rgbOf = (file, options) => sharp(file, options).removeAlpha().toColourspace("srgb").raw().toBuffer();
const meanDifference = (a, b) => a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0) / b.length;

describeReleased("the released plug-ins", () => {
  const pixels = picture(WIDTH, HEIGHT).raster.data;
  const source = () => sharp(pixels, { raw: { width: WIDTH, height: HEIGHT, channels: 3 } });
  let io;
  const to = async (format, file, options) => (await convert(file, null, { io, format, ...options })).bytes;

  beforeAll(async () => {
    // The example is compiled against today's declarations, which must still fit its source.
    expectNodeToPass(join(ROOT, "tools/compat/node_modules/typescript/bin/tsc"));
    const folders = [...[...CODECS, "stream-memory"].map((name) => join(RELEASE, "packages", name)), QOI];
    const modules = await Promise.all(folders.map((folder) => import(join(folder, "dist/index.js"))));
    io = createImageIO({ plugins: modules.map((module) => module.default), discovery: false });
  });

  it("all load", async () => {
    expect(await io.registry.getProblems()).toEqual([]);
    const writers = await io.registry.getServiceProviders("writer");
    expect(writers.map(({ origin }) => origin.version)).toEqual(Array(CODECS.length + 1).fill("1.0.0"));
  });

  it("include the QOI example, which passes its contract", () => expectNodeToPass("--test", "test/contract.test.js"));

  it.each([
    ["bmp", 0],
    ["png", 0],
    ["tiff", 0],
    ["qoi", 0],
    ["gif", 12],
    ["jpeg", 12],
    ["webp", 12],
  ])("convert to %s and back", async (format, tolerance) => {
    const file = await to(format, await source().png().toBuffer());
    expect(await info(file, { io })).toMatchObject({ format, width: WIDTH, height: HEIGHT });
    expect(meanDifference(await rgbOf(await to("png", file)), pixels)).toBeLessThanOrEqual(tolerance);
  });

  it("convert to wbmp and back", async () => {
    const bilevel = await source().threshold().png().toBuffer();
    expect(await rgbOf(await to("png", await to("wbmp", bilevel)))).toEqual(await rgbOf(bilevel));
  });

  it("turn a photo upright for a format without an orientation", async () => {
    const photo = await source().withMetadata({ orientation: 6 }).jpeg().toBuffer();
    expect(await info(await to("qoi", photo), { io })).toMatchObject({ width: HEIGHT, height: WIDTH });
  });

  it("keep the frames and delays of an animation, although they declare no roles", async () => {
    const raw = { width: WIDTH, height: HEIGHT, channels: 3, pageHeight: HEIGHT / 3 };
    const gif = await sharp(pixels, { raw })
      .gif({ delay: [50, 100, 150] })
      .toBuffer();
    const again = await to("gif", await to("png", gif));
    expect(await sharp(again, { animated: true }).metadata()).toMatchObject({ pages: 3, delay: [50, 100, 150] });
    expect(await rgbOf(await to("tiff", gif), { pages: -1 })).toEqual(await rgbOf(gif, { pages: -1 }));
  });

  it("take their own options, although they declare none", async () => {
    const jpeg = await to("jpeg", await source().png().toBuffer(), { jpeg: { chromaSubsampling: "4:4:4" } });
    expect((await sharp(jpeg).metadata()).chromaSubsampling).toBe("4:4:4");
  });
});
