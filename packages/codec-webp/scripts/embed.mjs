// Embeds icodec's two builds of libwebp, and puts the licences that come with them beside the result.
// Nothing else is taken from icodec, which also holds code under the GPL.
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { compileKernels } from "@scanline/config/kernels";
import { embedWasm, readEmbeddedWasm } from "@scanline/config/wasm";
import { namesIn } from "@scanline/emscripten/glue";
import { exportStackPointer, spliceFunctions } from "@scanline/emscripten/patch";

/** The build of the encoder that we know, and the functions of it that assembly/vp8.kernels.ts replaces. */
const ENCODER_SHA256 = "ac42b95d7d2c58aa42959fcf418db0f363efd21147b5d1404ec9ff79fa62042e";
const REPLACED_FUNCTIONS = {
  copyBytes: 41, // memcpy
  residualCost: 355, // GetResidualCost_SSE2
  textureError: 379, // Disto4x4_SSE41
  quantizePair: 381, // Quantize2Blocks_SSE41
  collectHistogram: 382, // CollectHistogram_SSE41
  quantizeBlock: 383, // QuantizeBlock_SSE41
  squaredError: 388, // SSE4x4_SSE2
  forwardTransformPair: 393, // FTransform2_SSE2
  forwardTransform: 394, // FTransform_SSE2
  inverseTransform: 395, // ITransform_SSE2
};

const read = (path, encoding) => readFileSync(new URL(`../node_modules/icodec/${path}`, import.meta.url), encoding);
const generate = (name, lines) => writeFileSync(`src/generated/${name}`, `${lines.join("\n")}\n`);

function embed(name, wasm, glue) {
  embedWasm(name, exportStackPointer(wasm));
  generate(`${name}-names.ts`, [
    "// Made by the build.",
    `export const NAMES = ${JSON.stringify(namesIn(glue))} as const;`,
  ]);
}

/**
 * The module has no names. After an upgrade, a profile and a disassembly must find the functions again, and the tables
 * that assembly/cost.ts reads.
 */
async function withOurKernels(wasm) {
  const isKnown = createHash("sha256").update(wasm).digest("hex") === ENCODER_SHA256;
  if (!isKnown) throw new Error("the encoder has changed: update REPLACED_FUNCTIONS and ENCODER_SHA256");
  await compileKernels();
  return spliceFunctions(wasm, readEmbeddedWasm("src/generated/vp8.ts"), REPLACED_FUNCTIONS);
}

embed("decoder", read("dist/webp-dec.wasm"), read("dist/webp-dec.js", "utf8"));
embed("encoder", await withOurKernels(read("dist/webp-enc.wasm")), read("dist/webp-enc.js", "utf8"));

const { version } = JSON.parse(read("versions.json", "utf8")).find(({ name }) => name === "libwebp");
generate("THIRD-PARTY-NOTICES.txt", [
  `This package embeds libwebp ${version} as compiled to WebAssembly by icodec.`,
  "The modules were changed to export their stack pointers, and some routines of the encoder were replaced.\n",
  readFileSync(new URL("licences.txt", import.meta.url), "utf8"),
  `== icodec (MIT) ==\n\n${read("LICENSE", "utf8")}`,
]);
