// Jest's own loader cannot require an ES module, and without a flag has no import().
import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { readJson } from "../support/project.js";
import { exerciseSource, newApplication, runtime, samples } from "./support/application.js";
import { listing } from "./support/listings.js";
import { describeFile, expectAllPictures, expectQuadrants } from "./support/samples.js";

const jest = (app, node, ...flags) => app.run(node, app.module("jest/bin/jest.js"), "--no-watchman", ...flags);

it.each([
  ["this Node", async () => process.execPath],
  ["Node 26", () => runtime("node26/bin/node")],
])("Jest as it comes, on %s, discovers the plug-ins and reads and writes every format", async (_, node) => {
  const app = await newApplication();
  app.write(
    "pictures.test.js",
    `const scanline = require("@scanline/all");
    ${await exerciseSource()}
    test("pictures", async () => {
      const results = [await exercise(scanline, samples), await overwriteFile(scanline, samples, "out.png")];
      require("node:fs").writeFileSync("results.json", JSON.stringify(results));
      await expect(scanline.ImageIO.read("absent.png")).rejects.toBeInstanceOf(scanline.IIOError);
    }, 120000);`,
  );
  await jest(app, await node());
  const [pictures, replaced] = readJson(app.at("results.json"));
  expectAllPictures(pictures);
  expectQuadrants(replaced);
});

it("Jest with ES modules switched on has one ImageIO for import and require", async () => {
  const app = await newApplication();
  app.write(
    "both.test.mjs",
    `import { writeFileSync } from "node:fs";
    import { createRequire } from "node:module";
    import * as scanline from "@scanline/core";
    ${await exerciseSource()}
    test("both", async () => {
      expect(createRequire(import.meta.url)("@scanline/core").ImageIO).toBe(scanline.ImageIO);
      writeFileSync("results.json", JSON.stringify(await overwriteFile(scanline, samples, "out.png")));
    }, 120000);`,
  );
  await app.run("node", "--experimental-vm-modules", app.module("jest/bin/jest.js"), "--no-watchman");
  expectQuadrants(readJson(app.at("results.json")));
});

it("Jest loads another author's CommonJS plug-in, and names one that it cannot load", async () => {
  const app = await newApplication();
  const provider = (name) => ({ category: "event-adapter", entry: "./adapter.js", name });
  for (const [name, type, code] of [
    ["common", "commonjs", "exports.default = () => 1;"],
    ["modern", "module", "export default () => 2;"],
  ]) {
    app.write(`node_modules/${name}/package.json`, { name, type, scanline: { spi: 1, providers: [provider(name)] } });
    app.write(`node_modules/${name}/adapter.js`, code);
  }
  app.write("package.json", { name: "app", dependencies: { common: "*", modern: "*" } });
  app.write(
    "others.test.js",
    `const io = require("@scanline/core").createImageIO({ discovery: { root: __dirname } });
    test("others", async () => {
      expect((await io.getEventAdapter("common"))()).toBe(1);
      await expect(io.getEventAdapter("modern")).rejects.toMatchObject({ code: "PLUGIN", message: expect.stringContaining("modern") });
    });`,
  );
  expect(JSON.parse(await jest(app, "node", "--json")).numPassedTests).toBe(1);
});

it("ts-jest as it comes runs the documented test", async () => {
  const app = await newApplication();
  app.write("photo.jpg", Buffer.from((await samples()).jpeg, "base64"));
  app.write("thumbnail.test.ts", listing("thumbnail.test.ts"));
  await jest(app, "node", "--preset=ts-jest");
  expectQuadrants(await describeFile(readFileSync(app.at("thumbnail.png"))), "", { width: 32, height: 32 });
});
