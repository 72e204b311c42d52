import { tmpdir } from "node:os";
import { join } from "node:path";
import { ImageIO } from "@scanline/core";
import { picture } from "@scanline/testing";
import { build } from "esbuild";
import { expect, it } from "vitest";
import { folderWith, runNode } from "./helpers.js";

const png = await ImageIO.encode(picture(8, 6), "png");
const PACKAGES = ["core", "pool", "codec-png", "codec-jpeg"];
const dependencies = Object.fromEntries(PACKAGES.map((name) => [`@scanline/${name}`, "*"]));
const application = (files) =>
  folderWith({ "package.json": JSON.stringify({ dependencies }), "in.png": png, ...files }, PACKAGES);

// No program here closes its pool, and each must still end.
const IMPORT = 'import { createPool } from "@scanline/pool";';
const REQUIRE = 'const { createPool } = require("@scanline/pool");';
const convertWith = (options = "") =>
  `createPool(${options}).convert(process.argv.at(-1), process.argv.at(-1) + ".jpg")
    .then(({ format }) => console.log(format), ({ message }) => console.log(message));`;

it.each([
  ["main.mjs", [], IMPORT],
  ["main.cjs", [], REQUIRE],
  // As in Jest, this gets the CommonJS build.
  ["main.cjs", ["--no-experimental-require-module"], REQUIRE],
])("finds the plug-ins of %s from any working directory %j", async (name, flags, imports) => {
  const folder = application({ [name]: imports + convertWith() });
  expect(await runNode([...flags, join(folder, name), join(folder, "in.png")], tmpdir())).toBe("jpeg");
});

it("works under node -e", async () => {
  expect(await runNode(["--input-type=module", "-e", IMPORT + convertWith(), "in.png"], application())).toBe("jpeg");
});

it("uses no plug-in that the application has removed", async () => {
  const removal = `
    import { ImageIO } from "@scanline/core";
    for (const provider of await ImageIO.registry.getServiceProviders("reader"))
      if (provider.getFormatNames().includes("png")) ImageIO.registry.deregisterServiceProvider(provider);`;
  const folder = application({ "main.mjs": IMPORT + removal + convertWith() });
  expect(await runNode(["main.mjs", "in.png"], folder)).toContain("@scanline/codec-png");
});

it("names the plug-ins that its workers lack, and finds them under `roots`", async () => {
  const plugins = application();
  const main = `${IMPORT}
    import { ImageIO } from "@scanline/core";
    const root = ${JSON.stringify(plugins)};
    await ImageIO.scanForPlugins({ root });
    await ${convertWith()}
    await ${convertWith("{ roots: [root] }")}`;
  const folder = folderWith({ "package.json": "{}", "main.mjs": main, "in.png": png }, ["core", "pool"]);
  expect(await runNode(["main.mjs", "in.png"], folder)).toMatch(/did not find .*codec-jpeg.*\njpeg$/);
});

it("works in a bundle whose worker alone registers plug-ins", async () => {
  const folder = application({
    "main.mjs": `${IMPORT} await ${convertWith()} ${convertWith('{ worker: new URL("worker.mjs", import.meta.url) }')}`,
    "worker.mjs": `
      import jpeg from "@scanline/codec-jpeg";
      import png from "@scanline/codec-png";
      import { ImageIO } from "@scanline/core";
      import { serve } from "@scanline/pool/worker";
      ImageIO.use(jpeg, png);
      serve();`,
  });
  const outdir = folderWith({ "in.png": png });
  const entryPoints = ["main.mjs", "worker.mjs"].map((name) => join(folder, name));
  await build({ entryPoints, outdir, bundle: true, platform: "node", format: "esm", outExtension: { ".js": ".mjs" } });
  expect(await runNode(["main.mjs", "in.png"], outdir)).toMatch(/^a bundle cannot discover.*\njpeg$/);
});
