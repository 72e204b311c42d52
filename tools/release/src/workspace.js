// The bundle script runs before anything is installed, so this file imports only from Node.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {boolean} [private]
 * @property {string} [packageManager]
 * @property {string[]} [files]
 * @property {Record<string, string | { types?: string }>} [exports]
 * @property {Record<string, string>} [dependencies]
 * @property {{ providers?: { category: string }[] }} [scanline]
 */

/** @typedef {{ directory: string, manifest: Manifest }} Package */

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** @type {(directory: string) => Package} */
export const readPackage = (directory) => ({
  directory,
  manifest: JSON.parse(readFileSync(join(directory, "package.json"), "utf8")),
});

/** A package's name without its scope. @type {(found: Package) => string} */
export const shortName = ({ manifest }) => manifest.name.replace(/^@.*\//, "");

/** @returns {Package[]} */
export function publishedPackages() {
  return readdirSync(join(ROOT, "packages"))
    .map((name) => join(ROOT, "packages", name))
    .filter((directory) => existsSync(join(directory, "package.json")))
    .map(readPackage)
    .filter(({ manifest }) => !manifest.private);
}

/** Ends the script with a message in place of a stack trace. @type {(message: string) => never} */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a command at the root, and ends the script if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 * @returns {string} Its output, when that is piped.
 */
export function run(command, args, options) {
  // On Windows, npm and its like are batch files, which only a shell starts.
  const shell = process.platform === "win32";
  const words = shell ? args.map((arg) => `"${arg}"`) : args;
  const { status, error, stdout } = spawnSync(command, words, { cwd: ROOT, stdio: "inherit", shell, ...options });
  if (status !== 0) fail(`${command} ${args.join(" ")} failed${error ? `: ${error.message}` : ""}\n${stdout ?? ""}`);
  return String(stdout ?? "");
}
