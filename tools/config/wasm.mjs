import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const BEFORE_HEX = '// Made by the build.\nexport const wasm: string = "';
const AFTER_HEX = '";\n';

/**
 * Writes `src/generated/NAME.ts`, which exports a WebAssembly module for core's `loadWasm`. It is hex, which gzips a
 * quarter smaller than base64, since base64 spells the same bytes in three ways.
 */
export function embedWasm(name, bytes) {
  mkdirSync("src/generated", { recursive: true });
  writeFileSync(`src/generated/${name}.ts`, BEFORE_HEX + Buffer.from(bytes).toString("hex") + AFTER_HEX);
}

/** The module in a file that `embedWasm` wrote, or undefined for any other file. */
export function readEmbeddedWasm(path) {
  const text = readFileSync(path, "utf8");
  return text.startsWith(BEFORE_HEX) ? Buffer.from(text.slice(BEFORE_HEX.length, -AFTER_HEX.length), "hex") : undefined;
}
