import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describeWithPrograms } from "@scanline/testing";
import { expect, it, onTestFinished } from "vitest";
import { bytesOf, io } from "./support.js";

describeWithPrograms(["gdalinfo"], "GDAL's files", () => {
  it("are read as GDAL reads them, in every type, layout and outer compression", { timeout: 120_000 }, async () => {
    const folder = mkdtempSync(join(tmpdir(), "lerc-"));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    execFileSync("/usr/bin/python3", [fileURLToPath(new URL("write_files.py", import.meta.url)), folder]);
    const names = readdirSync(folder).filter((name) => name.endsWith(".tif"));
    const wrong = [];
    for (const name of names) {
      const { data } = (await io.read(readFileSync(join(folder, name)))).raster;
      if (!bytesOf(data).equals(readFileSync(join(folder, `${name}.raw`)))) wrong.push(name);
    }
    expect({ count: names.length, wrong }).toEqual({ count: 220, wrong: [] });
  });
});
