import { mkdirSync, writeFileSync } from "node:fs";

/**
 * Writes `src/generated/NAME.ts`, which exports a WebAssembly module for core's `loadWasm`. It is hex, which gzips a
 * quarter smaller than base64, since base64 spells the same bytes in three ways.
 */
export function embedWasm(name, bytes) {
  mkdirSync("src/generated", { recursive: true });
  const hex = Buffer.from(bytes).toString("hex");
  writeFileSync(`src/generated/${name}.ts`, `// Made by the build.\nexport const wasm: string = "${hex}";\n`);
}
