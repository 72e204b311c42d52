import { Transformer } from "@napi-rs/image";
import { BufferedImage, ImageIO, type WriteOptions } from "@scanline/core";
import { type Decoder, jSquash, napiDecoder, napiEncoder, pureDecoders, pureEncoders, sharpDecoder } from "./peers.js";
import { channelsOf, type Pixels, toSharp } from "./pixels.js";

/** One picture, in the forms that contestants start from. */
export interface Photo {
  readonly png: Buffer;
  readonly pixels: Pixels;
  readonly rgba: Pixels;
}

export type Encoder = (photo: Photo) => Uint8Array | ArrayBuffer | Promise<Uint8Array | ArrayBuffer>;

/** Ratios are over sharp, or over @napi-rs/image where sharp has no such codec. */
export interface Field<Contestant> {
  readonly scanline: Contestant;
  readonly sharp?: Contestant;
  readonly napi?: Contestant;
  readonly jSquash?: Contestant;
  readonly pure?: Readonly<Record<string, Contestant>>;
}

interface Job {
  readonly name: string;
  readonly target?: number;
  readonly isLossy?: boolean;
}

export interface ReadJob extends Job {
  /** Never made by Scanline. */
  file(photo: Photo): Buffer | Promise<Buffer>;
  readonly decoders: Field<Decoder>;
}

export interface WriteJob extends Job {
  /** An independent decoder for the outputs. Default: sharp. */
  readonly judge?: Decoder;
  readonly encoders: Field<Encoder>;
}

const QUALITY = 85;
const TILE = 256;

async function read(file: Buffer): Promise<Pixels> {
  const image = await ImageIO.read(file);
  const isPlain = image.type.colorSpace === "rgb" && image.type.bitDepth === 8;
  return {
    width: image.width,
    height: image.height,
    data: isPlain ? (image.raster.data as Uint8Array) : image.toRGBA8(),
  };
}

const write =
  (format: string, param?: WriteOptions): Encoder =>
  ({ pixels }) =>
    ImageIO.encode(BufferedImage.from({ ...pixels, channels: channelsOf(pixels) }), format, param);

const bySharp =
  (encode: (image: ReturnType<typeof toSharp>) => ReturnType<typeof toSharp>) =>
  ({ pixels }: Photo) =>
    encode(toSharp(pixels)).toBuffer();

const jpeg = bySharp((image) => image.jpeg({ quality: QUALITY }));
const progressiveJpeg = bySharp((image) => image.jpeg({ quality: QUALITY, progressive: true }));
const lzwStrips = bySharp((image) => image.tiff({ compression: "lzw" }));
const deflateTiles = bySharp((image) =>
  image.tiff({ compression: "deflate", tile: true, tileWidth: TILE, tileHeight: TILE }),
);
const gif = bySharp((image) => image.gif());
const webp = bySharp((image) => image.webp({ quality: QUALITY }));

const native = { scanline: read, sharp: sharpDecoder, napi: napiDecoder };
const jpegDecoders = {
  ...native,
  jSquash: (file: Buffer) => jSquash.decodeJpeg(file),
  pure: { "jpeg-js": pureDecoders.jpegJs },
};
const tiffDecoders = { ...native, pure: { utif2: pureDecoders.utif } };

export const READ_JOBS: readonly ReadJob[] = [
  {
    name: "PNG read",
    target: 0.65,
    file: ({ png }) => png,
    decoders: {
      ...native,
      jSquash: (file) => jSquash.decodePng(file),
      pure: { pngjs: pureDecoders.pngjs, "fast-png": pureDecoders.fastPng },
    },
  },
  { name: "JPEG read, baseline 4:2:0", target: 1, isLossy: true, file: jpeg, decoders: jpegDecoders },
  { name: "JPEG read, progressive", target: 1, isLossy: true, file: progressiveJpeg, decoders: jpegDecoders },
  { name: "TIFF read, LZW strips", target: 1, file: lzwStrips, decoders: tiffDecoders },
  { name: "TIFF read, Deflate tiles", target: 0.8, file: deflateTiles, decoders: tiffDecoders },
  {
    name: "GIF read, to RGBA",
    target: 1,
    file: gif,
    decoders: { scanline: read, sharp: sharpDecoder, pure: { omggif: pureDecoders.omggif } },
  },
  {
    name: "BMP read",
    target: 0.8,
    file: ({ png }) => new Transformer(png).bmp(),
    decoders: { scanline: read, napi: napiDecoder, pure: { "bmp-ts": pureDecoders.bmpTs } },
  },
  {
    name: "WebP read",
    isLossy: true,
    file: webp,
    decoders: { ...native, jSquash: (file) => jSquash.decodeWebp(file) },
  },
];

export const WRITE_JOBS: readonly WriteJob[] = [
  {
    name: "PNG write",
    target: 0.7,
    encoders: {
      scanline: write("png"),
      sharp: bySharp((image) => image.png()),
      napi: ({ rgba }) => napiEncoder(rgba).png(),
      jSquash: ({ rgba }) => jSquash.encodePng(rgba),
      pure: { pngjs: ({ rgba }) => pureEncoders.pngjs(rgba), "fast-png": ({ pixels }) => pureEncoders.fastPng(pixels) },
    },
  },
  {
    name: "JPEG write, quality 85",
    target: 1.3,
    isLossy: true,
    encoders: {
      scanline: write("jpeg", { compressionQuality: QUALITY / 100 }),
      sharp: jpeg,
      napi: ({ rgba }) => napiEncoder(rgba).jpeg(QUALITY),
      jSquash: ({ rgba }) => jSquash.encodeJpeg(rgba, { quality: QUALITY }),
      pure: { "jpeg-js": ({ rgba }) => pureEncoders.jpegJs(rgba, QUALITY) },
    },
  },
  {
    name: "JPEG write, progressive",
    isLossy: true,
    encoders: {
      scanline: write("jpeg", { compressionQuality: QUALITY / 100, progressive: true }),
      sharp: progressiveJpeg,
    },
  },
  {
    name: "TIFF write, LZW strips",
    encoders: { scanline: write("tiff", { compressionType: "lzw" }), sharp: lzwStrips },
  },
  {
    name: "TIFF write, Deflate tiles",
    encoders: {
      scanline: write("tiff", { compressionType: "deflate", tiling: { tileWidth: TILE, tileHeight: TILE } }),
      sharp: deflateTiles,
    },
  },
  { name: "GIF write", isLossy: true, encoders: { scanline: write("gif"), sharp: gif } },
  {
    name: "BMP write",
    judge: napiDecoder,
    encoders: { scanline: write("bmp"), napi: ({ rgba }) => napiEncoder(rgba).bmp() },
  },
  {
    name: "WebP write, quality 85",
    isLossy: true,
    encoders: { scanline: write("webp", { compressionQuality: QUALITY / 100 }), sharp: webp },
  },
];
