import { IIOError } from "../errors.js";

// Node's types lack WebAssembly, so without these our declarations would need the DOM library. They merge with its own.
declare global {
  namespace WebAssembly {
    interface Module {}
    interface Memory {}
  }
}

/** A WebAssembly module: its bytes, plain or as hex, or compiled already where the platform forbids compiling at run time. */
export type WasmSource = string | Uint8Array | WebAssembly.Module;

const compiled = new Map<WasmSource, WebAssembly.Module>();

function decodeHex(hex: string): Uint8Array<ArrayBuffer> {
  const digit = (index: number) => (hex.charCodeAt(index) & 0xf) + 9 * (hex.charCodeAt(index) >> 6);
  const bytes = new Uint8Array(hex.length / 2);
  for (let i = 0; i < bytes.length; i++) bytes[i] = (digit(2 * i) << 4) | digit(2 * i + 1);
  return bytes;
}

function compile(bytes: Uint8Array<ArrayBuffer>): WebAssembly.Module {
  try {
    return new WebAssembly.Module(bytes);
  } catch (cause) {
    // A valid module was refused by a policy. Chromium's own message then names a much wider permission than is needed.
    const reason = globalThis.WebAssembly?.validate(bytes)
      ? "a Content Security Policy must allow 'wasm-unsafe-eval', and a Cloudflare Worker must import .wasm files"
      : "it is invalid, or this runtime lacks WebAssembly with SIMD";
    throw new IIOError("PLUGIN", `WebAssembly cannot be compiled: ${reason}`, { cause });
  }
}

/** Compiles a module, once. It is synchronous, since Node 20 can deadlock when it awaits nothing but WebAssembly. */
export function loadWasm(source: WasmSource): WebAssembly.Module {
  if (typeof source !== "string" && !ArrayBuffer.isView(source)) return source;
  if (!compiled.has(source))
    compiled.set(source, compile(typeof source === "string" ? decodeHex(source) : (source as Uint8Array<ArrayBuffer>)));
  return compiled.get(source)!;
}
