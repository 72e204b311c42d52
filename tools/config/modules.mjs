// A package's JavaScript, in each of the forms that its package.json names (see layout.mjs).
import { readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { build } from "esbuild";
import { toCommonJS } from "./commonjs.mjs";
import { entriesIn, externalsOf, resolveTarget } from "./manifest.mjs";
import { readEmbeddedWasm } from "./wasm.mjs";

const GENERATED_FILE = /[\\/]generated[\\/][\w.-]+\.ts$/;
const WASM_FOLDER = "dist/workerd";
/** An entry gets a bare import of each chunk that it uses only through another, and users' bundlers warn of those. */
const BARE_CHUNK_IMPORT = /^import "\.[./]*\/chunk-\w+\.c?js";\n/gm;

/** Gives the files, each as `{ path, contents }`. */
export async function buildModules(manifest, isQuick) {
  const forms = isQuick ? [forNode, forBrowsers] : [forNode, forBrowsers, forWorkerd, forCommonJS];
  return (await Promise.all(forms.map((form) => form(manifest)))).flat();
}

function forNode(manifest) {
  return bundle(manifest, "dist", entriesIn(manifest, /^(?!browser\/|workerd\/)(.+)\.js$/), [keepPrivateImports]);
}

function forBrowsers(manifest) {
  const plugins = [inlinePrivateImports(manifest, ["browser"])];
  return bundle(manifest, "dist/browser", entriesIn(manifest, /^browser\/(.+)\.js$/), plugins);
}

/** workerd compiles no WebAssembly at run time, but gives a compiled module for an import of a .wasm file. */
async function forWorkerd(manifest) {
  const wasm = moveWasmToFiles((path) => `import compiled from "${path}"; export const wasm = compiled;`);
  const plugins = [inlinePrivateImports(manifest, ["workerd", "browser"]), wasm.plugin];
  const files = await bundle(manifest, WASM_FOLDER, entriesIn(manifest, /^workerd\/(.+)\.js$/), plugins);
  return [...files, ...wasm.files];
}

/** Reads workerd's .wasm files, so that a package does not hold its WebAssembly a third time. */
async function forCommonJS(manifest) {
  const wasm = moveWasmToFiles(
    (path) => `
      import { readFileSync } from "node:fs";
      import { join } from "node:path";
      export const wasm = readFileSync(join(__dirname, "${path}"), "hex");`,
  );
  const entries = entriesIn(manifest, /^cjs\/(.+)\.cjs$/);
  const files = await bundle(manifest, "dist/cjs", entries, [keepPrivateImports, wasm.plugin], ".cjs");
  // esbuild splits only ES modules into shared chunks, so each file is converted afterwards.
  for (const file of files) file.contents = await toCommonJS(file.contents);
  return [...files, ...wasm.files];
}

async function bundle(manifest, outdir, entryPoints, plugins, extension = ".js") {
  if (Object.keys(entryPoints).length === 0) return [];
  const { outputFiles } = await build({
    entryPoints,
    outdir,
    outExtension: { ".js": extension },
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "es2022",
    // Node refuses to import JSON without its attribute, which the target would strip.
    supported: { "import-attributes": true },
    external: [...externalsOf(manifest), "wasm:*"],
    plugins: [pluginFieldsOnly, ...plugins],
    write: false,
    logLevel: "error",
  });
  return outputFiles.map(({ path, text }) => ({
    path,
    contents: locateWasmFiles(text.replace(BARE_CHUNK_IMPORT, ""), path),
  }));
}

/** Turns each placeholder `"wasm:NAME.wasm"` into a path from the file that it ended up in. */
function locateWasmFiles(code, path) {
  const folder = relative(dirname(path), WASM_FOLDER).replaceAll(sep, "/") || ".";
  return code.replace(/"wasm:([\w.-]+\.wasm)"/g, `"${folder}/$1"`);
}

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

const keepPrivateImports = {
  name: "keep-private-imports",
  setup: (build) => build.onResolve({ filter: /^#/ }, () => ({ external: true })),
};

const inlinePrivateImports = ({ imports }, conditions) => ({
  name: "inline-private-imports",
  setup(build) {
    build.onResolve({ filter: /^#/ }, ({ path }) => {
      const target = resolveTarget(imports[path], conditions);
      return { path: resolve(target.replace(/^\.\/dist\/(.+)\.js$/, "src/$1.ts")) };
    });
  },
});

/** A plug-in that replaces each file from `embedWasm` by the code that `codeFor(path)` gives, and the .wasm files. */
function moveWasmToFiles(codeFor) {
  const files = [];
  const load = ({ path }) => {
    const contents = readEmbeddedWasm(path);
    if (!contents) return undefined;
    const name = `${basename(path, ".ts")}.wasm`;
    files.push({ path: join(WASM_FOLDER, name), contents });
    return { contents: codeFor(`wasm:${name}`) };
  };
  return { files, plugin: { name: "wasm-files", setup: (build) => build.onLoad({ filter: GENERATED_FILE }, load) } };
}
