import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describeWhen } from "@scanline/testing";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
  .find((path) => existsSync(path));

/** No background traffic, and no host but loopback can be reached. */
const QUIET = [
  "--disable-background-networking",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
];

/** Only catches hangs. */
const TIMEOUT_MS = 90_000;

/**
 * A suite that runs in headless Chromium, and is skipped visibly without one. The pages that a test opens are closed
 * after it, and an uncaught error in any of them fails it.
 */
export function describeInChromium(name: string, suite: (open: (url: string) => Promise<Page>) => void): void {
  describeWhen("Chromium on the PATH", executablePath !== undefined, name, () => {
    let browser: Browser;
    const errors: Error[] = [];

    beforeAll(async () => {
      browser = await chromium.launch({ executablePath, args: QUIET });
    });

    afterEach(async () => {
      await Promise.all(browser.contexts().map((context) => context.close()));
      expect(errors.splice(0)).toEqual([]);
    });

    afterAll(() => browser?.close());

    suite(async (url) => {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
      page.setDefaultTimeout(TIMEOUT_MS);
      page.on("pageerror", (error) => errors.push(error));
      await page.goto(url);
      return page;
    });
  });
}
