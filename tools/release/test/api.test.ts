import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, it } from "vitest";

const SCRIPT = fileURLToPath(new URL("../src/api.js", import.meta.url));
const folder = mkdtempSync(join(tmpdir(), "scanline-api-test-"));
const report = () => readFileSync(join(folder, "etc/sample.api.md"), "utf8");
const api = (...flags) => spawnSync(process.execPath, [SCRIPT, ...flags, folder], { encoding: "utf8" });

function writePackage({ result = "number", option = "level", suffix = "a", comment = "A reader." } = {}) {
  const exports = { ".": { types: { require: "./dist/cjs/index.d.cts", default: "./dist/index.d.ts" } } };
  const scanline = { spi: 1, providers: [{ suffixes: [suffix] }] };
  mkdirSync(join(folder, "dist"), { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "@x/sample", exports, scanline }));
  writeFileSync(
    join(folder, "dist/index.d.ts"),
    `declare class Base { size(): ${result}; }
/** ${comment} */
declare class Reader extends Base {}
declare module "@x/core" {
  interface Options {
    /** ${comment} */
    ${option}?: number;
  }
}
export { Reader };
`,
  );
}

beforeAll(() => {
  writePackage();
  expect(api().status, "a missing report").toBe(1);
  expect(api("--update").status).toBe(0);
});
afterAll(() => rmSync(folder, { recursive: true }));

it("passes when only comments have changed", () => {
  writePackage({ comment: "Reads." });
  expect(api().status).toBe(0);
});

it("fails on a change to an inherited member, a merged option or the manifest, and leaves the report alone", () => {
  const before = report();
  writePackage({ result: "string", option: "effort", suffix: "b" });
  const { status, stdout, stderr } = api();
  expect(status).toBe(1);
  for (const line of [/- +size\(\): number/, /\+ +size\(\): string/, /\+ +effort\?/, /\+ +"b"/]) {
    expect(stdout).toMatch(line);
  }
  expect(stderr).toContain("npm run api:update");
  expect(report()).toBe(before);
});
