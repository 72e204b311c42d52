import { transform } from "esbuild";

const IMPORT_META = `const importMeta = {
  url: require("node:url").pathToFileURL(__filename).href,
  resolve: (specifier) => require("node:url").pathToFileURL(require.resolve(specifier)).href,
};`;

/** Jest has no `import()` without a flag. An import of a computed path stays as it is, since that may be a URL. */
const LITERAL_IMPORT = /\bimport\(("[^"]+")\)/g;

/** Type checkers take an assignment to `module.exports` for a single exported value, which our types do not declare. */
const EXPORTS_ASSIGNMENT = /^module\.exports = (__toCommonJS\(\w+\));$/m;

/** Converts one built ES module. */
export async function toCommonJS(source) {
  const { code } = await transform(source, {
    format: "cjs",
    define: { "import.meta": "importMeta" },
    banner: `"use strict";${source.includes("import.meta") ? `\n${IMPORT_META}` : ""}`,
  });
  return code
    .replace(LITERAL_IMPORT, "Promise.resolve().then(() => require($1))")
    .replace(EXPORTS_ASSIGNMENT, "Object.defineProperties(exports, Object.getOwnPropertyDescriptors($1));");
}
