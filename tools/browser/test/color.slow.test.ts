import { readFileSync } from "node:fs";
import all from "@scanline/all";
import { createImageIO, IIOMetadata } from "@scanline/core";
import { describeShared, picture, sharedPath } from "@scanline/testing";
import { expect, it } from "vitest";
import { describeInChromium } from "../src/index.js";

const io = createImageIO({ plugins: [all].flat(), discovery: false });

/** The options that lose least, and the mean difference in levels that each format's own losses then allow. */
const TARGETS = {
  png: [{}, 1],
  bmp: [{}, 1],
  tiff: [{}, 1],
  ico: [{}, 1],
  webp: [{ compressionType: "lossless" }, 1],
  // A wide gamut magnifies the rounding of YCbCr.
  jpeg: [{ compressionQuality: 1, jpeg: { chromaSubsampling: "4:4:4" } }, 2],
  avif: [{ compressionQuality: 1, avif: { chromaSubsampling: "4:4:4" } }, 1.5],
  gif: [{ gif: { dither: false } }, 5],
};

async function shownIn(page, bytes) {
  const draw = async (bytes) => {
    const image = new Image();
    image.src = URL.createObjectURL(new Blob([Uint8Array.from(atob(bytes), (char) => char.charCodeAt(0))]));
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
    context.drawImage(image, 0, 0);
    return context.getImageData(0, 0, image.width, image.height).data.join();
  };
  const samples = await page.evaluate(draw, Buffer.from(bytes).toString("base64"));
  return samples.split(",").filter((_, i) => i % 4 < 3);
}

const meanDifference = (a, b) => a.reduce((sum, sample, i) => sum + Math.abs(sample - b[i]), 0) / a.length;

/** Converts `bytes` to every format, with and without metadata, and compares each file with `reference` on screen. */
async function expectSameLook(page, bytes, reference, ownError = 0) {
  const [image, expected] = [await io.read(bytes), await shownIn(page, reference)];
  for (const [format, [options, tolerance]] of Object.entries(TARGETS)) {
    for (const metadata of [undefined, null]) {
      let output = await io.encode(image, format, { ...options, metadata });
      // Chromium shows no TIFF, so that is converted once more.
      if (format === "tiff") output = await io.encode(await io.read(output), "png");
      const difference = meanDifference(await shownIn(page, output), expected);
      expect
        .soft(difference, `${format}${metadata === null ? " without metadata" : ""}`)
        .toBeLessThan(tolerance + ownError);
    }
  }
}

describeInChromium("a conversion keeps the look", (open) => {
  it.each([
    ["PQ", { cicp: { primaries: 9, transfer: 16 } }],
    ["HLG", { cicp: { primaries: 9, transfer: 18 } }],
    ["BT.709", { cicp: { primaries: 1, transfer: 1 } }],
    ["a gamma of 1.8", { gamma: 1 / 1.8 }],
  ])("of %s", async (_, standard) => {
    const image = picture(48, 32, { colorSpace: "rgb", bitsPerSample: 16 });
    const bytes = await io.encode(image, "png", { metadata: IIOMetadata.of(standard) });
    await expectSameLook(await open("about:blank"), bytes, bytes);
  });

  describeShared("of the shared case", () => {
    // Chromium shows no TIFF and applies no CMYK profile, so those are compared with their references.
    it.each([
      ["p3.jpg", "p3.jpg"],
      ["linear-gama.png", "linear-gama.png"],
      ["p3-cicp.png", "p3-cicp.png"],
      ["prophoto.tif", "source.png"],
      // The program that wrote this file rounded a* and b* down, which costs a level on average.
      ["lab.tif", "source.png", 1],
      ["cmyk-profile.jpg", "cmyk-profile.ref.png"],
    ])("%s", async (name, referenceName, ownError = 0) => {
      const [bytes, reference] = [name, referenceName].map((file) => readFileSync(sharedPath("cases", file)));
      await expectSameLook(await open("about:blank"), bytes, reference, ownError);
    });
  });
});
