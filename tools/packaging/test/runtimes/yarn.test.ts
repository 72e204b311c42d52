import { existsSync } from "node:fs";
import { beforeAll, expect, it } from "vitest";
import { Folder, PACKAGES, tarball } from "../support/project.js";
import { exerciseSource, newApplication, runtime } from "./support/application.js";
import { expectAllPictures, expectQuadrants } from "./support/samples.js";

const app = new Folder();
const yarn = async (...args) => app.run("node", await runtime("@yarnpkg/cli-dist/bin/yarn.js"), ...args);
const fromTarballs = (names) => Object.fromEntries(names.map((name) => [`@scanline/${name}`, `file:${tarball(name)}`]));

beforeAll(async () => {
  const dependencies = fromTarballs(["all", "codec-heic", "core"]);
  // Yarn is kept off the network, so it gets the one library that is not ours from npm's install.
  const { module } = await newApplication();
  const resolutions = { ...fromTarballs(PACKAGES), "libheif-js": `file:${module("libheif-js")}` };
  app.write("package.json", { name: "app", private: true, dependencies, resolutions });
  // Yarn's cache lies outside the project by default, and so it does here.
  const settings = { enableNetwork: false, enableTelemetry: false, enableImmutableInstalls: false };
  app.write(".yarnrc.yml", { ...settings, globalFolder: new Folder().path });
  app.write("yarn.lock", "");
  await yarn("install");
  expect([existsSync(app.at(".pnp.cjs")), existsSync(app.at("node_modules"))]).toEqual([true, false]);
});

it.each([
  ["import.mjs", 'import * as scanline from "@scanline/all";'],
  ["require.cjs", 'const scanline = require("@scanline/all");'],
])("Plug'n'Play discovers the plug-ins and replaces a file, in %s", async (name, header) => {
  const source = `${header}
    ${await exerciseSource()}
    Promise.all([
      exercise(scanline, samples),
      overwriteFile(scanline, samples, "out.png"),
      scanline.ImageIO.registry.getProblems(),
      import("@scanline/core").then(({ ImageIO }) => ImageIO === scanline.ImageIO),
    ]).then((results) => console.log(JSON.stringify(results)));`;
  const [pictures, replaced, problems, hasOneImageIO] = JSON.parse(await yarn("node", app.write(name, source)));
  expectAllPictures(pictures);
  expectQuadrants(replaced);
  expect({ problems, hasOneImageIO }).toEqual({ problems: [], hasOneImageIO: true });
});

it("Plug'n'Play discovers them for a program that is no file of the project", async () => {
  const source = 'require("@scanline/core").ImageIO.getReaderFormatNames().then((names) => console.log(names.join()))';
  expect((await yarn("node", "-e", source)).split(",")).toEqual(expect.arrayContaining(["png", "heic"]));
});
