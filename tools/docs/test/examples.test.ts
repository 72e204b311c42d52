import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { ImageIO } from "@scanline/core";
import { picture } from "@scanline/testing";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { MANUAL, ROOT, textOf } from "./pages.js";

const project = mkdtempSync(join(tmpdir(), "scanline-docs-"));
const files = join(project, "files");

async function writeFiles() {
  mkdirSync(files);
  const [photo, huge] = [picture(640, 480), picture(4096, 3072)];
  await ImageIO.write(photo, "png", join(files, "photo.png"));
  await ImageIO.write(photo, "jpeg", join(files, "photo.jpg"));
  await ImageIO.write(huge, "png", join(files, "huge.png"));
  await ImageIO.write(huge, "tiff", join(files, "huge.tif"), { tiling: { tileWidth: 256, tileHeight: 256 } });
  const [writer, output] = [
    await ImageIO.createImageWriter("tiff"),
    await ImageIO.createImageOutputStream(join(files, "scan.tif")),
  ];
  writer.setOutput(output);
  await writer.prepareWriteSequence();
  for (const seed of [1, 2, 3]) await writer.writeToSequence(picture(640, 480, { colorSpace: "rgb" }, seed));
  await writer.endWriteSequence();
  await output.close();
}

beforeAll(async () => {
  mkdirSync(join(project, "node_modules/@scanline"), { recursive: true });
  for (const name of readdirSync(join(ROOT, "packages"))) {
    symlinkSync(join(ROOT, "packages", name), join(project, "node_modules/@scanline", name), "junction");
  }
  writeFileSync(
    join(project, "package.json"),
    JSON.stringify({ type: "module", dependencies: { "@scanline/all": "*", "@scanline/codec-heic": "*" } }),
  );
  await writeFiles();
});

afterAll(() => rmSync(project, { recursive: true }));

// Each `js` block is a whole program, run on its own copy of the files. Fragments are marked `ts`.
describe("the example in", () => {
  for (const page of MANUAL) {
    for (const [index, [, code]] of [...textOf(page).matchAll(/^```js\n(.*?)^```/gms)].entries()) {
      it(`${page}, number ${index + 1}, runs`, async () => {
        const cwd = mkdtempSync(join(project, "run-"));
        cpSync(files, cwd, { recursive: true });
        writeFileSync(join(cwd, "example.js"), code);
        await expect(promisify(execFile)(process.execPath, ["example.js"], { cwd })).resolves.toBeDefined();
        rmSync(cwd, { recursive: true });
      });
    }
  }
});
