// Embeds the LERC decoder from the lerc package. Its glue names Node's modules, so src/library.ts takes its place.
import { readFileSync, writeFileSync } from "node:fs";
import { embedWasm } from "@scanline/config/wasm";

const read = (path, encoding) => readFileSync(new URL(`../node_modules/${path}`, import.meta.url), encoding);
const glue = read("lerc/LercDecode.es.js", "utf8");

function find(pattern, text = glue) {
  const match = pattern.exec(text);
  if (!match) throw new Error(`the lerc package has changed: nothing matches ${pattern}`);
  return match[1];
}

embedWasm("lerc", read("lerc/lerc-wasm.wasm"));

// The module's imports and exports have minified names, which its glue spells out.
const exported = (name) => find(new RegExp(`\\.${name}=(?:\\w+=)?\\w+\\.(\\w+)`));
const names = {
  resizeHeap: find(/(\w+):\w+=>\{var \w+=\w+\.length,\w+=2147483648/),
  memory: exported("memory"),
  initialize: find(/\w+\.(\w+)\(\),\w+\?\.\(\w+\),\w+\.onRuntimeInitialized/),
  malloc: exported("_malloc"),
  free: exported("_free"),
  getBlobInfo: exported("_lerc_getBlobInfo"),
  decode: exported("_lerc_decode_4D"),
};
writeFileSync(
  "src/generated/names.ts",
  `// Made by the build.\nexport const NAMES = ${JSON.stringify(names)} as const;\n`,
);

// The lerc package ships no licence file. TypeScript's is the plain text of the same licence.
const apacheTerms = read("typescript/LICENSE.txt", "utf8").replaceAll("\r", "");
const mitTerms = find(/(Permission is hereby granted.+)/s, read("vitest/LICENSE.md", "utf8").split("\n#")[0]);
const notices = [
  "This package embeds the LERC decoder, as compiled to WebAssembly by the lerc package.",
  `== LERC (Apache 2.0) ==\n\n${find(/^\/\*! (.+?)\*\//s)}\n${apacheTerms}`,
  `== Emscripten (MIT) ==\n\nCopyright (c) 2010-2014 Emscripten authors, see AUTHORS file.\n\n${mitTerms}`,
];
writeFileSync("src/generated/THIRD-PARTY-NOTICES.txt", notices.join("\n\n"));
