import all from "@scanline/all";
import { createImageIO } from "@scanline/core";
import { encodeSequence, noise } from "@scanline/testing";
import { afterAll, beforeAll, expect, it } from "vitest";
import { describeInChromium, Site } from "../src/index.js";

const io = createImageIO({ plugins: [all].flat(), discovery: false });

/** A canvas multiplies colours by alpha, so only opaque and invisible pixels come back exactly. */
function cutOut(side) {
  const image = noise(side, side, { colorSpace: "rgb", alpha: "straight" });
  const { data } = image.raster;
  for (let i = 0; i < data.length; i += 4) {
    if (data[i + 3] < 128) data.fill(0, i, i + 4);
    else data[i + 3] = 255;
  }
  return image;
}

describeInChromium("icons", (open) => {
  const site = new Site();
  beforeAll(() => site.start({ "index.html": "<!doctype html>" }));
  afterAll(() => site.stop());

  it("show their largest entry, as a bitmap and as PNG", async () => {
    const page = await open(site.urlOf("index.html"));
    for (const sides of [
      [16, 47, 32],
      [16, 256],
    ]) {
      const images = sides.map(cutOut);
      const url = site.serve(`${sides[1]}.ico`, await encodeSequence(io, images, "ico"));
      const shown = await page.evaluate(async (src) => {
        const image = Object.assign(new Image(), { src });
        await image.decode();
        const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
        context.drawImage(image, 0, 0);
        return context.getImageData(0, 0, image.width, image.height).data.join();
      }, url);
      expect(shown === images[1].raster.data.join()).toBe(true);
    }
  });
});
