#!/usr/bin/env node
// Builds the package in the working directory. Every `./dist/NAME.js` that its package.json names (exports, imports,
// bin, providers) is built from `src/NAME.ts`. Dev dependencies, which the packages in internal/ are, get inlined.
// `--kernels` compiles the AssemblyScript alone; `--js` leaves the declarations as they are.
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { compileKernels } from "./kernels.mjs";

/** Our declarations name `Symbol.asyncDispose`, which a browser project's settings may lack. */
const DISPOSABLE_LIB = '/// <reference lib="esnext.disposable" />';

const manifest = readFileSync("package.json", "utf8");
const named = (pattern) => Object.fromEntries([...manifest.matchAll(pattern)].map(([, n]) => [n, `src/${n}.ts`]));
const flags = process.argv.slice(2);

/** Of an inlined package.json, a plug-in needs only what `definePlugin` reads. */
const pluginFieldsOnly = {
  name: "plugin-fields-only",
  setup(build) {
    build.onLoad({ filter: /package\.json$/ }, ({ path }) => {
      const { name, version, scanline } = JSON.parse(readFileSync(path, "utf8"));
      return { loader: "json", contents: JSON.stringify({ name, version, scanline }) };
    });
  },
};

/** An entry gets a bare import of each chunk that it uses only through another, and users' bundlers warn of those. */
const noBareChunks = {
  name: "no-bare-chunks",
  renderChunk: (code) => ({ code: code.replace(/^import "\.[./]*\/chunk-\w+\.js";\n/gm, "") }),
};

// A package that embeds someone else's WebAssembly says how in this script.
if (existsSync("scripts/embed.mjs")) await import(pathToFileURL("scripts/embed.mjs").href);
await compileKernels();
if (!flags.includes("--kernels")) await bundle(!flags.includes("--js"));

async function bundle(withTypes) {
  const { build } = await import("tsup");
  const typed = named(/"\.\/dist\/([\w./-]+)\.d\.ts"/g);
  const before = modificationTimes();
  await build({
    config: false,
    entry: named(/"\.\/dist\/([\w./-]+)\.js"/g),
    dts: withTypes && Object.keys(typed).length > 0 && { entry: typed, banner: DISPOSABLE_LIB },
    format: "esm",
    target: "es2022",
    external: [/^#/],
    removeNodeProtocol: false,
    silent: true,
    plugins: [noBareChunks],
    esbuildPlugins: [pluginFieldsOnly],
    // Node refuses to import JSON without its attribute, which the target would strip.
    esbuildOptions: (options) => Object.assign(options, { supported: { "import-attributes": true } }),
  });
  // Stale files go afterwards, so that a test of another package never meets an empty dist.
  for (const [file, time] of modificationTimes()) {
    if (before.get(file) === time && (withTypes || !file.endsWith(".d.ts"))) rmSync(file);
  }
}

function modificationTimes() {
  const files = existsSync("dist") ? readdirSync("dist", { recursive: true }).map((name) => `dist/${name}`) : [];
  return new Map(files.filter((file) => statSync(file).isFile()).map((file) => [file, statSync(file).mtimeMs]));
}
