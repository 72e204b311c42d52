import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Transformer } from "@napi-rs/image";
import { decode as decodeBmp } from "bmp-ts";
import { decode as decodeFastPng, encode as encodeFastPng } from "fast-png";
import jpegJs from "jpeg-js";
import omggif from "omggif";
import { PNG } from "pngjs";
import sharp from "sharp";
import UTIF from "utif2";
import { channelsOf, fromSharp, type Pixels } from "./pixels.js";

export type Decoder = (file: Buffer, size: Pick<Pixels, "width" | "height">) => Pixels | Promise<Pixels>;

sharp.cache(false);

export const openWithSharp = (file: Uint8Array) => sharp(file, { ignoreIcc: true });

export const sharpDecoder: Decoder = (file) => fromSharp(openWithSharp(file));

export const napiDecoder: Decoder = async (file, { width, height }) => ({
  width,
  height,
  data: await new Transformer(file).rawPixels(),
});

export const napiEncoder = (rgba: Pixels) => Transformer.fromRgbaPixels(rgba.data, rgba.width, rgba.height);

interface SquashCodec<Input, Output> {
  init(module: WebAssembly.Module): Promise<unknown>;
  default(input: Input, options?: object): Promise<Output>;
}

/** jSquash fetches its WebAssembly, which Node cannot do from a file. */
function squash<Input, Output>(entry: string, wasm: string) {
  let loading: Promise<SquashCodec<Input, Output>> | undefined;
  async function load() {
    const codec: SquashCodec<Input, Output> = await import(`@jsquash/${entry}`);
    await codec.init(
      await WebAssembly.compile(readFileSync(createRequire(import.meta.url).resolve(`@jsquash/${wasm}`))),
    );
    return codec;
  }
  return async (input: Input, options?: object) => {
    loading ??= load();
    return (await loading).default(input, options);
  };
}

const PNG_WASM = "png/codec/pkg/squoosh_png_bg.wasm";

export const jSquash = {
  decodePng: squash<Buffer, Pixels>("png/decode.js", PNG_WASM),
  encodePng: squash<Pixels, ArrayBuffer>("png/encode.js", PNG_WASM),
  decodeJpeg: squash<Buffer, Pixels>("jpeg/decode.js", "jpeg/codec/dec/mozjpeg_dec.wasm"),
  encodeJpeg: squash<Pixels, ArrayBuffer>("jpeg/encode.js", "jpeg/codec/enc/mozjpeg_enc.wasm"),
  decodeWebp: squash<Buffer, Pixels>("webp/decode.js", "webp/codec/dec/webp_dec.wasm"),
};

export const pureDecoders = {
  pngjs: (file) => PNG.sync.read(file),
  fastPng: (file) => decodeFastPng(file) as Pixels,
  jpegJs: (file) => jpegJs.decode(file, { useTArray: true, formatAsRGBA: false }),
  bmpTs: (file) => decodeBmp(file, { toRGBA: true }),
  utif(file, { width, height }) {
    const [page] = UTIF.decode(file);
    // It logs a line for each tiled image.
    const { log } = console;
    console.log = () => {};
    UTIF.decodeImage(file, page!);
    console.log = log;
    return { width, height, data: page!.data };
  },
  omggif(file, { width, height }) {
    const data = new Uint8Array(width * height * 4);
    new omggif.GifReader(file).decodeAndBlitFrameRGBA(0, data);
    return { width, height, data };
  },
} satisfies Record<string, Decoder>;

export const pureEncoders = {
  pngjs: ({ width, height, data }: Pixels) => PNG.sync.write({ width, height, data } as PNG, { colorType: 2 }),
  fastPng: (pixels: Pixels) => encodeFastPng({ ...pixels, channels: channelsOf(pixels) }),
  jpegJs: (rgba: Pixels, quality: number) => jpegJs.encode(rgba, quality).data,
};
