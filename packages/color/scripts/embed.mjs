// Embeds Little CMS from the lcms-wasm package. Its Emscripten glue is left out: src/lcms/instance.ts takes its place.
import { readFileSync, writeFileSync } from "node:fs";
import { embedWasm } from "@scanline/config/wasm";

const read = (path) => readFileSync(new URL(`../node_modules/lcms-wasm/${path}`, import.meta.url));

embedWasm("lcms", read("dist/lcms.wasm"));

const licence = read("LICENSE.md").toString();
const mitTerms = licence.slice(licence.indexOf("Permission is hereby granted"));
const notices = [
  "This package embeds Little CMS 2.16, as compiled to WebAssembly by lcms-wasm.",
  `== Little CMS (MIT) ==\n\nCopyright (c) 1998-2023 Marti Maria Saguer\n\n${mitTerms}`,
  `== lcms-wasm (MIT) ==\n\n${licence}`,
  `== Emscripten (MIT) ==\n\nCopyright (c) 2010-2014 Emscripten authors, see AUTHORS file.\n\n${mitTerms}`,
];
writeFileSync("src/generated/THIRD-PARTY-NOTICES.txt", notices.join("\n\n"));
