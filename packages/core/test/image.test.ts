import fc from "fast-check";
import { expect, it } from "vitest";
import { BufferedImage, IIOMetadata, ImageTypeSpecifier } from "../src/index.js";
import { failure, GRAY8, numbered, RGB8 } from "./fixtures.js";

function rgba(init, samples) {
  const type = new ImageTypeSpecifier(init);
  const image = new BufferedImage({ width: samples.length / type.numBands, height: 1, type });
  image.raster.data.set(samples);
  return [...image.toRGBA8()];
}

it("scales each band to round(v * 255 / max)", () => {
  const band = fc
    .integer({ min: 1, max: 32 })
    .chain((bits) => fc.tuple(fc.constant(bits), fc.integer({ min: 0, max: 2 ** bits - 1 })));
  fc.assert(
    fc.property(fc.tuple(band, band, band, band), (bands) => {
      const type = { colorSpace: "rgb", alpha: "straight", bitsPerSample: bands.map(([bits]) => bits) };
      expect(
        rgba(
          type,
          bands.map(([, v]) => v),
        ),
      ).toEqual(bands.map(([bits, v]) => Math.round((v * 255) / (2 ** bits - 1))));
    }),
  );
});

it.each([
  ["2-bit gray", { colorSpace: "gray", bitsPerSample: 2 }, [1], [85, 85, 85, 255]],
  ["gray and alpha", { colorSpace: "gray", alpha: "straight" }, [3, 4], [3, 3, 3, 4]],
  ["a colour key", { colorSpace: "rgb", colorKey: [1, 2, 3] }, [1, 2, 3, 1, 2, 4], [1, 2, 3, 0, 1, 2, 4, 255]],
  [
    "a palette, and past its end",
    { colorSpace: "palette", palette: Uint8Array.of(1, 2, 3, 4) },
    [0, 1],
    [1, 2, 3, 4, 0, 0, 0, 255],
  ],
  ["premultiplied alpha", { colorSpace: "rgb", alpha: "premultiplied" }, [10, 51, 99, 51], [50, 255, 255, 51]],
  ["CMYK", { colorSpace: "cmyk" }, [255, 0, 51, 51], [0, 204, 163, 255]],
  ["signed samples", { colorSpace: "rgb", sampleFormat: "signed" }, [-128, 0, 127], [0, 128, 255, 255]],
  ["floats", { colorSpace: "rgb", sampleFormat: "float", bitsPerSample: 32 }, [Number.NaN, 0.5, 7], [0, 128, 255, 255]],
  [
    "half floats",
    { colorSpace: "rgb", sampleFormat: "float", bitsPerSample: 16 },
    [0xbc00, 0x3400, 0x3c00],
    [0, 64, 255, 255],
  ],
  ["64 bits", { colorSpace: "gray", bitsPerSample: 64 }, [2n ** 62n], [64, 64, 64, 255]],
  ["extra bands", { colorSpace: "gray", numBands: 3 }, [9, 1, 2], [9, 9, 9, 255]],
])("converts %s to RGBA", (_, type, samples, expected) => expect(rgba(type, samples)).toEqual(expected));

it.each([RGB8, GRAY8])("adds alpha to any rectangle of %s", (type) => {
  const image = numbered(23, 5, type);
  fc.assert(
    fc.property(fc.nat(22), fc.nat(4), (x, y) => {
      const area = { x, y, width: 23 - x, height: 5 - y };
      const expected = Array.from({ length: area.width * area.height * 4 }, (_, i) => {
        const pixel = i >> 2;
        return i % 4 === 3
          ? 255
          : image.raster.getSample(
              x + (pixel % area.width),
              y + Math.floor(pixel / area.width),
              (i % 4) % type.numBands,
            );
      });
      expect([...image.toRGBA8(area)]).toEqual(expected);
    }),
  );
});

it("takes a palette padded with black for the same type", () => {
  const type = (...palette) => new ImageTypeSpecifier({ colorSpace: "palette", palette: Uint8Array.from(palette) });
  expect(type(1, 2, 3, 4).equals(type(1, 2, 3, 4, 0, 0, 0, 255))).toBe(true);
  expect(type(1, 2, 3, 4).equals(type(1, 2, 3, 4, 0, 0, 0, 0))).toBe(false);
});

it("wraps pixels without a copy, and checks their number", () => {
  const data = new Uint8ClampedArray(8);
  expect(BufferedImage.from({ width: 2, height: 1, data }).raster.data.buffer).toBe(data.buffer);
  expect(() => BufferedImage.from({ width: 2, height: 1, data, channels: 3 })).toThrow(
    failure("ILLEGAL_ARGUMENT", /6 samples, not 8/),
  );
});

it("moves to another thread without a copy", () => {
  const image = Object.assign(numbered(3, 3), { metadata: IIOMetadata.of({ orientation: 3 }) });
  const { message, transfer } = image.toTransferable();
  const moved = BufferedImage.fromTransferable(structuredClone(message, { transfer }));
  expect([moved.raster, moved.metadata.standard, image.raster.data.length]).toEqual([
    numbered(3, 3).raster,
    { orientation: 3 },
    0,
  ]);
});
