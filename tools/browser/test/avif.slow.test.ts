import plugins from "@scanline/all";
import { createImageIO } from "@scanline/core";
import { differenceOf, picture } from "@scanline/testing";
import { afterAll, beforeAll, expect, it } from "vitest";
import { describeInChromium, Site } from "../src/index.js";

const io = createImageIO({ plugins });
const site = new Site();
beforeAll(() => site.start({ "index.html": "<!doctype html>" }));
afterAll(() => site.stop());

async function shownByBrowser(url) {
  const image = new Image();
  image.src = url;
  await image.decode();
  const context = new OffscreenCanvas(image.naturalWidth, image.naturalHeight).getContext("2d");
  context.fillStyle = "white";
  context.fillRect(0, 0, image.naturalWidth, image.naturalHeight);
  context.drawImage(image, 0, 0);
  return [...context.getImageData(0, 0, image.naturalWidth, image.naturalHeight).data];
}

const onWhite = (rgba) =>
  Array.from(rgba, (value, i) => (i % 4 === 3 ? 255 : 255 - ((255 - value) * rgba[i | 3]) / 255));

/** Debian's Chromium stretches partial alpha as if its range were limited, in avifenc's and sharp's files too. */
function withHardEdges(image) {
  const { data, numBands } = image.raster;
  if (image.type.alpha === "none") return image;
  for (let i = numBands - 1; i < data.length; i += numBands) data[i] = data[i] < 100 ? 0 : 255;
  return image;
}

const CASES = [
  [{ colorSpace: "rgb" }, {}],
  [{ colorSpace: "gray", alpha: "straight" }, {}],
  [
    { colorSpace: "rgb", alpha: "straight" },
    { compressionType: "lossless", metadata: { orientation: 5 } },
  ],
  [{ colorSpace: "rgb", bitsPerSample: 16 }, { metadata: { orientation: 6, xmp: "<x/>" } }],
  [{ colorSpace: "rgb", alpha: "straight" }, { tiling: { tileWidth: 64, tileHeight: 64 } }],
  [{ colorSpace: "rgb" }, { metadata: { cicp: { primaries: 12, transfer: 13 } } }],
];

describeInChromium("AVIF files that we write", (open) => {
  it("show in Chromium as we read them", async () => {
    const page = await open(site.urlOf("index.html"));
    for (const [index, [type, param]] of CASES.entries()) {
      const file = await io.encode(withHardEdges(picture(71, 34, type)), "avif", param);
      const shown = await page.evaluate(shownByBrowser, site.serve(`${index}.avif`, file));
      const ours = (await io.read(file, { autoOrient: true, color: "srgb" })).toRGBA8();
      expect(differenceOf(shown, onWhite(ours)).mean, `case ${index}`).toBeLessThan(1);
    }
  });
});
