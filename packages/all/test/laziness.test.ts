import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { noise } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { CountingStream, FORMATS, io, temporaryFolder } from "./helpers.js";

/** Room for a reader's first buffer, and far less than any of the files. */
const HEADER_BYTES = 64 * 1024;

it.each(FORMATS)("getWidth reads only the header of %s", async (format) => {
  const image = format === "wbmp" ? noise(2400, 2000, { colorSpace: "gray", bitsPerSample: 1 }) : noise(900, 800);
  const input = new CountingStream(await io.encode(image, format, { compressionQuality: 0.95 }));
  expect(input.bytes.length).toBeGreaterThan(4 * HEADER_BYTES);
  const reader = await io.createImageReader(input);
  expect([await reader.getWidth(0), await reader.getHeight(0)]).toEqual([image.width, image.height]);
  expect(input.numBytesRead).toBeLessThanOrEqual(HEADER_BYTES);
});

describe("a fresh process that imports the preset", () => {
  /** Runs some code, and gives what it printed and the codecs of which it loaded any code. */
  function runFresh(code) {
    const hooks = join(temporaryFolder(), "hooks.mjs");
    writeFileSync(
      hooks,
      `import { writeSync } from "node:fs";
      export const load = (url, context, next) => (writeSync(1, "loaded " + url + "\\n"), next(url, context));`,
    );
    const script = `
      (await import("node:module")).register(${JSON.stringify(pathToFileURL(hooks))});
      const { ImageIO, BufferedImage } = await import("@scanline/all");
      ${code}`;
    const cwd = fileURLToPath(new URL("..", import.meta.url));
    const output = execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd, encoding: "utf8" });
    const codecs = [...output.matchAll(/^loaded .*\/codec-(\w+)\/dist\//gm)].map(([, name]) => name);
    return { printed: output.replace(/^loaded .*\n/gm, ""), codecs: [...new Set(codecs)] };
  }

  it("lists the formats without loading a codec", () => {
    const lists = "[await ImageIO.getReaderFormatNames(), await ImageIO.getWriterFormatNames()]";
    const { printed, codecs } = runFresh(`console.log(JSON.stringify(${lists}))`);
    expect(JSON.parse(printed)).toEqual([expect.arrayContaining(FORMATS), expect.arrayContaining(FORMATS)]);
    expect(codecs).toEqual([]);
  });

  it("loads only the codec that it uses", () => {
    const image = "BufferedImage.from({ width: 1, height: 1, data: new Uint8Array(4) })";
    expect(runFresh(`await ImageIO.read(await ImageIO.encode(${image}, "png"))`).codecs).toEqual(["png"]);
  });
});
