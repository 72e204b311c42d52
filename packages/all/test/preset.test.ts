import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { convert, info, join, split } from "@scanline/convert";
import * as core from "@scanline/core";
import { resize } from "@scanline/resize";
import { build } from "esbuild";
import { expect, it } from "vitest";
import * as all from "../dist/index.js";
import manifest from "../package.json";
import { FORMATS, io, temporaryFolder } from "./helpers.js";

const LIBRARIES = ["@scanline/convert", "@scanline/core", "@scanline/resize"];
const PLUGINS = Object.keys(manifest.dependencies).filter((name) => !LIBRARIES.includes(name));

it("re-exports core, convert and resize", () => {
  expect({ ...all }).toEqual({ ...core, convert, info, join, split, resize, default: all.default });
});

it("lists the plug-ins that discovery finds through it, and all of them load", async () => {
  const discovered = core.createImageIO({ discovery: { root: import.meta.url } });
  const describeAll = async ({ registry }) => {
    const lists = await Promise.all(registry.getCategories().map((category) => registry.getServiceProviders(category)));
    await Promise.all(lists.flat().map((provider) => provider.load()));
    return lists.flat().map(({ origin, info }) => JSON.stringify([origin, info]));
  };
  expect(all.default.map(({ name }) => name).sort()).toEqual(PLUGINS);
  expect((await describeAll(io)).sort()).toEqual((await describeAll(discovered)).sort());
});

it.each([
  ["node", PLUGINS],
  ["browser", PLUGINS.filter((name) => name !== "@scanline/stream-file")],
])("bundles into one file for %s, which runs with no node_modules", async (platform, names) => {
  const contents = `
    import "@scanline/all/register";
    import plugins, { BufferedImage, ImageIO } from "@scanline/all";
    const image = BufferedImage.from({ width: 3, height: 2, data: new Uint8Array(24) });
    const widths = [];
    for (const format of ${JSON.stringify(FORMATS)}) widths.push((await ImageIO.read(await ImageIO.encode(image, format))).width);
    console.log(JSON.stringify({ names: plugins.map(({ name }) => name).sort(), widths }));`;
  const cwd = temporaryFolder();
  const stdin = { contents, resolveDir: fileURLToPath(new URL("..", import.meta.url)) };
  await build({ stdin, platform, bundle: true, format: "esm", outfile: `${cwd}/app.mjs` });
  const printed = execFileSync(process.execPath, ["app.mjs"], { cwd, encoding: "utf8" });
  expect(JSON.parse(printed)).toEqual({ names, widths: FORMATS.map(() => 3) });
});
