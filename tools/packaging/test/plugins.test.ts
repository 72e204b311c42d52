// Other people's plug-ins, sound and broken, with the command line.
import { cpSync, readFileSync } from "node:fs";
import { beforeAll, describe, expect, it } from "vitest";
import { printPixels, QOI, RGBA } from "./support/images.js";
import { PACKAGES, Project, QOI_TARBALL, tarball } from "./support/project.js";
import { attempt } from "./support/shell.js";

const WITH_CLI = PACKAGES.filter((name) => name !== "plugin-kit").map(tarball);

/** Lists QOI and converts to it and from it, with the command of `tools` run in `project`. */
async function expectQoi(tools, project) {
  expect(await tools.scanline(["plugins"], project)).toMatch(/scanline-codec-qoi +1\.0\.0 +reader, writer: qoi/);
  await tools.scanline(["convert", "in.png", "out.qoi"], project);
  expect(readFileSync(project.at("out.qoi"))).toEqual(QOI);
  await tools.scanline(["batch", "out.qoi", "--out-dir", "back", "--format", "bmp"], project);
  expect(await tools.evaluate(printPixels(project.at("back/out.bmp")))).toEqual(RGBA);
}

describe.each(["npm", "pnpm"])("under %s", (manager) => {
  it("QOI works when installed beside the command line, wherever that is run", async () => {
    const specs = manager === "npm" ? WITH_CLI : ["cli", "core"].map(tarball);
    const tools = await new Project(manager).install(...specs, QOI_TARBALL);
    await expectQoi(tools, tools);
    await expectQoi(tools, new Project());
  });
});

describe("a command line of its own", () => {
  const tools = new Project();
  beforeAll(() => tools.install(...WITH_CLI));

  it("has no QOI", async () => {
    expect(await tools.scanline(["plugins"])).not.toContain("qoi");
  });

  it("uses QOI from the project where it is run, which has another copy of core", async () => {
    const project = await new Project().install(tarball("core"), QOI_TARBALL);
    await expectQoi(tools, project);
  });

  it("gives a program every format through the preset", async () => {
    const formats = await tools.evaluate(`
      import { ImageIO } from "@scanline/all";
      console.log(JSON.stringify(await ImageIO.getReaderFormatNames()));`);
    const codecs = PACKAGES.flatMap((name) => name.match(/^codec-(.*)/)?.[1] ?? []);
    expect(formats).toEqual(expect.arrayContaining(codecs));
  });

  describe("in a project with broken plug-ins", () => {
    const project = new Project();
    const reader = (format, signature) => ({
      category: "reader",
      entry: "./reader.js",
      formatNames: [format],
      signatures: [signature],
    });
    const BROKEN = [
      ["too-new", { spi: 99, providers: [reader("new", "01")] }, /needs SPI version 99.*upgrade @scanline\/core/],
      ["bad-manifest", { spi: 1, providers: "reader" }, /"providers" must be an array/],
      ["bad-signature", { spi: 1, providers: [reader("bad", "xyz")] }, /"xyz" is not hex/],
      ["no-entry", { spi: 1, providers: [{ ...reader("gone", "02"), entry: "./gone.js" }] }, /gone\.js/],
      ["throws", { spi: 1, providers: [reader("boom", "03")] }, /thrown on import/],
      ["throws-for-bmp", { spi: 1, providers: [{ ...reader("bmp", "424d"), priority: 1 }] }, /thrown on import/],
    ];
    beforeAll(async () => {
      for (const [name, scanline] of BROKEN) {
        project.write(`vendor/${name}/package.json`, { name, version: "1.0.0", type: "module", scanline });
        project.write(`vendor/${name}/reader.js`, 'throw new Error("thrown on import");');
      }
      await project.install("--install-links", ...BROKEN.map(([name]) => `./vendor/${name}`));
    });

    it("reports each with the reason, and lists the rest", async () => {
      const lines = (await tools.scanline(["plugins"], project)).split("\n").map((line) => line.trim());
      for (const [name, , reason] of BROKEN) expect(lines.find((line) => line.startsWith(`${name}:`))).toMatch(reason);
      expect(lines).toContainEqual(expect.stringMatching(/^@scanline\/codec-png/));
    });

    it("converts with the rest, also a format that a broken one claims", async () => {
      await tools.scanline(["convert", "in.bmp", "out.png"], project);
      expect(await tools.evaluate(printPixels(project.at("out.png")))).toEqual(RGBA);
    });

    it("names the plug-in when a file needs one that is broken", async () => {
      const args = ["info", project.write("in.boom", Uint8Array.of(3, 0, 0, 0))];
      const { code, stderr } = await attempt(tools.at("node_modules/.bin/scanline"), args, { cwd: project.path });
      expect(code).toBe(1);
      expect(stderr).toMatch(/of throws cannot be loaded: thrown on import/);
    });
  });
});

it("two copies of core in one tree work together", async () => {
  const app = await new Project().install(...["core", "stream-file", "codec-bmp"].map(tarball), QOI_TARBALL);
  // The layout that npm makes when versions conflict.
  const nested = app.at("node_modules/scanline-codec-qoi/node_modules/@scanline/core");
  cpSync(app.at("node_modules/@scanline/core"), nested, { recursive: true });
  const outcome = await app.evaluate(`
    import * as core from "@scanline/core";
    import * as other from "./node_modules/scanline-codec-qoi/node_modules/@scanline/core/dist/index.js";
    import { QOIImageReader } from "scanline-codec-qoi";
    const { ImageIO } = core;
    await ImageIO.write(await ImageIO.read("in.bmp"), "qoi", "out.qoi");
    const reader = await ImageIO.createImageReader(await ImageIO.createImageInputStream("out.qoi"));
    const image = await ImageIO.read(await ImageIO.encode(await reader.readAsRenderedImage(0), "bmp"));
    const error = await ImageIO.read(new TextEncoder().encode("qoif")).catch((failure) => failure);
    console.log(JSON.stringify({
      isOtherCopy: other.ImageIO !== ImageIO && Object.getPrototypeOf(QOIImageReader) === other.ImageReader,
      pixels: [...image.toRGBA8()],
      isBufferedImage: (await reader.read(0)) instanceof core.BufferedImage,
      error: error instanceof core.IIOError && error.code,
    }));
    await reader.getInput().close();`);
  expect(outcome).toEqual({ isOtherCopy: true, pixels: RGBA, isBufferedImage: true, error: "EOF" });
  expect(readFileSync(app.at("out.qoi"))).toEqual(QOI);
});
