import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { PNPM, ROOT, ROOT_BIN, run, USER_ENV } from "./shell.js";

/** Packs once for all test files, with the script that users run, into a folder outside the checkout. */
export default async function setup({ provide }) {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "scanline-packaging-")));
  const removeScratch = () => rmSync(scratch, { recursive: true, force: true });
  const env = { ...USER_ENV, PATH: ROOT_BIN + delimiter + USER_ENV.PATH };
  try {
    await run("node", [join(ROOT, "tools/release/src/tarballs.js"), "tarballs"], { cwd: scratch, env });
    await run(PNPM, ["pack", "--out", join(scratch, "qoi.tgz")], { cwd: join(ROOT, "examples/codec-qoi") });
  } catch (error) {
    removeScratch();
    throw error;
  }
  provide("scratch", scratch);
  return removeScratch;
}
