import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { describeWhen } from "@scanline/testing";
import { afterAll, beforeAll, expect } from "vitest";

/** Debian installs GDAL's and tifffile's modules for its own Python. */
const PYTHON = "/usr/bin/python3";
const FIND_MODULES = "import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, ['osgeo', 'tifffile'])))";
const isInstalled = spawnSync(PYTHON, ["-c", FIND_MODULES]).status === 0;

/** A suite with a `judge` that calls the functions of judge.py, all in one process. */
export function describeWithJudge(name, suite) {
  describeWhen("python3-gdal or python3-tifffile", isInstalled, name, () => {
    let [folder, python, lines, numFiles] = ["", undefined, undefined, 0];
    beforeAll(() => {
      folder = mkdtempSync(join(tmpdir(), "scanline-judge-"));
      python = spawn(PYTHON, [fileURLToPath(new URL("judge.py", import.meta.url))], {
        stdio: ["pipe", "pipe", "inherit"],
      });
      lines = createInterface({ input: python.stdout })[Symbol.asyncIterator]();
    });
    afterAll(() => {
      python.stdin.end();
      rmSync(folder, { recursive: true });
    });
    const newPath = () => join(folder, `${numFiles++}.tif`);
    async function call(name, args) {
      python.stdin.write(`${JSON.stringify([name, args])}\n`);
      const answer = JSON.parse((await lines.next()).value);
      expect(answer.error).toBeUndefined();
      return answer;
    }
    suite({
      /** The bytes of a new file, and what the function returned. */
      async make(name, args) {
        const path = newPath();
        const { result } = await call(name, { path, ...args });
        return { bytes: readFileSync(path), result };
      },
      /** What the function sees in a file. A warning of GDAL's or tifffile's is a failure, unless it is expected. */
      async read(name, bytes, args = {}, expectedComplaints = []) {
        const path = newPath();
        writeFileSync(path, bytes);
        const { result, complaints } = await call(name, { path, ...args });
        expect(complaints).toEqual(expectedComplaints);
        return result;
      },
    });
  });
}
