import { readFileSync } from "node:fs";
import { ImageTypeSpecifier, Raster } from "@scanline/core";
import { noise, picture } from "@scanline/testing";
import { expect, it } from "vitest";
import { io } from "../src/io.js";
import { choose, colorAppears, describeViewer, enterUrl, status } from "./driver.js";
import { BLUE, flat, GREEN, gray, RED, sequence } from "./images.js";

/** A gray image in squares of 1024, each a shade lighter than the one to its left. */
const SHADE = 20;
const squares = (size) => ({
  width: size,
  height: size,
  type: ImageTypeSpecifier.GRAY8,
  async getData({ x, y, width, height }) {
    const row = Buffer.alloc(width).map((_, i) => SHADE * ((x + i) >> 10));
    return new Raster({ minX: x, minY: y, width, height, numBands: 1, data: Buffer.alloc(width * height, row) });
  },
});
const TILED = { compressionType: "none", tiling: { tileWidth: 256, tileHeight: 256 } };

describeViewer("the viewer", (site, openViewer) => {
  async function viewing(name, bytes) {
    const page = await openViewer();
    await choose(page, name, bytes);
    await page.locator("#facts dd").first().waitFor();
    await status(page, "Ready");
    return page;
  }

  it("shows a dropped file and its facts", async () => {
    const page = await openViewer();
    await page.evaluate(
      (bytes) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([Uint8Array.from(bytes)], "red.bmp"));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
      },
      [...(await io.encode(flat(RED), "bmp"))],
    );
    await colorAppears(page, RED);
    expect(await page.locator("#facts dd").allTextContents()).toEqual(["BMP", "64 × 48", "8-bit rgb"]);
  });

  it("paints a URL as it arrives, and keeps that part when cancelled", async () => {
    const image = noise(300, 300);
    image.raster.data.set(flat(RED, 300, 20).raster.data, 40 * 300 * 3);
    const download = site.serveStalled("slow.png", await io.encode(image, "png"));
    const page = await openViewer();
    await enterUrl(page, download.url);
    await colorAppears(page, RED, { x: 0, y: -100 });
    expect(await page.$eval("#progress", (bar) => bar.position)).toSatisfy((share) => share > 0.1 && share < 0.6);
    await page.getByRole("button", { name: "Cancel" }).click();
    await status(page, "Cancelled");
    await colorAppears(page, RED, { x: 0, y: -100 });
    await page.getByRole("button", { name: "Close the file" }).click();
    await download.abandoned;
  });

  it("paints a still GIF as it arrives", async () => {
    const image = noise(400, 400, { colorSpace: "gray" });
    image.raster.data.fill(200, 40 * 400, 60 * 400);
    const page = await openViewer();
    await enterUrl(page, site.serveStalled("slow.gif", await io.encode(image, "gif")).url);
    await colorAppears(page, gray(200), { x: 0, y: -150 });
    expect(await page.textContent("#status")).toBe("Reading…");
  });

  it("finishes a picture whose load a save cut short", async () => {
    const page = await openViewer();
    await page.getByLabel("Slow network").check();
    await choose(page, "large.bmp", await io.encode(flat(GREEN, 1000, 1000), "bmp"));
    await page.waitForFunction(() => document.getElementById("progress").position > 0);
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: "Save" }).click();
    await page.getByLabel("Slow network").uncheck();
    await download;
    await colorAppears(page, GREEN, { x: 0, y: -100 });
  });

  it("reaches the later pages when the first is cancelled", async () => {
    const bytes = await sequence("tiff", [flat(RED, 1000, 1000), flat(GREEN)], () => ({ compressionType: "none" }));
    const page = await openViewer();
    await page.getByLabel("Slow network").check();
    await choose(page, "two.tif", bytes);
    await page.locator("#facts dd").first().waitFor();
    await page.getByRole("button", { name: "Cancel" }).click();
    await page.getByRole("button", { name: "Next image" }).click();
    await colorAppears(page, GREEN);
    await status(page, "Ready");
    expect(await page.textContent("#position")).toBe("2 / 2");
  });

  it("stays on the frame in view when paused", async () => {
    const frames = [flat(RED), flat(GREEN), flat(BLUE)];
    const page = await viewing("slow.gif", await sequence("gif", frames, () => ({ metadata: { delayMs: 60_000 } })));
    await page.getByRole("button", { name: "Play" }).click();
    await page.getByRole("button", { name: "Pause" }).click();
    expect(await page.textContent("#position")).toBe("1 / 3");
    await page.getByRole("button", { name: "Next image" }).click();
    await colorAppears(page, GREEN);
  });

  it("holds a local file back on the slow network, until that is switched off", async () => {
    const page = await openViewer();
    await page.getByLabel("Slow network").check();
    await choose(page, "large.bmp", await io.encode(flat(GREEN, 1000, 1000), "bmp"));
    await page.locator("#traffic", { hasText: /^\d+ kB of 3.0 MB read/ }).waitFor();
    await page.waitForFunction(() => document.getElementById("progress").position > 0);
    expect(await page.textContent("#status")).toBe("Reading…");
    await page.getByLabel("Slow network").uncheck();
    await status(page, "Ready");
    expect(await page.textContent("#traffic")).toBe("3.0 MB of 3.0 MB read");
  });

  it.each(["tiff", "gif", "png"])("steps through the images of a %s, by button and by key", async (format) => {
    const page = await viewing("three", await sequence(format, [flat(RED), flat(GREEN), flat(BLUE)]));
    await colorAppears(page, RED);
    await page.getByRole("button", { name: "Next image" }).click();
    await colorAppears(page, GREEN);
    for (const color of [RED, BLUE]) {
      await page.keyboard.press(",");
      await colorAppears(page, color);
    }
    expect(await page.textContent("#position")).toBe("3 / 3");
  });

  it("plays an animation in a loop until paused", async () => {
    const page = await viewing(
      "loop.gif",
      await sequence("gif", [flat(RED), flat(GREEN)], () => ({ metadata: { delayMs: 150 } })),
    );
    await page.getByRole("button", { name: "Play" }).click();
    for (const color of [GREEN, RED, GREEN]) await colorAppears(page, color);
    await page.getByRole("button", { name: "Pause" }).click();
    await page.getByRole("button", { name: "Play" }).waitFor();
    expect(await page.textContent("#status")).toBe("Ready");
  });

  it("turns a photograph upright", async () => {
    const page = await viewing(
      "turned.jpg",
      await io.encode(picture(64, 48), "jpeg", { metadata: { orientation: 6 } }),
    );
    expect(await page.textContent("#facts")).toContain("48 × 64");
  });

  it("shows names and metadata as text", async () => {
    const markup = '<img src=x onerror="document.title=1"><b>bold</b>';
    const metadata = { text: [{ keyword: "<i>key", value: `${markup}\u202e` }] };
    const page = await viewing(`${markup}.png`, await io.encode(flat(RED), "png", { metadata }));
    for (const name of ["All PNG fields", "text", "0"])
      await page.locator("summary").getByText(name, { exact: true }).click();
    await page.locator("#metadata > details dd", { hasText: markup }).waitFor();
    expect(await page.textContent("#name")).toBe(`${markup}.png`);
    expect(await page.textContent("#metadata > dl")).toBe(`<i>key${markup}\\u202e`);
    expect(await page.locator("aside :is(img, b, i)").count()).toBe(0);

    await enterUrl(page, site.serve(encodeURIComponent(markup), Buffer.from(`<html>${markup}`)));
    await status(page, "Failed");
    expect(await page.textContent("#error-title")).toBe(`Cannot open ${markup}`);
    expect(await page.locator("#error :is(img, b)").count()).toBe(0);
  });

  it("shows what there is of a cut file, with a warning", async () => {
    const bytes = await io.encode(noise(200, 200), "png");
    const page = await viewing("cut.png", bytes.subarray(0, bytes.length / 2));
    expect(await page.locator("#warnings code").allTextContents()).toContain("partial-image");
  });

  it.each([
    ["an empty file", (page) => choose(page, "empty.png", []), /empty/],
    ["a missing URL", (page) => enterUrl(page, site.urlOf("missing.png")), /404/],
  ])("explains %s, and goes on", async (_, open, message) => {
    const page = await openViewer();
    await open(page);
    await status(page, "Failed");
    expect(await page.textContent("#error-text")).toMatch(message);
    await choose(page, "red.png", await io.encode(flat(RED), "png"));
    await colorAppears(page, RED);
    expect(await page.isVisible("#error")).toBe(false);
  });

  it("pans a huge tiled TIFF by reading only what is in view", async () => {
    const bytes = await io.encode(squares(9 * 1024), "tiff", TILED);
    const page = await openViewer();
    await enterUrl(page, site.serve("huge.tif", bytes));
    await colorAppears(page, gray(4 * SHADE));
    await status(page, "Ready");
    await page.mouse.move(900, 300);
    await page.mouse.down();
    await page.mouse.move(100, 300);
    await page.mouse.up();
    await colorAppears(page, gray(5 * SHADE));
    for (let i = 0; i < 20; i++) await page.keyboard.press("ArrowRight");
    await colorAppears(page, gray(7 * SHADE));
    expect(site.bytesSent.get("huge.tif")).toBeLessThan(bytes.length / 6);
  });

  it("fits a huge TIFF from its overview", async () => {
    const paramOf = (index) => ({ ...TILED, metadata: { isOverview: index > 0 } });
    const bytes = await sequence("tiff", [squares(5120), flat(BLUE, 640, 640)], paramOf);
    const page = await openViewer();
    await enterUrl(page, site.serve("pyramid.tif", bytes));
    await colorAppears(page, BLUE);
    expect(site.bytesSent.get("pyramid.tif")).toBeLessThan(bytes.length / 10);
    await page.keyboard.press("1");
    await colorAppears(page, gray(2 * SHADE));
  });

  it("saves in another format, with the writer's warnings", async () => {
    const image = noise(40, 30, { colorSpace: "rgb", bitsPerSample: 16 });
    const page = await viewing("deep.png", await io.encode(image, "png"));
    await page.getByLabel("Format").selectOption("bmp");
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Save" }).click(),
    ]);
    expect(download.suggestedFilename()).toBe("deep.bmp");
    expect((await io.read(readFileSync(await download.path()))).toRGBA8()).toEqual(image.toRGBA8());
    expect(await page.locator("#warnings code").allTextContents()).toEqual(["depth-reduced"]);
  });

  it("saves the frame in view, and says that it left the others out", async () => {
    const page = await viewing("three.gif", await sequence("gif", [flat(RED), flat(GREEN), flat(BLUE)]));
    await page.getByRole("button", { name: "Next image" }).click();
    await colorAppears(page, GREEN);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("button", { name: "Save" }).click(),
    ]);
    expect((await io.read(readFileSync(await download.path()))).toRGBA8()).toEqual(flat(GREEN).toRGBA8());
    expect(await page.textContent("#warnings")).toContain("saved only image 2 of 3");
  });

  it.each([
    ["Interlaced PNG", "1600 × 1000"],
    ["Progressive JPEG", "2400 × 1500"],
    ["Animated GIF", "720 × 450"],
    ["Tiled TIFF", "8000 × 5000"],
  ])("makes and opens the sample %s", async (name, size) => {
    const page = await openViewer();
    await page.getByRole("button", { name }).click();
    await page.locator("#facts", { hasText: size }).waitFor();
    await status(page, "Ready");
    expect(await page.textContent("#warnings")).toBe("");
  });
});
