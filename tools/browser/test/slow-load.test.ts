import { picture } from "@scanline/testing";
import { expect, it } from "vitest";
import { io } from "./app/jobs.js";
import { describeApp } from "./app.js";

const photo = picture(320, 320);

describeApp("a download that stalls half way", "esbuild", (site, openApp) => {
  async function startLoad(format, param = {}, sourceKind = "response") {
    const bytes = await io.encode(photo, format, param);
    const download = site.serveStalled("slow", bytes);
    const page = await openApp();
    await page.evaluate((args) => window.startLoad(...args), [download.url, sourceKind]);
    await page.waitForFunction(() => window.load.numUpdates > 0);
    return { page, download, bytes };
  }

  async function expectToFinish({ page, download, bytes }) {
    expect(await page.$eval("progress", (bar) => bar.position)).toBeLessThan(1);
    download.resume();
    expect(await page.evaluate(() => window.load.ending)).toEqual(["imageComplete"]);
    expect(await page.$eval("progress", (bar) => bar.position)).toBe(1);
    const shown = await page.evaluate(() => window.canvasPixels().join());
    expect(shown === (await io.read(bytes)).toRGBA8().join()).toBe(true);
  }

  it.each(["png", "jpeg", "gif", "bmp"])("shows part of a %s before the rest is sent", async (format) => {
    const load = await startLoad(format);
    await load.page.waitForFunction(() => window.paintedShare() > 0.25);
    expect(await load.page.evaluate(() => window.paintedShare())).toBeLessThan(0.75);
    await expectToFinish(load);
  });

  it.each(["png", "jpeg", "gif"])("covers the canvas with the early passes of a progressive %s", async (format) => {
    const load = await startLoad(format, { progressive: true });
    await load.page.waitForFunction(() => window.paintedShare() === 1);
    await expectToFinish(load);
  });

  it.each(["response", "url"])("is cancelled by a signal, and hangs up on a %s", async (sourceKind) => {
    const { page, download } = await startLoad("png", {}, sourceKind);
    await page.evaluate(() => window.load.controller.abort());
    expect(await page.evaluate(() => window.load.ending)).toEqual(["readAborted", "AbortError"]);
    await download.abandoned;
  });

  it("is cancelled by abort(), and keeps what it painted", async () => {
    const { page } = await startLoad("png");
    await page.evaluate(() => window.load.reader.abort());
    expect(await page.evaluate(() => window.load.ending)).toEqual(["readAborted"]);
    expect(await page.evaluate(() => window.paintedShare())).toSatisfy((share) => share > 0 && share < 1);
  });
});
