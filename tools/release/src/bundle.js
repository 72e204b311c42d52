// Makes the root installable from git: builds the packages, and copies them with their dependencies into `bundle/`.
// npm runs this as `prepare`, twice; pnpm runs it as `prepack`, and as `prepare` on every install in a checkout.
import { cpSync, existsSync, mkdirSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, posix } from "node:path";
import { fail, publishedPackages, ROOT, readPackage, run, shortName } from "./workspace.js";

/** @import { Package } from "./workspace.js" */

const BUNDLE = join(ROOT, "bundle");
const MODULES = join(BUNDLE, "node_modules");
const ENTRIES = join(BUNDLE, "entries");

/** Its decoder is under the LGPL and HEVC is patented, so users must choose to install it. */
const LEFT_OUT = "codec-heic";

/** Settings of the install that started us, which must not reach ours: `force` would fetch every platform's binaries. */
const OUTER_SETTINGS = /^npm_config_(force|global|location|prefix|omit|production|only)$/i;

if (isNeeded()) {
  build();
  rmSync(BUNDLE, { recursive: true, force: true });
  const packages = publishedPackages().filter((found) => shortName(found) !== LEFT_OUT);
  for (const found of packages) copyOwn(found);
  for (const found of packages) copyDependencies(found);
  writeEntries(packages);
}

function isNeeded() {
  const { SCANLINE_BUNDLING, npm_lifecycle_event: event, npm_config_user_agent: agent } = process.env;
  if (SCANLINE_BUNDLING) return false;
  return event !== "prepare" || !(agent?.startsWith("pnpm") || existsSync(join(BUNDLE, "package.json")));
}

function build() {
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_SETTINGS.test(name));
  // CI lets pnpm replace the node_modules that npm made without asking. Standard output belongs to `npm pack`.
  const env = { ...Object.fromEntries(inherited), SCANLINE_BUNDLING: "1", CI: "true", TURBO_TELEMETRY_DISABLED: "1" };
  const { packageManager = "pnpm" } = readPackage(ROOT).manifest;
  const install = ["install", "--frozen-lockfile", "--prod=false", "--filter=.", "--filter={./packages/*}..."];
  run("npx", ["--yes", packageManager, ...install], { env, stdio: ["ignore", 2, 2] });
  run("npm", ["run", "-s", "build", "--", "--filter=./packages/*"], { env, stdio: ["ignore", 2, 2] });
}

/** @param {Package} found */
function copyOwn({ directory, manifest }) {
  for (const path of ["package.json", ...(manifest.files ?? [])]) {
    cpSync(join(directory, path), join(MODULES, manifest.name, path), { recursive: true });
  }
}

/** Copies other people's packages, at the versions of the lockfile, into one flat folder. @param {Package} dependent */
function copyDependencies({ directory, manifest }) {
  for (const name of Object.keys(manifest.dependencies ?? {})) {
    const found = readPackage(locate(name, directory));
    const target = join(MODULES, name);
    if (!existsSync(target)) {
      const filter = (/** @type {string} */ path) => basename(path) !== "node_modules";
      cpSync(found.directory, target, { recursive: true, filter });
      copyDependencies(found);
    } else if (readPackage(target).manifest.version !== found.manifest.version) {
      fail(`The bundle cannot hold two versions of ${name}.`);
    }
  }
}

/** @type {(name: string, from: string) => string} */
function locate(name, from) {
  const candidate = join(from, "node_modules", name);
  if (existsSync(candidate)) return realpathSync(candidate);
  return dirname(from) === from ? fail(`${name} is not installed.`) : locate(name, dirname(from));
}

/**
 * `scanline/NAME` is the package of that name, and `scanline` is core. Core's `support` is `scanline/support`, where
 * plug-ins look for it when the root is installed under core's name.
 * @param {Package[]} packages
 */
function writeEntries(packages) {
  // A codec types its own options by merging them into core's, which takes effect once its declarations are loaded.
  const codecs = packages.filter((found) => shortName(found).startsWith("codec-"));
  const codecTypes = codecs.map(({ manifest }) => `import "${manifest.name}";\n`).join("");
  for (const found of packages) {
    const { name, scanline, exports = {} } = found.manifest;
    const subpaths = Object.keys(exports).filter((subpath) => typeof exports[subpath] === "object");
    for (const subpath of subpaths) {
      const [specifier, isCore] = [posix.join(name, subpath), shortName(found) === "core"];
      if (subpath === ".") writeEntry(shortName(found), specifier, Boolean(scanline), isCore ? codecTypes : "");
      else writeEntry(join(isCore ? "" : shortName(found), subpath), specifier, false);
    }
  }
  // Discovery starts from this list. It is written last, as the sign that the bundle is whole.
  const dependencies = Object.fromEntries(packages.map(({ manifest }) => [manifest.name, manifest.version]));
  const manifest = { name: "scanline-bundle", private: true, type: "module", dependencies };
  writeFileSync(join(BUNDLE, "package.json"), `${JSON.stringify(manifest, null, 2)}\n`);
}

/** @type {(name: string, specifier: string, hasDefault: boolean, moreTypes?: string) => void} */
function writeEntry(name, specifier, hasDefault, moreTypes = "") {
  const source = `export * from "${specifier}";\n${hasDefault ? `export { default } from "${specifier}";\n` : ""}`;
  const files = {
    js: source,
    cjs: `module.exports = require("${specifier}");\n`,
    "d.ts": source + moreTypes,
    "d.cts": source + moreTypes,
  };
  mkdirSync(dirname(join(ENTRIES, name)), { recursive: true });
  for (const [suffix, text] of Object.entries(files)) writeFileSync(join(ENTRIES, `${name}.${suffix}`), text);
}
