import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { embedWasm } from "./wasm.mjs";

const KERNELS_SUFFIX = ".kernels.ts";
// Kernels get their memory from the caller, so they need no runtime.
const ASC_FLAGS = ["-O3", "--runtime", "stub", "--noAssert", "--use", "abort=", "--enable", "simd"];
/** An entry that starts with this line can be written as small functions at no cost. */
const INLINE_DIRECTIVE = "// scanline-build: inline every call";

class InlineEveryCall {
  afterCompile(module) {
    this.binaryen.setAlwaysInlineMaxSize(1 << 16);
    module.runPasses(["inlining"]);
  }
}

const STAMP = "src/generated/kernels.stamp";

/** A hash of this script, the entries and all that they import. */
function sourceHash(entries) {
  const hash = createHash("sha256").update(readFileSync(new URL(import.meta.url)));
  const files = new Set(entries.map((entry) => resolve("assembly", entry)));
  for (const file of files) {
    const source = readFileSync(file, "utf8");
    hash.update(source);
    for (const [, path] of source.matchAll(/from "(\.[^"]+)"/g)) files.add(resolve(dirname(file), `${path}.ts`));
  }
  return hash.digest("hex");
}

/** Compiles each `assembly/NAME.kernels.ts` to `src/generated/NAME.ts`, unless no source has changed. */
export async function compileKernels() {
  const entries = existsSync("assembly") ? readdirSync("assembly").filter((f) => f.endsWith(KERNELS_SUFFIX)) : [];
  if (entries.length === 0) return;
  const hash = sourceHash(entries);
  if (existsSync(STAMP) && readFileSync(STAMP, "utf8") === hash) return;
  for (const entry of entries) embedWasm(entry.slice(0, -KERNELS_SUFFIX.length), await compile(`assembly/${entry}`));
  writeFileSync(STAMP, hash);
}

async function compile(file) {
  const { default: asc } = await import("assemblyscript/asc");
  let binary;
  const { error, stderr } = await asc.main([file, "--outFile", "kernels.wasm", ...ASC_FLAGS], {
    transforms: readFileSync(file, "utf8").startsWith(INLINE_DIRECTIVE) ? [InlineEveryCall] : [],
    writeFile: (_name, contents) => {
      binary = contents;
    },
  });
  if (error) throw new Error(`${file}: ${stderr.toString() || error.message}`);
  return binary;
}
