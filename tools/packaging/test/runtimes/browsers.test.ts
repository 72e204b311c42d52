// The installed files as they are, through an import map, in Chromium and Firefox.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { describeInChromium, describeInFirefox, Site } from "@scanline/browser";
import { resolveTarget } from "@scanline/config/manifest";
import { afterAll, beforeAll, expect, it } from "vitest";
import { PACKAGES, readJson } from "../support/project.js";
import { exerciseSource, newApplication, REGISTER_ALL, samples } from "./support/application.js";
import { listing } from "./support/listings.js";
import { describeFile, expectAllPictures, expectQuadrants } from "./support/samples.js";

/** The one library that a plug-in depends on and does not embed. */
const HEVC_DECODER = "libheif-js";

const site = new Site();
let importMap;

beforeAll(async () => {
  const app = await newApplication();
  await site.start();
  const ours = PACKAGES.map((name) => `@scanline/${name}`);
  for (const name of [...ours, HEVC_DECODER]) {
    for (const file of readdirSync(app.module(name), { recursive: true }).filter((path) => /\.m?js$/.test(path))) {
      site.serve(`node_modules/${name}/${file}`, readFileSync(app.module(`${name}/${file}`)));
    }
  }
  const imports = { [`${HEVC_DECODER}/`]: `/node_modules/${HEVC_DECODER}/` };
  for (const name of ours) {
    for (const [subpath, target] of Object.entries(readJson(app.module(name), "package.json").exports)) {
      imports[posix.join(name, subpath)] = posix.join(
        "/node_modules",
        name,
        resolveTarget(target, ["browser", "import"]),
      );
    }
  }
  importMap = JSON.stringify({ imports });
  const report = `
    const outcome = await exercise(scanline, samples).catch(({ name, message }) => ({ name, message }));
    await fetch("/report", { method: "POST", body: JSON.stringify(outcome) });`;
  site.serve("main.js", Buffer.from(`${REGISTER_ALL}\n${await exerciseSource()}\n${report}`));
});
afterAll(() => site.stop());

/** Exercises every plug-in in a page with a policy, and gives what the page reports. */
async function exerciseIn(open, scriptSources) {
  const page = `<!doctype html>
    <meta http-equiv="Content-Security-Policy" content="default-src 'self'; script-src 'self' 'nonce-map' ${scriptSources}">
    <script nonce="map">
      addEventListener("error", (event) => fetch("/report", { method: "POST", body: JSON.stringify(event.message ?? "not loaded") }), true);
    </script>
    <script type="importmap" nonce="map">${importMap}</script>
    <script type="module" src="/main.js"></script>`;
  const report = site.receive("report");
  await open(site.serve("index.html", Buffer.from(page)));
  return JSON.parse(await report);
}

for (const describeIn of [describeInChromium, describeInFirefox]) {
  describeIn(`an import map in ${describeIn === describeInFirefox ? "Firefox" : "Chromium"}`, (open) => {
    it("gives every codec, colour and resize under a policy with 'wasm-unsafe-eval'", async () => {
      expectAllPictures(await exerciseIn(open, "'wasm-unsafe-eval'"));
    });

    it("under a policy without it, gives an error that names it and not 'unsafe-eval'", async () => {
      const { name, message } = await exerciseIn(open, "");
      expect(name).toBe("IIOError");
      expect(message).toContain("'wasm-unsafe-eval'");
      expect(message).not.toContain("'unsafe-eval'");
    });
  });
}

describeInChromium("the documented page", (open) => {
  it("converts a JPEG and shows it", async () => {
    site.serve("photo.jpg", Buffer.from((await samples()).jpeg, "base64"));
    const page = await open(site.serve("documented.html", Buffer.from(listing("index.html"))));
    const image = await page.waitForSelector("img[src]");
    const bytes = await image.evaluate(async ({ src }) => [...new Uint8Array(await (await fetch(src)).arrayBuffer())]);
    expectQuadrants(await describeFile(Uint8Array.from(bytes)));
  });
});
