import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BufferedImage } from "@scanline/core";
import { describeWithPrograms, encodeSequence, noise, picture, pixelsOf, readImages } from "@scanline/testing";
import { expect, it, onTestFinished } from "vitest";
import { ICO_METADATA } from "../src/index.js";
import { io, RGBA } from "./files.js";

const sizes = [noise(16, 16, RGBA), noise(33, 7), picture(256, 256, RGBA)];

it.each([
  [undefined, ["bmp", "bmp", "png"]],
  ["png", ["png", "png", "png"]],
  ["none", ["bmp", "bmp", "bmp"]],
])("writes several sizes with the compression %s", async (compressionType, encodings) => {
  const images = await readImages(io, await encodeSequence(io, sizes, "ico", () => ({ compressionType })));
  expect(images.map(pixelsOf)).toEqual(sizes.map(pixelsOf));
  expect(images.map(({ metadata }) => metadata.as(ICO_METADATA).native.encoding)).toEqual(encodings);
});

it("writes a mask for programs that ignore alpha, which also keeps a blank icon transparent", async () => {
  const alphas = (...values) => Uint8Array.from(values.flatMap((alpha) => [9, 9, 9, alpha]));
  const file = await io.encode(BufferedImage.from({ width: 2, height: 2, data: alphas(0, 255, 128, 127) }), "ico");
  expect([...file.subarray(-8)]).toEqual([0x40, 0, 0, 0, 0x80, 0, 0, 0]);
  const blank = BufferedImage.from({ width: 2, height: 1, data: alphas(0, 0) });
  expect((await io.read(await io.encode(blank, "ico"))).raster.data).toEqual(blank.raster.data);
});

it("refuses a side over 256, and an empty sequence", async () => {
  const error = { code: "UNSUPPORTED", message: expect.stringMatching(/257x1.*resize/) };
  await expect(io.encode(noise(257, 1), "ico")).rejects.toMatchObject(error);
  await expect(encodeSequence(io, [], "ico")).rejects.toMatchObject({ code: "ILLEGAL_STATE" });
});

describeWithPrograms(["icotool"], "icotool", () => {
  it("extracts every size that we write", async () => {
    const folder = mkdtempSync(join(tmpdir(), "scanline-ico-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [icon, extracted] = [join(folder, "a.ico"), join(folder, "a.png")];
    writeFileSync(icon, await encodeSequence(io, sizes, "ico"));
    for (const [index, image] of sizes.entries()) {
      execFileSync("icotool", ["--extract", `--index=${index + 1}`, "-o", extracted, icon]);
      expect(pixelsOf(await io.read(readFileSync(extracted)))).toBe(pixelsOf(image));
    }
  });
});
