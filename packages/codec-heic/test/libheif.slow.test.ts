import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  describeShared,
  describeWithPrograms,
  differenceOf,
  picture,
  readFormatManifest,
  sharedPath,
  visibleRGBA8,
} from "@scanline/testing";
import { afterEach, beforeEach, expect, it } from "vitest";
import { io } from "./files.js";

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "scanline-heic-"));
});
afterEach(() => rmSync(folder, { recursive: true }));

/** libheif writes the images in file order, and we list the primary one first, so each of ours has to match one. */
async function expectAsLibheif(path) {
  execFileSync("heif-convert", ["--quiet", path, join(folder, "out.png")]);
  const names = readdirSync(folder).filter((name) => name.startsWith("out"));
  const theirs = await Promise.all(
    names.map(async (name) => visibleRGBA8(await io.read(readFileSync(join(folder, name))))),
  );
  const reader = await io.createImageReader(await io.createImageInputStream(readFileSync(path)));
  expect(await reader.getNumImages(true)).toBe(theirs.length);
  for (const index of theirs.keys()) {
    const ours = visibleRGBA8(await reader.read(index, { autoOrient: true }));
    const differences = theirs
      .filter(({ length }) => length === ours.length)
      .map((rgba) => differenceOf(ours, rgba).max);
    expect(Math.min(...differences)).toBeLessThanOrEqual(1);
  }
}

describeWithPrograms(["heif-convert", "heif-enc"], "beside libheif", () => {
  // At a low quality, deblocking and SAO change samples by many levels.
  it.each(["420", "422", "444"])("reads what x265 codes with %s chroma", async (chroma) => {
    const [source, file] = [join(folder, "in.png"), join(folder, "in.heic")];
    writeFileSync(source, await io.encode(picture(150, 90, { colorSpace: "rgb", alpha: "straight" }), "png"));
    execFileSync("heif-enc", ["-q", "25", "-p", `chroma=${chroma}`, "-o", file, source], { stdio: "pipe" });
    await expectAsLibheif(file);
  });

  describeShared("the public files", () => {
    for (const { file } of readFormatManifest("heic"))
      it(file, () => expectAsLibheif(sharedPath("formats", "heic", file)));
  });
});
