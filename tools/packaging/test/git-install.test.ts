// This sees what is committed, not the working tree.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describeWhen } from "@scanline/testing";
import { beforeAll, expect, it } from "vitest";
import { printPixels, QOI, RGBA } from "./support/images.js";
import { Folder, Project, QOI_TARBALL, readJson, versionOf } from "./support/project.js";
import { ROOT, tool } from "./support/shell.js";

it("the root has core's version, so that it satisfies plug-ins when installed under core's name", () => {
  expect(readJson(ROOT, "package.json").version).toBe(versionOf("core"));
});

describeWhen("a git repository", existsSync(join(ROOT, ".git")), "npm install git+file://", () => {
  const app = new Project();
  beforeAll(() => app.install(`git+${pathToFileURL(ROOT)}`));

  it("gives the library, which finds its codecs from any working directory", async () => {
    const script = app.write("read.mjs", printPixels(app.at("in.png"), "scanline"));
    expect(JSON.parse(await new Folder().run("node", script))).toEqual(RGBA);
  });

  it("can be required, and keeps discovery in the user's hands", async () => {
    const source = `
      const { ImageIO, createImageIO } = require("scanline");
      ImageIO.setDiscovery(false);
      ImageIO.use(require("scanline/codec-gif").default);
      Promise.all([ImageIO, createImageIO()].map((io) => io.getReaderFormatNames()))
        .then((lists) => console.log(JSON.stringify(lists)));`;
    const [chosen, discovered] = JSON.parse(await app.run("node", app.write("formats.cjs", source)));
    expect(chosen).toEqual(["gif"]);
    expect(discovered).toEqual(expect.arrayContaining(["png", "tiff", "webp"]));
  });

  it("has types, the formats' own options too", async () => {
    app.write(
      "typed.mts",
      `import { type BufferedImage, ImageIO, type WriteOptions } from "scanline";
      import png from "scanline/codec-png";
      export const image: BufferedImage = await ImageIO.use(png).read("in.png");
      export const options: WriteOptions = { jpeg: {} };
      // @ts-expect-error: a format is named by a string.
      await ImageIO.encode(image, 1);`,
    );
    const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "esnext"];
    expect(await app.run(tool("tsc"), ...flags, "typed.mts")).toBe("");
  });

  it("gives convert, core's helpers and the registering import, but no HEIC", async () => {
    const outcome = await app.evaluate(`
      import "scanline/all/register";
      import { ImageIO } from "scanline";
      import { convert } from "scanline/convert";
      import { loadWasm } from "scanline/support";
      await convert("in.png", "converted.bmp");
      console.log(JSON.stringify([typeof loadWasm, (await ImageIO.getReaderFormatNames()).includes("heic")]));`);
    expect(outcome).toEqual(["function", false]);
    expect(await app.evaluate(printPixels("converted.bmp", "scanline"))).toEqual(RGBA);
    expect(existsSync(app.at("node_modules/scanline/bundle/node_modules/@scanline/codec-heic"))).toBe(false);
  });

  it("can be required by a loader that cannot require ES modules", async () => {
    const source = 'require("scanline").ImageIO.read("in.png").then((image) => console.log(image.toRGBA8().join()));';
    const script = app.write("read.cjs", source);
    expect(await app.run("node", "--no-experimental-require-module", script)).toBe(RGBA.join());
  });

  it("gives the command, with its workers and no problems", async () => {
    expect(await app.scanline(["plugins"])).not.toContain("Problems");
    await app.scanline(["convert", "in.bmp", "out.tif"]);
    await app.scanline(["batch", "out.tif", "in.bmp", "--out-dir", "out", "--format", "png"]);
    expect(await app.evaluate(printPixels("out/out.png", "scanline"))).toEqual(RGBA);
  });

  it("serves as the core of a third-party plug-in, under core's name", async () => {
    // Packing what was installed saves building it all again.
    const packed = app.at("scanline.tgz");
    await app.run("tar", "-czf", packed, "-C", "node_modules", "scanline");
    const aliased = await new Project().install(`@scanline/core@file:${packed}`, QOI_TARBALL);
    await aliased.scanline(["convert", "in.png", "out.qoi"]);
    expect(readFileSync(aliased.at("out.qoi"))).toEqual(QOI);
    for (const file of ["out.qoi", "in.png"]) expect(await aliased.evaluate(printPixels(file))).toEqual(RGBA);
    const script = 'import png from "@scanline/core/codec-png"; console.log(png.name);';
    expect((await aliased.run("node", aliased.write("single.mjs", script))).trim()).toBe("@scanline/codec-png");
  });
});
