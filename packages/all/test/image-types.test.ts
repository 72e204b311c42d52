import { picture } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { encodeNoting, FORMATS, io } from "./helpers.js";

const paletteOf = (size, alphaOf = (_index) => 255) =>
  Uint8Array.from({ length: size * 4 }, (_, i) => {
    const [index, channel] = [i >> 2, i % 4];
    const level = Math.round((index * 255) / (size - 1));
    return [level, level, 64 + (level >> 1), alphaOf(index)][channel];
  });

const depths = (list, type) => list.map((bitsPerSample) => ({ ...type, bitsPerSample }));

const COLOURED = [
  ...depths([1, 2, 3, 4, 8, 12, 16, 32, 64], { colorSpace: "gray" }),
  ...depths([4, 8, 16], { colorSpace: "gray", alpha: "straight" }),
  ...depths([4, [5, 6, 5], 8, 10, 16, 32], { colorSpace: "rgb" }),
  ...depths([[5, 5, 5, 1], 8, 16], { colorSpace: "rgb", alpha: "straight" }),
  ...depths([8, 16], { colorSpace: "rgb", alpha: "premultiplied" }),
  ...depths([8, 16], { colorSpace: "cmyk" }),
  ...depths([8, 16, 32], { colorSpace: "gray", sampleFormat: "signed" }),
  ...depths([16, 32, 64], { colorSpace: "rgb", sampleFormat: "float" }),
  ...[1, 2, 4, 8, 10].map((bits) => ({ colorSpace: "palette", bitsPerSample: bits, palette: paletteOf(2 ** bits) })),
  { colorSpace: "palette", palette: paletteOf(5, (index) => (index === 2 ? 0 : 255)) },
  { colorSpace: "palette", palette: paletteOf(256, (index) => index) },
  { colorSpace: "palette", alpha: "straight", palette: paletteOf(256) },
  { colorSpace: "gray", bitsPerSample: 2, colorKey: [1] },
  { colorSpace: "gray", alpha: "premultiplied" },
  { colorSpace: "rgb", colorKey: [0, 0, 0] },
  { colorSpace: "rgb", numBands: 5 },
  { colorSpace: "cmyk", alpha: "straight" },
];
const DATA = [
  { colorSpace: "other", numBands: 3 },
  { colorSpace: "other", numBands: 7, bitsPerSample: 32, sampleFormat: "float" },
];

const named = (types) =>
  types.map((type) => picture(37, 29, type)).map((image, index) => [`${image.type} (${index})`, image]);

/** Each pixel as [r, g, b, a]. */
function pixelsIn(image) {
  const rgba = image.toRGBA8();
  return Array.from({ length: rgba.length / 4 }, (_, i) => [...rgba.subarray(i * 4, i * 4 + 4)]);
}

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const overWhite = ([r, g, b, a]) => [r, g, b].map((sample) => 255 - ((255 - sample) * a) / 255);
const lumaOf = ([r, g, b]) => 0.299 * r + 0.587 * g + 0.114 * b;

/** What a format's own nature makes of a pixel, as a colour over white. */
const RENDERINGS = {
  gif: ([r, g, b, a]) => overWhite([r, g, b, a < 128 ? 0 : 255]),
  wbmp: (pixel) => Array(3).fill(lumaOf(overWhite(pixel)) < 127.5 ? 0 : 255),
};
/** The mean difference that lossy compression, a palette or a threshold explains. */
const TOLERANCES = { gif: 10, jpeg: 10, webp: 10, wbmp: 3 };

/** Half a step of the depth that was written, when that is not the image's own. */
const roundingOf = (from, to) =>
  to.palette || to.bitDepth === from.bitDepth ? 0.5 : 0.5 + 127.5 / (2 ** to.bitDepth - 1);

describe.each(FORMATS)("%s", (format) => {
  it.each(named(COLOURED))("shows %s as it was", async (_, image) => {
    const { bytes, warnings } = await encodeNoting(image, format);
    const read = await io.read(bytes);
    expect([read.width, read.height]).toEqual([image.width, image.height]);
    const [original, written] = [pixelsIn(image), pixelsIn(read)];
    const expected = original.flatMap(RENDERINGS[format] ?? overWhite);
    const differences = written.flatMap(overWhite).map((sample, i) => Math.abs(sample - expected[i]));
    expect(mean(differences)).toBeLessThanOrEqual(TOLERANCES[format] ?? roundingOf(image.type, read.type));
    const isSeeThrough = (pixels) => pixels.some((pixel) => pixel[3] < 255);
    if (isSeeThrough(original) && !isSeeThrough(written)) expect(warnings).toContain("alpha-flattened");
  });

  it.each(named(DATA))("keeps the samples of %s, or refuses with the reason", async (_, image) => {
    const encoding = io.encode(image, format);
    const refusal = { code: "UNSUPPORTED", message: expect.stringContaining(`${image.type} cannot`) };
    if (format === "tiff") expect((await io.read(await encoding)).raster.data).toEqual(image.raster.data);
    else await expect(encoding).rejects.toMatchObject(refusal);
  });
});
