import { readFileSync } from "node:fs";
import { BufferedImage, ImageTypeSpecifier } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { EmscriptenInstance } from "@scanline/emscripten";
import { extractPicture, serializeImage } from "@scanline/heif";
import { picture, seededRandom, sha256 } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { AV1 } from "../src/av1.js";
import { AomDecoder } from "../src/decoder.js";
import { wasm } from "../src/generated/decoder.js";
import { NAMES } from "../src/generated/decoder-names.js";
import { io, toSharp } from "./files.js";

const original = readFileSync(new URL("../node_modules/icodec/dist/avif-dec.wasm", import.meta.url));

function planesBy(module, file) {
  const { config, data } = extractPicture(file, AV1);
  const { planes } = new AomDecoder(new EmscriptenInstance(module, NAMES)).decode(AV1.parseBitstream(config, data));
  return planes.map(({ data, stride, width, height, bitDepth }) => {
    const rowBytes = bitDepth > 8 ? 2 * width : width;
    return sha256(
      concatBytes(Array.from({ length: height }, (_, y) => data.subarray(y * stride, y * stride + rowBytes))),
    );
  });
}

/** Waves, hard edges and grain, so that an encoder picks many sizes and types of transform. */
function busy(width, height, bitsPerSample) {
  const image = picture(width, height, { colorSpace: "rgb", bitsPerSample });
  const [random, { data }] = [seededRandom(bitsPerSample), image.raster];
  const below = (end) => Math.floor(random() * end);
  for (let count = 0; count < 24; count++) {
    const [left, top, right, bottom] = [below(width / 2), below(height), below(24) + 1, below(24) + 1];
    const [level, grain] = [below(2 ** bitsPerSample), count % 4 === 0];
    for (let y = top; y < Math.min(height, top + bottom); y++) {
      for (let x = left; x < left + right; x++) data[(y * width + x) * 3 + (count % 3)] = grain ? below(level) : level;
    }
  }
  return image;
}

describe("our CDEF and inverse transform give the samples that libaom's do", () => {
  it.each([
    [8, "4:2:0", 20],
    [8, "4:4:4", 60],
    [10, "4:2:0", 40],
    [12, "4:4:4", 85],
  ])("for %i bits in %s at quality %i", async (bitdepth, chromaSubsampling, quality) => {
    const file = await toSharp(busy(203, 134, 8))
      .avif({ bitdepth, chromaSubsampling, quality, effort: 2 })
      .toBuffer();
    expect(planesBy(wasm, file)).toEqual(planesBy(original, file));
  });

  it.each([8, 12])("for %i bits in 4:2:2", async (bitDepth) => {
    const param = { compressionQuality: 0.3, avif: { bitDepth, chromaSubsampling: "4:2:2" } };
    const file = await io.encode(busy(100, 70, bitDepth), "avif", param);
    expect(planesBy(wasm, file)).toEqual(planesBy(original, file));
  });
});

/** An instance that exports libaom's inverse transform, or ours in its place, instead of the unused export R. */
function withTransformExported(module) {
  const TRANSFORM_INDEX = 54;
  const bytes = Buffer.from(module, typeof module === "string" ? "hex" : undefined);
  bytes.set([0x80 | TRANSFORM_INDEX, 0], bytes.indexOf("\x01R\0") + 3);
  const instance = new EmscriptenInstance(bytes, NAMES);
  new AomDecoder(instance);
  const [input, output, buffer] = [0, 1, 2].map(() => instance.malloc(4 * 66 * 64));
  return (coefficients, width, ...parameters) => {
    instance.words(input, coefficients.length).set(coefficients);
    instance.words(output, coefficients.length / 2).fill(0x00700090);
    instance.exports.R(input, output, width, buffer, ...parameters);
    return sha256(instance.words(output, coefficients.length / 2));
  };
}

// Some types occur only in predicted frames, which no still encoder makes.
it("transforms blocks of every size and type as libaom does", () => {
  const sizes = "4x4 8x8 16x16 32x32 64x64 4x8 8x4 8x16 16x8 16x32 32x16 32x64 64x32 4x16 16x4 8x32 32x8 16x64 64x16";
  const [ours, theirs, random] = [withTransformExported(wasm), withTransformExported(original), seededRandom(1)];
  for (const [size, name] of sizes.split(" ").entries()) {
    const [width, height] = name.split("x").map(Number);
    const types = { 64: [0], 32: [0, 9] }[Math.max(width, height)] ?? new Array(16).keys();
    for (const type of types) {
      for (const [bitDepth, numCoded] of [
        [8, 3],
        [10, 32],
        [12, 9],
      ]) {
        const isCoded = (i) => i % height < numCoded && i / height < numCoded;
        const coefficients = Int32Array.from({ length: width * height }, (_, i) =>
          isCoded(i) ? (random() - 0.5) * 2 ** bitDepth : 0,
        );
        const parameters = [coefficients, width, type, size, bitDepth];
        expect(ours(...parameters), `${name}, type ${type}, ${bitDepth} bits`).toBe(theirs(...parameters));
      }
    }
  }
});

describe("damaged data", async () => {
  const SIZE = { width: 40, height: 30 };
  const pictureOf = async (image) => extractPicture(await io.encode(image, "avif"), AV1);
  const good = await pictureOf(picture(SIZE.width, SIZE.height));
  const wide = await pictureOf(new BufferedImage({ width: 400, height: 30, type: ImageTypeSpecifier.RGB8 }));
  const fileOf = (data) =>
    concatBytes(
      serializeImage({
        ...SIZE,
        brands: ["avif"],
        coding: AV1,
        matrix: 6,
        isFullRange: true,
        color: [{ ...good, data }],
      }),
    );
  const expected = (await io.read(fileOf(good.data))).raster.data;

  it.each([
    ["a frame that is cut short", good.data.subarray(0, -9), /ends inside a frame/],
    ["no sequence header", good.data.subarray(0, 2), /no sequence header/],
    ["more frames than a picture needs", concatBytes(new Array(9).fill(good.data)), /too many frames/],
    ["a far larger picture than declared", wide.data, /coded as 400x30/],
    ["tile data that libaom rejects", good.data.slice().fill(0, -40), /is damaged/],
  ])("is refused when it has %s, and the next file reads", async (_name, data, message) => {
    await expect(io.read(fileOf(data))).rejects.toMatchObject({
      code: "CORRUPT",
      message: expect.stringMatching(message),
    });
    expect((await io.read(fileOf(good.data))).raster.data).toEqual(expected);
  });

  it("is what a trap in the library is reported as", () => {
    const instance = new EmscriptenInstance(wasm, NAMES);
    const decoder = new AomDecoder(instance);
    // Our transform then looks for its tables outside the memory.
    instance.bytes.fill(0xff, 0, 32);
    const decode = () => decoder.decode(AV1.parseBitstream(good.config, good.data));
    expect(decode).toThrow(expect.objectContaining({ code: "CORRUPT", cause: expect.any(WebAssembly.RuntimeError) }));
  });
});
