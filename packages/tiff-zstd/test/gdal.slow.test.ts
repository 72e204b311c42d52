import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describeWithPrograms } from "@scanline/testing";
import { expect, it, onTestFinished } from "vitest";
import { bytesOf, encode, io, TYPES, terrain } from "./support.js";

const NUM_COPIES = 4;

describeWithPrograms(["gdalinfo"], "GDAL", () => {
  it("reads our files, and we read its copies, in every type, predictor and layout", { timeout: 120_000 }, async () => {
    const folder = mkdtempSync(join(tmpdir(), "zstd-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const written = new Map();
    for (const [index, [type, predictors]] of TYPES.entries()) {
      const image = terrain(70, 41, type);
      for (const predictor of predictors) {
        for (const pyramid of [false, true]) {
          const path = join(folder, `${index}-${predictor}-${pyramid}.tif`);
          writeFileSync(path, await encode(image, { pyramid, tiff: { predictor } }));
          written.set(path, bytesOf(image.raster.data));
        }
      }
    }
    execFileSync("/usr/bin/python3", [fileURLToPath(new URL("recode.py", import.meta.url)), folder]);
    const wrong = [];
    for (const [path, samples] of written) {
      if (!samples.equals(readFileSync(`${path}.raw`))) wrong.push(path);
      for (let copy = 0; copy < NUM_COPIES; copy++) {
        const { data } = (await io.read(readFileSync(`${path}.${copy}`))).raster;
        if (!samples.equals(bytesOf(data))) wrong.push(`${path}.${copy}`);
      }
    }
    expect(wrong).toEqual([]);
  });
});
