import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";

const packageFolder = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));

/** A folder with some files, and links to some of our packages, which lasts for one test. */
export function folderWith(files = {}, packages = []) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "scanline-pool-")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
  }
  for (const name of packages) {
    mkdirSync(join(folder, "node_modules/@scanline"), { recursive: true });
    symlinkSync(packageFolder(name), join(folder, "node_modules/@scanline", name), "junction");
  }
  return folder;
}

/** What Node prints. It must end by itself. */
export async function runNode(args, cwd) {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd });
  return (stdout + stderr).trim();
}
