#!/usr/bin/env node
// Builds the package in the working directory. Every `./dist/NAME.js` that its package.json names (exports, imports,
// bin, providers) is built from `src/NAME.ts`. Dev dependencies, which the packages in internal/ are, get inlined.
// `--kernels` compiles the AssemblyScript alone. `--js` is a quick build for Node and browsers, which leaves the
// declarations and the outputs for CommonJS and workerd as they are.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { compileKernels } from "./kernels.mjs";

/** The files that a quick build does not make, by their paths in dist. */
const FULL_BUILD_ONLY = /^(cjs|workerd)\/|\.d\.ts$/;

const flags = process.argv.slice(2);

// A package that embeds someone else's WebAssembly says how in this script.
if (existsSync("scripts/embed.mjs")) await import(pathToFileURL("scripts/embed.mjs").href);
await compileKernels();
if (!flags.includes("--kernels")) await build(flags.includes("--js"));

async function build(isQuick) {
  const manifest = JSON.parse(readFileSync("package.json", "utf8"));
  const { buildModules } = await import("./modules.mjs");
  const outputs = [buildModules(manifest, isQuick)];
  if (!isQuick) outputs.push(import("./declarations.mjs").then((module) => module.buildDeclarations(manifest)));
  const files = (await Promise.all(outputs)).flat();
  for (const { path, contents } of files) replaceFile(path, contents);
  removeStaleFiles(files, isQuick);
}

/** By a rename, so that a running test of another package never meets half a file. */
function replaceFile(path, contents) {
  mkdirSync(dirname(path), { recursive: true });
  const isProgram = typeof contents === "string" && contents.startsWith("#!");
  writeFileSync(`${path}.new`, contents, { mode: isProgram ? 0o755 : 0o644 });
  renameSync(`${path}.new`, path);
}

function removeStaleFiles(files, isQuick) {
  const current = new Set(files.map(({ path }) => resolve(path)));
  for (const entry of readdirSync("dist", { recursive: true, withFileTypes: true })) {
    const path = join(entry.parentPath, entry.name);
    const isKept = isQuick && FULL_BUILD_ONLY.test(relative("dist", path).replaceAll(sep, "/"));
    if (entry.isFile() && !current.has(resolve(path)) && !isKept) rmSync(path);
  }
}
