import { fileURLToPath } from "node:url";
import { buildWithVite, describeInChromium, Site } from "@scanline/browser";
import { afterAll, beforeAll } from "vitest";

/** Runs a suite on the viewer as Vite builds it. */
export function describeViewer(name, suite) {
  describeInChromium(name, (open) => {
    const site = new Site();
    beforeAll(async () => site.start((await buildWithVite(fileURLToPath(new URL("..", import.meta.url)))).files));
    afterAll(() => site.stop());
    suite(site, () => open(site.urlOf("index.html")));
  });
}

export const status = (page, text) => page.locator("#status", { hasText: text }).waitFor();

export const choose = (page, name, bytes) =>
  page.setInputFiles("#file", { name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });

export async function enterUrl(page, url) {
  await page.getByLabel("Image URL").fill(url);
  await page.keyboard.press("Enter");
}

/** Waits until the stage has a colour at some distance from its centre. */
export const colorAppears = (page, color, offset = { x: 0, y: 0 }) =>
  page.waitForFunction(
    ([expected, { x, y }]) => {
      const stage = document.getElementById("stage");
      const { data } = stage.getContext("2d").getImageData(stage.width / 2 + x, stage.height / 2 + y, 1, 1);
      return data.join() === [...expected, 255].join();
    },
    [color, offset],
  );
