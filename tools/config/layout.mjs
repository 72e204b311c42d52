// The `exports`, `imports`, `main` and `types` of a published package, which also tell the build what to make.
//
//   dist/            ES modules, for Node and for bundlers
//   dist/browser/    the same with private `#` imports resolved, which an import map could not do; only where there are any
//   dist/workerd/    the same with WebAssembly in .wasm files, for Cloudflare Workers; only where there is any
//   dist/cjs/        CommonJS, only for loaders that cannot require an ES module, such as Jest's
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { resolveTarget } from "./manifest.mjs";

/** With one of these a loader can require ES modules, so `require` and `import` give the same module. */
const REQUIRES_ES_MODULES = ["module-sync", "module"];

const nameOf = (path) => /^\.\/dist\/(.+)\.js$/.exec(path)?.[1];
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
const isConditional = (target) => typeof target === "object";

/** A manifest with its entry points laid out. An entry is added by naming its `./dist/NAME.js` in `exports`. */
export function withLayout(manifest, directory) {
  const { main, types, typesVersions, ...others } = manifest;
  const conditionalImports = Object.values(manifest.imports ?? {}).filter(isConditional);
  const forms = {
    hasBrowserForm: conditionalImports.length > 0,
    hasWorkerdForm: embedsWasm(directory) || conditionalImports.some((target) => target.workerd),
  };
  const fields = Object.entries(others).flatMap(([key, value]) => {
    if (key === "imports") return [[key, mapValues(value, layOutImport)]];
    if (key !== "exports") return [[key, value]];
    const exports = mapValues(value, (target) => layOutExport(target, forms));
    return Object.entries({ ...fieldsBeforeExports(exports), exports });
  });
  return Object.fromEntries(fields);
}

function embedsWasm(directory) {
  const assembly = join(directory, "assembly");
  return existsSync(join(directory, "scripts/embed.mjs")) || (existsSync(assembly) && readdirSync(assembly).length > 0);
}

function layOutExport(target, { hasBrowserForm, hasWorkerdForm }) {
  const path = resolveTarget(target, []);
  const name = nameOf(path);
  if (!name) return target;
  const browser = `./dist/browser/${name}.js`;
  return {
    types: { require: `./dist/cjs/${name}.d.cts`, default: `./dist/${name}.d.ts` },
    ...(hasWorkerdForm && { workerd: `./dist/workerd/${name}.js` }),
    // Jest's jsdom environment asks for `browser` too, and must go on to `require`.
    ...(hasBrowserForm && { browser: { module: browser, import: browser } }),
    ...Object.fromEntries(REQUIRES_ES_MODULES.map((condition) => [condition, path])),
    require: `./dist/cjs/${name}.cjs`,
    default: path,
  };
}

/** Only dist/cjs resolves a private import with `require`. It gets Node's module, unless the package names another. */
function layOutImport(target) {
  if (!isConditional(target)) return target;
  const { types, require, ...platforms } = target;
  return { types, require: require ?? `./dist/cjs/${nameOf(resolveTarget(platforms, ["node"]))}.cjs`, ...platforms };
}

/** For tools that do not read `exports`, such as TypeScript with `moduleResolution: "node10"`. */
function fieldsBeforeExports(exports) {
  const subpaths = Object.entries(exports)
    .filter(([subpath, target]) => subpath !== "." && target.types)
    .map(([subpath, { types }]) => [subpath.slice("./".length), [types.require]]);
  return {
    main: exports["."].require,
    types: exports["."].types.require,
    ...(subpaths.length > 0 && { typesVersions: { "*": Object.fromEntries(subpaths) } }),
  };
}
