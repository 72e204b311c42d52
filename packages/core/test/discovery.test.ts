import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { createImageIO } from "../src/index.js";
import { failure } from "./fixtures.js";

function project(files) {
  const root = mkdtempSync(join(tmpdir(), "discovery é "));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), typeof content === "string" ? content : JSON.stringify(content));
  }
  return root;
}

const codec = (name, fields) => ({
  name,
  scanline: { spi: 1, later: true, providers: [{ category: "reader", entry: "./x.js", formatNames: [name] }] },
  ...fields,
});
const uses = (...names) => Object.fromEntries(names.map((name) => [name, "1"]));
const formats = (root) => createImageIO({ discovery: { root } }).getReaderFormatNames();

it("follows declared dependencies, presets and libraries that use core, and nothing else", async () => {
  const root = project({
    "package.json": { name: "app", dependencies: uses("own", "preset", "library", "stranger", "absent") },
    "src/package.json": { type: "module" },
    "node_modules/preset/package.json": { name: "preset", scanline: { preset: true }, dependencies: uses("bundled") },
    "node_modules/library/package.json": { name: "library", dependencies: uses("@scanline/core", "nested") },
    "node_modules/stranger/package.json": { name: "stranger", dependencies: uses("hidden") },
    ...Object.fromEntries(
      ["own", "bundled", "nested", "hidden", "undeclared"].map((name) => [
        `node_modules/${name}/package.json`,
        codec(name),
      ]),
    ),
  });
  expect(await formats(join(root, "src"))).toEqual(["own", "bundled", "nested"]);
});

it("looks beside the real folder of a linked package", async () => {
  const root = project({
    "package.json": { dependencies: uses("preset") },
    "node_modules/.store/node_modules/preset/package.json": {
      name: "preset",
      scanline: { preset: true },
      dependencies: uses("inner"),
    },
    "node_modules/.store/node_modules/inner/package.json": codec("inner"),
  });
  symlinkSync(join(root, "node_modules/.store/node_modules/preset"), join(root, "node_modules/preset"), "junction");
  expect(await formats(root)).toEqual(["inner"]);
});

it("looks inside a preset that names a folder", async () => {
  const root = project({
    "package.json": { dependencies: uses("preset") },
    "node_modules/preset/package.json": { name: "preset", scanline: { preset: "./bundle" } },
    "node_modules/preset/bundle/package.json": { dependencies: uses("@scanline/core", "inner") },
    "node_modules/preset/bundle/node_modules/inner/package.json": codec("inner"),
  });
  expect(await formats(root)).toEqual(["inner"]);
});

it("prefers the application's version of a plug-in to a preset's", async () => {
  const root = project({
    "package.json": { dependencies: uses("preset", "own") },
    "node_modules/preset/package.json": { name: "preset", scanline: { preset: true }, dependencies: uses("own") },
    "node_modules/preset/node_modules/own/package.json": codec("own", { version: "1.0.0" }),
    "node_modules/own/package.json": codec("own", { version: "1.0.1" }),
  });
  const providers = await createImageIO({ discovery: { root } }).registry.getServiceProviders("reader");
  expect(providers.map((provider) => provider.getVersion())).toEqual(["1.0.1"]);
});

it("reports a package.json that cannot be read, and can be turned off only before it runs", async () => {
  const root = project({ "package.json": { dependencies: uses("torn") }, "node_modules/torn/package.json": "{" });
  const io = createImageIO({ discovery: { root } });
  expect(await io.registry.getProblems()).toEqual([{ name: "torn", reason: expect.stringMatching(/cannot be read/) }]);
  expect(() => io.setDiscovery(false)).toThrow(failure("ILLEGAL_STATE"));
});
