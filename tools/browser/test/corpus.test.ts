import { readFileSync } from "node:fs";
import { describeShared, readManifest, sharedPath } from "@scanline/testing";
import { expect, it } from "vitest";
import { decode } from "./app/jobs.js";
import { describeApp, run } from "./app.js";

const FORMATS = ["bmp", "gif", "jpeg", "png", "tiff", "wbmp", "webp"];

// Each codec's own tests hold Node's results to the corpus's answers.
describeShared("the corpus in Chromium", () => {
  describeApp("every file", "Vite", (site, openApp) => {
    it.each(FORMATS)("of %s gives the same as on Node, in a page and in a worker", async (format) => {
      const page = await openApp();
      for (const [index, { file, expect: outcome }] of readManifest(format).entries()) {
        const url = site.serve(`${format}/${index}`, readFileSync(sharedPath("corpus", format, file)));
        const [onNode, inPage, inWorker] = await Promise.all([
          decode(url),
          run(page, "page", "decode", url),
          run(page, "worker", "decode", url),
        ]);
        if (outcome !== "optional") expect.soft(inPage.error === null, file).toBe(outcome === "decode");
        expect.soft(inPage, `${file} in the page`).toEqual(onNode);
        expect.soft(inWorker, `${file} in the worker`).toEqual(onNode);
      }
    });
  });
});
