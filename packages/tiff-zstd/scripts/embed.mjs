// Embeds two builds of Zstandard: zstddec's, which can stream, to read, and @bokuweb/zstd-wasm's to write.
// Their JavaScript is left out, since it fetches or reads files. src/decoder.ts and src/encoder.ts take its place.
import { readFileSync, writeFileSync } from "node:fs";
import { embedWasm } from "@scanline/config/wasm";

const read = (path, encoding) => readFileSync(new URL(`../node_modules/${path}`, import.meta.url), encoding);

function find(text, pattern) {
  const match = pattern.exec(text);
  if (!match) throw new Error(`a Zstandard package has changed: nothing matches ${pattern}`);
  return match[1];
}

embedWasm("decoder", Buffer.from(find(read("zstddec/dist/zstddec-stream.mjs", "utf8"), /(AGFzbQ[\w+/=]+)/), "base64"));
embedWasm("encoder", read("@bokuweb/zstd-wasm/dist/web/zstd.wasm"));

// The encoder's imports and exports have minified names, which its glue spells out.
const glue = read("@bokuweb/zstd-wasm/dist/web/zstd.js", "utf8");
const exported = (name) => find(glue, new RegExp(`${name}(?:'\\])? = wasmExports\\['(\\w+)'\\]`));
const names = {
  resizeHeap: find(glue, /(\w+): _emscripten_resize_heap,/),
  memory: exported("wasmMemory"),
  initialize: exported("___wasm_call_ctors"),
  malloc: exported("_malloc"),
  free: exported("_free"),
  compressBound: exported("_ZSTD_compressBound"),
  compress: exported("_ZSTD_compress"),
  isError: exported("_ZSTD_isError"),
};
writeFileSync(
  "src/generated/encoder-names.ts",
  `// Made by the build.\nexport const NAMES = ${JSON.stringify(names)} as const;\n`,
);

const licences = read("zstddec/LICENSE", "utf8");
const mitTerms = find(licences, /(Permission is hereby granted.+?)\*\*\*/s);
const notices = [
  "This package embeds Zstandard, as compiled to WebAssembly by zstddec (to read) and @bokuweb/zstd-wasm (to write).",
  `== zstddec (MIT) and Zstandard (BSD 3-Clause) ==\n\n${licences}`,
  `== @bokuweb/zstd-wasm (MIT) ==\n\nCopyright (c) bokuweb\n\n${mitTerms}`,
  `== Emscripten (MIT) ==\n\nCopyright (c) 2010-2014 Emscripten authors, see AUTHORS file.\n\n${mitTerms}`,
];
writeFileSync("src/generated/THIRD-PARTY-NOTICES.txt", notices.join("\n\n"));
