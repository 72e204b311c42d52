// Embeds icodec's AVIF decoder and jSquash's AVIF encoder, and puts the licences that come with them beside the result.
// Nothing else is taken from icodec, which also holds code under the GPL.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { compileKernels } from "@scanline/config/kernels";
import { embedWasm, readEmbeddedWasm } from "@scanline/config/wasm";
import { find, namesIn } from "@scanline/emscripten/glue";
import { exportStackPointer, spliceFunctions } from "@scanline/emscripten/patch";

/** The build of the decoder that we know, and the functions of it that assembly/libaom.kernels.ts replaces. */
const DECODER_SHA256 = "3c2f7bd5e0643525cf8e266f60b0c37c3e69d38801ac79627021d1e1c98f6f50";
const REPLACED_FUNCTIONS = { cdefFilterBlock: 76, inverseTransformAdd: 17 };

const read = (path, encoding) => readFileSync(new URL(`../node_modules/${path}`, import.meta.url), encoding);
const generate = (name, lines) => writeFileSync(`src/generated/${name}`, `${lines.join("\n")}\n`);

/** Finds libaom's `aom_codec_iface`, a structure that starts with the decoder's name and then lists its functions. */
function codecFunctionsIn(wasm, { imports, exports }) {
  const ABI_VERSION = 7;
  const stubs = Object.fromEntries(Object.keys(imports).map((name) => [name, () => 0]));
  const { buffer } = new WebAssembly.Instance(new WebAssembly.Module(wasm), { a: stubs }).exports[exports.memory];
  const words = new Uint32Array(buffer);
  const start = words.indexOf(Buffer.from(buffer).indexOf("AOMedia Project AV1 Decoder"));
  if (start < 0 || words[start + 1] !== ABI_VERSION) throw new Error("libaom's codec interface has changed");
  return { init: words[start + 3], destroy: words[start + 4], decode: words[start + 8], getFrame: words[start + 9] };
}

/** The module has no names, so after an upgrade a profile and a disassembly must find the two functions again. */
async function withOurKernels(wasm) {
  const isKnown = createHash("sha256").update(wasm).digest("hex") === DECODER_SHA256;
  if (!isKnown) throw new Error("the decoder has changed: update REPLACED_FUNCTIONS and DECODER_SHA256");
  await compileKernels();
  return spliceFunctions(wasm, readEmbeddedWasm("src/generated/libaom.ts"), REPLACED_FUNCTIONS);
}

const decoder = await withOurKernels(read("icodec/dist/avif-dec.wasm"));
const names = namesIn(read("icodec/dist/avif-dec.js", "utf8"));
embedWasm("decoder", exportStackPointer(decoder));
generate("decoder-names.ts", [
  "// Made by the build.",
  `export const NAMES = ${JSON.stringify(names)} as const;`,
  `export const CODEC_FUNCTIONS = ${JSON.stringify(codecFunctionsIn(decoder, names))};`,
]);

embedWasm("encoder", read("@jsquash/avif/codec/enc/avif_enc.wasm"));
const encoderGlue = find(read("@jsquash/avif/codec/enc/avif_enc.js", "utf8"), /^(.+)export default Module;/s);
generate("encoder-glue.ts", [
  "// @ts-nocheck",
  "// Made from @jsquash/avif's codec/enc/avif_enc.js by the build.",
  // The glue probes its environment, and on Node would add an ImageData to the real global object. It sees these instead.
  "const [process, window, self, document, importScripts] = [];",
  "const globalThis = { Uint8Array };",
  // Bundlers take `import.meta.url` for a reference to a side file, or warn of it.
  encoderGlue
    .replace(/new URL\("[\w.]+",import\.meta\.url\)\.href/, '""')
    .replaceAll("import.meta.url", "globalThis.url"),
  "export const createModule: (overrides: object) => Promise<unknown> = Module;",
]);

const mit = read("icodec/LICENSE", "utf8");
const mitTerms = mit.slice(mit.indexOf("Permission is hereby granted"));
generate("THIRD-PARTY-NOTICES.txt", [
  "This package embeds libavif and libaom as compiled to WebAssembly by icodec (the decoder) and jSquash (the encoder).",
  "Two routines of the decoder were replaced, and the encoder's Emscripten glue was changed to load without side files.\n",
  readFileSync(new URL("licences.txt", import.meta.url), "utf8"),
  `== icodec (MIT) ==\n\n${mit}`,
  `== Emscripten (MIT) ==\n\nCopyright (c) 2010-2014 Emscripten authors, see AUTHORS file.\n\n${mitTerms}`,
  `== libaom's vector.c (MIT) ==\n\nCopyright (c) 2016 Peter Goldsborough\n\n${mitTerms}`,
  `== jSquash and Squoosh (Apache 2.0) ==\n\n${read("@jsquash/avif/LICENSE", "utf8")}`,
]);
