import { readFileSync } from "node:fs";
import { convert, join } from "@scanline/convert";
import { BufferedImage } from "@scanline/core";
import { expect, it } from "vitest";
import { io } from "../src/io.js";
import { choose, colorAppears, describeViewer, enterUrl, status } from "./driver.js";
import { BLUE, flat, GREEN, gray, RED, sequence } from "./images.js";

const [LEFT, RIGHT] = [-20, 20].map((x) => ({ x, y: 0 }));

/** Heights in metres, in stripes from left to right. */
function heights(stripes, width, height) {
  const row = (x) => stripes[Math.floor((x / width) * stripes.length)];
  return BufferedImage.from({
    width,
    height,
    channels: 1,
    data: new Float32Array(width * height).map((_, i) => row(i % width)),
  });
}

/** Waits until the stage shows its checkerboard, which is dark and bluish. */
const checkersAppear = (page, { x }) =>
  page.waitForFunction((x) => {
    const stage = document.getElementById("stage");
    const { data } = stage.getContext("2d").getImageData(stage.width / 2 + x, stage.height / 2, 1, 1);
    return ["25,27,39,255", "33,36,51,255"].includes(data.join());
  }, x);

describeViewer("the viewer's pictures", (site, openViewer) => {
  it("opens AVIF, an animated WebP and an icon, and saves as WebP", async () => {
    const page = await openViewer();
    await choose(page, "gray.avif", await io.encode(flat(gray(128)), "avif", { compressionQuality: 1 }));
    await colorAppears(page, gray(128));

    const stills = await Promise.all([RED, GREEN, BLUE].map((color) => io.encode(flat(color), "png")));
    await choose(page, "three.webp", (await join(stills, null, { format: "webp", compression: "lossless" })).bytes);
    for (const color of [RED, GREEN, BLUE]) {
      await colorAppears(page, color);
      await status(page, "Ready");
      await page.keyboard.press(".");
    }

    await choose(page, "icon.ico", (await convert(stills[1], null, { format: "ico", sizes: [16, 64, 32] })).bytes);
    await colorAppears(page, GREEN, RIGHT);
    await status(page, "Ready");
    expect(await page.isVisible("#pager")).toBe(false);
    await page.getByLabel("Format").selectOption("webp");
    const [saved] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Save" }).click(),
    ]);
    expect(await io.read(readFileSync(await saved.path()))).toMatchObject({ width: 64, height: 64 });
  });

  it("converts colours to sRGB", async () => {
    const page = await openViewer();
    await choose(page, "linear.png", await io.encode(flat(gray(55)), "png", { metadata: { gamma: 1 } }));
    await colorAppears(page, gray(128));
  });

  it("stretches measurements, and shows no-data and masks as transparency", async () => {
    const page = await openViewer();
    const metadata = { noData: -9999 };
    await choose(page, "dem.tif", await io.encode(heights([-9999, 300, 800], 48, 48), "tiff", { metadata }));
    await colorAppears(page, gray(255), RIGHT);
    await colorAppears(page, gray(0));
    await checkersAppear(page, LEFT);
    expect(await page.textContent("#facts")).toContain("300 to 800");

    const data = new Uint8Array(64 * 48).map((_, i) => (i % 64 < 32 ? 255 : 0));
    const mask = BufferedImage.from({ width: 64, height: 48, channels: 1, data });
    const paramOf = (index) => (index === 1 ? { metadata: { role: "mask" } } : {});
    await choose(page, "masked.tif", await sequence("tiff", [flat(RED), mask, flat(BLUE)], paramOf));
    await colorAppears(page, RED, LEFT);
    await checkersAppear(page, RIGHT);
    await status(page, "Ready");
    await page.keyboard.press(".");
    await colorAppears(page, BLUE);
    expect(await page.textContent("#position")).toBe("2 / 2");
  });

  it("zooms a Cloud Optimized GeoTIFF with one range, and reads only the level that it needs", async () => {
    const plain = await io.encode(heights([100, 200, 600], 4096, 2048), "tiff", { compressionType: "none" });
    const { bytes } = await convert(plain, null, { format: "tiff", pyramid: true, compression: "none" });
    const page = await openViewer();
    await enterUrl(page, site.serve("cog.tif", bytes));
    await colorAppears(page, gray(255), { x: 300, y: 0 });
    await status(page, "Ready");
    expect(site.bytesSent.get("cog.tif")).toBeLessThan(bytes.length / 10);
    for (const key of "1++++++++++") await page.keyboard.press(key);
    await page.locator("#zoom", { hasText: "3200%" }).waitFor();
    await status(page, "Ready");
    await colorAppears(page, gray(51));
    expect(site.bytesSent.get("cog.tif")).toBeLessThan(bytes.length / 3);
    expect(await page.isVisible("#pager")).toBe(false);
  });
});
