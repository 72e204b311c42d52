// Install only what you need.
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { beforeAll, describe, expect, it } from "vitest";
import { BMP, printPixels, RGBA } from "./support/images.js";
import { Folder, Project, tarball } from "./support/project.js";

const NEEDED = ["codec-bmp", "core", "stream-file"];

// The versions that the checkout itself is tested with.
const fromVitest = createRequire(createRequire(import.meta.url).resolve("vitest/package.json"));
const VITEST = ["vitest", "vite"].map((name) => `${name}@${fromVitest(`${name}/package.json`).version}`);

describe.each(["npm", "pnpm"])("an application with core, stream-file and codec-bmp under %s", (manager) => {
  const app = new Project(manager);
  const bmp = app.at("in.bmp");
  beforeAll(() => app.install(...NEEDED.map(tarball)));

  it("gets nothing else", () => {
    const folder = manager === "npm" ? "node_modules" : "node_modules/.pnpm";
    const others = readdirSync(app.at(folder)).filter((name) => !/^(\.|@scanline|lock\.yaml|node_modules)/.test(name));
    expect(others).toEqual([]);
    expect(readdirSync(app.at("node_modules/@scanline"))).toEqual(NEEDED);
  });

  it("reads a BMP from ESM, with no registration", async () => {
    expect(await app.evaluate(printPixels("in.bmp"))).toEqual(RGBA);
  });

  it("reads it from any working directory, another project's too", async () => {
    const script = app.write("src/deep/read.mjs", printPixels(bmp));
    for (const folder of [new Folder(), new Project()]) {
      expect(JSON.parse(await folder.run("node", script))).toEqual(RGBA);
    }
  });

  it("reads it from CommonJS, with the same ImageIO as ESM", async () => {
    const source = `
      const { ImageIO } = require("@scanline/core");
      Promise.all([ImageIO.read("in.bmp"), import("@scanline/core")]).then(([image, esm]) =>
        console.log(JSON.stringify([[...image.toRGBA8()], esm.ImageIO === ImageIO])));`;
    expect(JSON.parse(await app.run("node", app.write("read.cjs", source)))).toEqual([RGBA, true]);
  });

  it("reads it from node -e", async () => {
    expect(JSON.parse(await app.run("node", "--input-type=module", "-e", printPixels(bmp)))).toEqual(RGBA);
  });

  it("reads it in a worker thread", async () => {
    app.write("worker.mjs", printPixels(bmp));
    const main = `
      import { Worker } from "node:worker_threads";
      new Worker(new URL("worker.mjs", import.meta.url));`;
    expect(JSON.parse(await new Folder().run("node", app.write("main.mjs", main)))).toEqual(RGBA);
  });

  it("given a PNG, is told what is installed and what to install", async () => {
    const { code, message } = await app.evaluate(`
      import { ImageIO } from "@scanline/core";
      await ImageIO.read("in.png").catch(({ code, message }) => console.log(JSON.stringify({ code, message })));`);
    expect(code).toBe("UNKNOWN_FORMAT");
    expect(message).toContain("install @scanline/codec-png");
    expect(message).toMatch(/installed readers: bmp\b/i);
  });

  it.each(["esm", "cjs"])("runs as one %s file with no node_modules", async (format) => {
    const source = `
      import bmp from "@scanline/codec-bmp";
      import { ImageIO } from "@scanline/core";
      import streamFile from "@scanline/stream-file";
      ImageIO.use(bmp, streamFile).read("in.bmp").then((image) => console.log(JSON.stringify([...image.toRGBA8()])));`;
    const elsewhere = new Folder();
    const outfile = elsewhere.at(format === "esm" ? "app.mjs" : "app.cjs");
    const entryPoints = [app.write("entry.mjs", source)];
    await build({ entryPoints, outfile, format, bundle: true, platform: "node", logLevel: "error" });
    expect(readdirSync(elsewhere.path)).toHaveLength(1);
    elsewhere.write("in.bmp", BMP);
    expect(JSON.parse(await elsewhere.run("node", outfile))).toEqual(RGBA);
  });

  it("reads it under vitest", async () => {
    const tested = await new Project(manager).install(...NEEDED.map(tarball), ...VITEST);
    tested.write(
      "read.test.mjs",
      `import { ImageIO } from "@scanline/core";
      import { expect, it } from "vitest";
      it("reads", async () => expect([...(await ImageIO.read("in.bmp")).toRGBA8()]).toEqual([${RGBA}]));`,
    );
    for (const pool of ["forks", "threads"]) {
      expect(await tested.run("node_modules/.bin/vitest", "run", `--pool=${pool}`)).toMatch(/Tests +1 passed/);
    }
  });
});
