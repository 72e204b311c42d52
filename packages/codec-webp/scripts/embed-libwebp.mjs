// Turns @jsquash/webp's two builds of libwebp into modules in src/generated that need no side file, fetch or global,
// and puts the licences that come with them beside the result.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const BUILDS = { decoder: "dec/webp_dec", encoder: "enc/webp_enc_simd" };
const LICENCES = {
  "libwebp (BSD 3-Clause)": "codec/LICENSE.codec.md",
  "jSquash and Squoosh (Apache 2.0)": "LICENSE",
};

// The glue probes its environment, and on Node would add an ImageData to the real global object. It sees these instead.
const SANDBOX = `
const [process, window, self, importScripts] = [];
const globalThis = { Uint8Array, Uint8ClampedArray, ImageData: function (data) { return data; } };
`;

const read = (path, encoding) => readFileSync(new URL(path, import.meta.resolve("@jsquash/webp")), encoding);

function replace(source, pattern, replacement) {
  const result = source.replace(pattern, replacement);
  if (result === source) throw new Error(`@jsquash/webp has changed: its glue no longer matches ${pattern}`);
  return result;
}

/** Bundlers take `import.meta.url` for a reference to a side file, or warn of it. */
function withoutLocation(glue) {
  const withoutFile = replace(glue, /new URL\("[\w.]+",import\.meta\.url\)\.href/, '""');
  return replace(withoutFile, /import\.meta\.url/g, "globalThis.url");
}

mkdirSync("src/generated", { recursive: true });
for (const [name, path] of Object.entries(BUILDS)) {
  const lines = [
    "// @ts-nocheck",
    `// Made from @jsquash/webp's codec/${path} by the build.`,
    SANDBOX,
    replace(withoutLocation(read(`codec/${path}.js`, "utf8")), /export default Module;/, ""),
    "export const createModule: (overrides: object) => Promise<unknown> = Module;",
    `export const wasm: string = "${read(`codec/${path}.wasm`, "base64")}";`,
  ];
  writeFileSync(`src/generated/${name}.ts`, `${lines.join("\n")}\n`);
}

const notices = [
  "This package embeds libwebp as compiled by jSquash, with Emscripten's glue changed to load it without side files.",
  ...Object.entries(LICENCES).map(([title, path]) => `== ${title} ==\n\n${read(path, "utf8")}`),
  `== Emscripten (MIT) ==\n\n${readFileSync(new URL("emscripten-licence.txt", import.meta.url), "utf8")}`,
];
writeFileSync("src/generated/THIRD-PARTY-NOTICES.txt", notices.join("\n\n"));
