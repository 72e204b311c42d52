import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Pixels } from "../pixels.js";
import { type Input, type Output, type Task, type Tasks, WRITE_QUALITY } from "./task.js";

const require = createRequire(import.meta.url);

interface SquashCodec {
  init(module: WebAssembly.Module): Promise<unknown>;
  default(input: Buffer | Pixels, options?: object): Promise<Output>;
}

/** jSquash fetches its WebAssembly, which Node cannot do from a file. */
function squash(entry: string, wasm: string, from: "file" | "rgba", options?: object): Task {
  let loading: Promise<SquashCodec> | undefined;
  async function load() {
    const codec: SquashCodec = await import(`@jsquash/${entry}`);
    await codec.init(await WebAssembly.compile(readFileSync(require.resolve(`@jsquash/${wasm}`))));
    return codec;
  }
  return async (input) => {
    loading ??= load();
    return (await loading).default(input[from], options);
  };
}

const PNG_WASM = "png/codec/pkg/squoosh_png_bg.wasm";

export const jSquash: Tasks = {
  "read png": squash("png/decode.js", PNG_WASM, "file"),
  "read jpeg": squash("jpeg/decode.js", "jpeg/codec/dec/mozjpeg_dec.wasm", "file"),
  "read webp": squash("webp/decode.js", "webp/codec/dec/webp_dec.wasm", "file"),
  "write png": squash("png/encode.js", PNG_WASM, "rgba"),
  "write jpeg": squash("jpeg/encode.js", "jpeg/codec/enc/mozjpeg_enc.wasm", "rgba", { quality: WRITE_QUALITY }),
};

interface HeifImage {
  get_width(): number;
  get_height(): number;
  display(target: Pixels, done: (result: Pixels | null) => void): void;
  free(): void;
}

let heifDecoder: { decode(file: Buffer): HeifImage[] } | undefined;

async function readHeic({ file }: Input): Promise<Pixels> {
  heifDecoder ??= new (require("libheif-js/wasm-bundle").HeifDecoder)();
  const image = heifDecoder!.decode(file)[0]!;
  const [width, height] = [image.get_width(), image.get_height()];
  const target = { width, height, data: new Uint8ClampedArray(width * height * 4) };
  const pixels = await new Promise<Pixels | null>((resolve) => image.display(target, resolve));
  image.free();
  if (!pixels) throw new Error("libheif-js cannot decode the file");
  return pixels;
}

export const libheif: Tasks = { "read heic": readHeic };
