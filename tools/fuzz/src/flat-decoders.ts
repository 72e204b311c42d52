import { AVIFImageReader } from "@scanline/codec-avif";
import avifManifest from "@scanline/codec-avif/package.json" with { type: "json" };
import { HEICImageReader } from "@scanline/codec-heic";
import heicManifest from "@scanline/codec-heic/package.json" with { type: "json" };
import png from "@scanline/codec-png";
import { createImageIO, definePlugin, type ImageIOInstance } from "@scanline/core";
import type { Bitstream, Coding, Picture, SampleLayout } from "@scanline/heif";
import memory from "@scanline/stream-memory";

function flatPicture({ width, height, bitDepth, isMonochrome }: Bitstream & SampleLayout): Picture {
  const plane = (shift: number) => {
    const size = { width: (width + shift) >> shift, height: (height + shift) >> shift };
    return { ...size, bitDepth, stride: 2 * size.width, data: new Uint8Array(2 * size.width * size.height).fill(1) };
  };
  return { planes: (isMonochrome ? [0] : [0, 1, 1]).map(plane), color: { primaries: 2, matrix: 2, isFullRange: true } };
}

/** A coding whose headers are parsed as ever, and whose pictures all decode to one colour. */
const flattened = (coding: Coding): Coding => ({
  ...coding,
  parseBitstream: (config, ...rest) => ({ ...coding.parseConfig(config), ...coding.parseBitstream(config, ...rest) }),
  withDecoder: (work) => work({ decode: (bitstream) => flatPicture(bitstream as Bitstream & SampleLayout) }),
});

// A field keeps its inherited value until its own initializer has run.

class FlatAVIFReader extends AVIFImageReader {
  protected override readonly coding: Coding = flattened(Reflect.get(this, "coding") as Coding);
}

class FlatHEICReader extends HEICImageReader {
  protected override readonly coding: Coding = flattened(Reflect.get(this, "coding") as Coding);
}

/** Readers of AVIF and HEIC that load no library, with PNG to convert to. */
export function withoutVideoDecoders(): ImageIOInstance {
  const avif = definePlugin(avifManifest, { AVIFImageReader: FlatAVIFReader }, "reader");
  const heic = definePlugin(heicManifest, { HEICImageReader: FlatHEICReader });
  return createImageIO({ plugins: [avif, heic, png, memory] });
}
