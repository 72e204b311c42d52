import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll } from "vitest";
import { buildWithEsbuild, buildWithVite, describeInChromium, Site } from "../src/index.js";

const inApp = (name) => fileURLToPath(new URL(`app/${name}`, import.meta.url));

const BUILDS = {
  Vite: async () => (await buildWithVite(inApp(""))).files,
  esbuild: async () => ({
    ...(await buildWithEsbuild(inApp("page.js"), inApp("worker.js"))).files,
    "index.html": readFileSync(inApp("index.html"), "utf8"),
  }),
};

/** Runs a suite on the application in `app/`, as built by one bundler. */
export function describeApp(name, bundler, suite) {
  describeInChromium(`${name}, bundled with ${bundler}`, (open) => {
    const site = new Site();
    beforeAll(async () => site.start(await BUILDS[bundler]()));
    afterAll(() => site.stop());
    suite(site, () => open(site.urlOf("index.html")));
  });
}

/** Runs a function of `app/jobs.js` in the page or in its worker. */
export const run = (page, place, ...call) => page.evaluate((args) => window.run(...args), [place, ...call]);
