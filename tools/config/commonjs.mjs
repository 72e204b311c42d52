import { transform } from "esbuild";

const IMPORT_META = `const importMeta = {
  url: require("node:url").pathToFileURL(__filename).href,
  resolve: (specifier) => require("node:url").pathToFileURL(require.resolve(specifier)).href,
};`;

/** Jest has no `import()` without a flag. An import of a computed path stays as it is, since that may be a URL. */
const LITERAL_IMPORT = /\bimport\(("[^"]+")\)/g;

/** Converts one built ES module. */
export async function toCommonJS(source) {
  const { code } = await transform(source, {
    format: "cjs",
    // This annotates the exports, so that an ES module can import them by name.
    platform: "node",
    define: { "import.meta": "importMeta" },
    banner: `"use strict";${source.includes("import.meta") ? `\n${IMPORT_META}` : ""}`,
  });
  return code.replace(LITERAL_IMPORT, "Promise.resolve().then(() => require($1))");
}
