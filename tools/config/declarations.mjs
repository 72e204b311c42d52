import { createRequire } from "node:module";
import { dirname, posix } from "node:path";
import { entriesIn, externalsOf } from "./manifest.mjs";

// Importing these from an ES module would make Node scan all of the compiler's source for its exports.
const require = createRequire(import.meta.url);

/** Our declarations name `Symbol.asyncDispose`, which a browser project's settings may lack. */
const DISPOSABLE_LIB = '/// <reference lib="esnext.disposable" />';

/** Gives the declarations of each typed entry, as `{ path, contents }`. */
export async function buildDeclarations(manifest) {
  const input = entriesIn(manifest, /^(.+)\.d\.ts$/);
  if (Object.keys(input).length === 0) return [];
  const externals = externalsOf(manifest);
  const bundle = await require("rollup").rollup({
    input,
    external: (id) => /^(#|node:)|\.json$/.test(id) || externals.some((name) => `${id}/`.startsWith(`${name}/`)),
    // Finding errors is the job of `npm run typecheck`, and would take most of the time.
    plugins: [require("rollup-plugin-dts").dts({ tsconfig: "tsconfig.json", compilerOptions: { noCheck: true } })],
    treeshake: { moduleSideEffects: (id) => !id.endsWith(".json") },
    onwarn() {},
  });
  const { output } = await bundle.generate({
    entryFileNames: "[name].d.ts",
    chunkFileNames: "types-[hash].d.ts",
    banner: DISPOSABLE_LIB,
  });
  const required = entriesIn(manifest, /^cjs\/(.+)\.d\.cts$/);
  return [
    ...output.map(({ fileName, code }) => ({ path: `dist/${fileName}`, contents: code })),
    ...output.filter(({ isEntry, name }) => isEntry && name in required).map(forCommonJS),
  ];
}

/** One set of declarations serves both forms, so that their classes are the same types and options merge into both. */
function forCommonJS({ name, exports }) {
  const path = `dist/cjs/${name}.d.cts`;
  const source = posix.relative(dirname(path), `dist/${name}.js`);
  // The star alone would leave out the default export, and tools that check packages do not look behind it.
  const named = exports.filter((name) => !name.startsWith("*"));
  const lines = ["*", `{ ${named.join(", ")} }`].map(
    (names) => `// @ts-ignore: only the types of the ES module are used.\nexport ${names} from "${source}";\n`,
  );
  return { path, contents: lines.join("") };
}
