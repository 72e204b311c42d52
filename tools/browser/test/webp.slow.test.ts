import all from "@scanline/all";
import { createImageIO } from "@scanline/core";
import { encodeSequence, noise, readImages, visibleRGBA8 } from "@scanline/testing";
import { afterAll, beforeAll, expect, it } from "vitest";
import { describeInChromium, Site } from "../src/index.js";

const io = createImageIO({ plugins: [all].flat(), discovery: false });

/** Noise with one square changed: opaque in frame 1, and invisible in frame 2. */
function frameAt(index) {
  const image = noise(21, 13, { colorSpace: "rgb", alpha: "straight" });
  const { data } = image.raster;
  for (let i = 3; i < data.length; i += 4) data[i] = 255;
  for (let y = 3; index > 0 && y < 8; y++)
    data.fill(index === 1 ? 255 : 0, (y * 21 + 5 * index) * 4, (y * 21 + 5 * index + 3) * 4);
  return image;
}

/** Runs in the page. */
async function play(url) {
  const decoder = new ImageDecoder({ data: await (await fetch(url)).arrayBuffer(), type: "image/webp" });
  await decoder.tracks.ready;
  const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
  const frames = [];
  for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
    const { image } = await decoder.decode({ frameIndex });
    const context = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext("2d");
    context.drawImage(image, 0, 0);
    const pixels = context.getImageData(0, 0, image.displayWidth, image.displayHeight).data.join();
    frames.push({ delayMs: image.duration / 1000, pixels });
  }
  return { loopCount: repetitionCount + 1, frames };
}

describeInChromium("animated WebP", (open) => {
  const site = new Site();
  beforeAll(() => site.start({ "index.html": "<!doctype html>" }));
  afterAll(() => site.stop());

  it.each([
    ["gif", "lossless"],
    ["png", "lossy"],
  ])(
    "from %s, %s, plays with the pixels that we read, its delays and its loop count",
    async (format, compressionType) => {
      const timingOf = (index) => ({ delayMs: 50 * (index + 1), loopCount: 3 });
      const source = await encodeSequence(io, [0, 1, 2].map(frameAt), format, (index) => ({
        metadata: timingOf(index),
      }));
      const file = await encodeSequence(io, await readImages(io, source), "webp", () => ({ compressionType }));
      const frames = (await readImages(io, file)).map((image, index) => ({
        delayMs: timingOf(index).delayMs,
        pixels: visibleRGBA8(image).join(),
      }));
      const page = await open(site.urlOf("index.html"));
      expect(await page.evaluate(play, site.serve(`${format}.webp`, file))).toEqual({ loopCount: 3, frames });
    },
  );
});
