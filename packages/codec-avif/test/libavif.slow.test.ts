import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  describeShared,
  describeWithPrograms,
  differenceOf,
  picture,
  readFormatManifest,
  sharedPath,
  visibleRGBA8,
} from "@scanline/testing";
import { afterAll, expect, it } from "vitest";
import { io, LOSSLESS, RGBA, TILING } from "./files.js";

const folder = mkdtempSync(join(tmpdir(), "scanline-avif-"));
afterAll(() => rmSync(folder, { recursive: true }));
const [AVIF, PNG] = [join(folder, "a.avif"), join(folder, "a.png")];

/** For a full-range file, ask for 16 bits: avifdec then computes exactly. At 8 bits it uses libyuv's fixed point. */
async function expectAsLibavif(path, depth) {
  execFileSync("avifdec", [...(depth ? ["--depth", depth] : []), "--png-compress", "0", path, PNG]);
  const reader = await io.createImageReader(await io.createImageInputStream(readFileSync(path)));
  const [ours, theirs] = [await reader.read(0), await io.read(readFileSync(PNG))];
  const [a, b] = [visibleRGBA8(ours), visibleRGBA8(theirs)];
  expect(differenceOf(a, b).mean).toBeLessThan(0.5);
  // We upsample each tile's chroma alone, and libyuv does not interpolate the last column of an odd width.
  const [tileWidth, tileHeight] = [await reader.getTileWidth(0), await reader.getTileHeight(0)];
  const isAtSeam = (at, side, size) => at > 0 && at < size - 1 && (at + 1) % side < 2;
  const isComparable = (_, index) => {
    const [x, y] = [(index >> 2) % ours.width, Math.floor(index / 4 / ours.width)];
    const isOddEdge = x === ours.width - 1 && ours.width % 2 === 1;
    return !isOddEdge && !isAtSeam(x, tileWidth, ours.width) && !isAtSeam(y, tileHeight, ours.height);
  };
  expect(differenceOf(a.filter(isComparable), b.filter(isComparable)).max).toBeLessThanOrEqual(depth ? 1 : 2);
}

describeWithPrograms(["avifdec", "avifenc"], "beside libavif", () => {
  it.each([
    ["the defaults", {}],
    ["no loss", LOSSLESS],
    ["12 bits in 4:2:2", { avif: { bitDepth: 12, chromaSubsampling: "4:2:2" } }],
    ["a grid and an orientation", { tiling: TILING, metadata: { orientation: 7, xmp: "<x/>" } }],
  ])("writes files with %s that it reads", async (_name, param) => {
    for (const image of [picture(130, 70, RGBA), picture(65, 67), picture(67, 65, { colorSpace: "gray" })]) {
      writeFileSync(AVIF, await io.encode(image, "avif", param));
      await expectAsLibavif(AVIF, "16");
    }
  });

  it.each([
    "-y 400 -r limited",
    "-y 420 -r limited --cicp 1/13/1 -d 10",
    "-y 444 --cicp 1/13/8",
    "-y 422 --cicp 12/13/12 -d 12",
    "-y 444 --grid 2x1",
    "-c rav1e -y 420",
    "-y 420 -a film-grain-test=1",
  ])("reads what it writes with %s", async (flags) => {
    writeFileSync(PNG, await io.encode(picture(140, 76, RGBA), "png"));
    execFileSync("avifenc", ["-s", "6", ...flags.split(" "), PNG, AVIF], { stdio: "pipe" });
    await expectAsLibavif(AVIF);
  });

  it("reads the first frame of a sequence, with its alpha, when the still image is gone", async () => {
    writeFileSync(PNG, await io.encode(picture(40, 30, RGBA), "png"));
    execFileSync("avifenc", [PNG, PNG, AVIF], { stdio: "pipe" });
    const file = readFileSync(AVIF);
    const still = await io.read(file);
    file.write("free", file.indexOf("meta"));
    expect((await io.read(file)).raster.data).toEqual(still.raster.data);
  });

  describeShared("the public files", () => {
    for (const { file } of readFormatManifest("avif"))
      it(file, () => expectAsLibavif(sharedPath("formats", "avif", file)));
  });
});
