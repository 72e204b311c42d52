import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";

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

/**
 * Compiles each `assembly/NAME.kernels.ts` to `src/generated/NAME.ts`, which exports the module as hex. That gzips a
 * quarter smaller than base64, which spells the same bytes in three ways.
 */
export async function compileKernels() {
  const entries = existsSync("assembly") ? readdirSync("assembly").filter((f) => f.endsWith(KERNELS_SUFFIX)) : [];
  for (const entry of entries) {
    const hex = Buffer.from(await compile(`assembly/${entry}`)).toString("hex");
    mkdirSync("src/generated", { recursive: true });
    writeFileSync(
      `src/generated/${entry.slice(0, -KERNELS_SUFFIX.length)}.ts`,
      `// Compiled from assembly/${entry} by the build.\nexport const wasm: string = "${hex}";\n`,
    );
  }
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
