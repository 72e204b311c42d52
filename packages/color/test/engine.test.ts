import { ImageTypeSpecifier } from "@scanline/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { colorEngine, createEngine } from "../src/engine.js";
import { withIntent } from "../src/index.js";
import { tableTransform } from "../src/lcms/transforms.js";
import { simdTransform } from "../src/transforms/simd.js";
import { convertRow, expectNear, GREEN, noiseBytes, P3_GREEN } from "./helpers.js";
import {
  COLORANTS,
  cicpTag,
  decodeSRGB,
  encodeSRGB,
  gammaCurve,
  grayProfile,
  LINEAR_GRAY,
  labTable,
  matrixProfile,
  P3,
  PRESS,
  PRO_PHOTO,
  parametricCurve,
  pressProfile,
  SRGB_CURVE,
  tableCurve,
} from "./profiles.js";

const RGB = { colorSpace: "rgb" };
const GRAY = { colorSpace: "gray" };
const CMYK = { colorSpace: "cmyk" };
const LAB = { colorSpace: "other", numBands: 3 };
const p3 = { iccProfile: P3 };
const samplesOf = async (...args) => (await convertRow(...args)).samples;
const toBytes = (samples) => samples.map((sample) => sample / 257);
const grays = (...values) => values.flatMap((value) => [value, value, value]);

describe("the SIMD kernel", () => {
  it("rounds the plain formula, for any matrix and curve", () => {
    const factor = fc.double({ min: -2, max: 3, noNaN: true });
    const column = fc.tuple(factor, factor, factor);
    const inputs = [
      fc.tuple(column, column, column),
      fc.constantFrom(1, 1.8, 2.4),
      fc.constantFrom(3, 4),
      fc.uint8Array({ minLength: 4 }),
    ];
    fc.assert(
      fc.property(...inputs, (matrix, gamma, step, bytes) => {
        const curves = [0, 0.1, 0.2].map((more) => (x) => x ** (gamma + more));
        const count = Math.floor(bytes.length / step);
        const expected = Array.from(bytes.subarray(0, count * step), (byte, i) => {
          const band = i % step;
          if (band === 3) return byte;
          const terms = curves.map((curve, from) => curve(bytes[i - band + from] / 255) * matrix[from][band]);
          return 255 * encodeSRGB(terms[0] + terms[1] + terms[2]);
        });
        const actual = new Uint8Array(count * step);
        simdTransform(curves, matrix, step)(bytes, actual, count);
        expectNear(actual, expected, 0.62);
      }),
    );
  });

  it("keeps two transforms apart when they take turns", () => {
    const scaled = (factor) =>
      simdTransform(
        new Array(3).fill(decodeSRGB),
        [
          [factor, 0, 0],
          [0, factor, 0],
          [0, 0, factor],
        ],
        3,
      );
    const [same, black] = [scaled(1), scaled(0)];
    const run = (transform) => {
      const pixel = Uint8Array.from(GREEN);
      transform(pixel, pixel, 1);
      return [...pixel];
    };
    expect([same, black, same].map(run)).toEqual([GREEN, [0, 0, 0], GREEN]);
  });
});

describe("matrix profiles", () => {
  const withCurve = (curve) => matrixProfile(COLORANTS.p3, curve);
  it.each([
    ["Display P3", P3],
    ["ProPhoto", PRO_PHOTO],
    ["a table curve", withCurve(tableCurve(26, decodeSRGB))],
    ["function type 0", withCurve(parametricCurve(0, 2.2))],
    ["function type 1", withCurve(parametricCurve(1, 2, 1.1, -0.1))],
    ["function type 2", withCurve(parametricCurve(2, 2, 1.1, -0.1, 0))],
    ["function type 4", withCurve(parametricCurve(4, 2.2, 0.9, 0.09, 0.15, 0.1, 0.02, 0))],
    ["a curve for each band", matrixProfile(COLORANTS.p3, SRGB_CURVE, { gTRC: gammaCurve(1), bTRC: gammaCurve(2.6) })],
    ["a raised black", withCurve(tableCurve(256, (x) => 0.02 + 0.98 * x * x))],
  ])("are within 1 level of Little CMS: %s", async (_, iccProfile) => {
    const source = noiseBytes(4096 * 3);
    const expected = new Uint8Array(source.length);
    tableTransform(iccProfile, { numColors: 3, numAlphas: 0, bitDepth: 8 }, "perceptual")(source, expected, 4096);
    expectNear(await samplesOf(RGB, source, { iccProfile }), expected);
  });

  it("keep 16 bits", async () => {
    const { type, samples } = await convertRow({ ...GRAY, bitsPerSample: 16 }, [0, 3, 100, 30000, 65535], {
      iccProfile: LINEAR_GRAY,
    });
    expect(type.bitDepth).toBe(16);
    expectNear(
      samples,
      [0, 3, 100, 30000, 65535].map((sample) => 65535 * encodeSRGB(sample / 65535)),
    );
  });
});

describe("kinds of pixels", () => {
  const deep = (max) => P3_GREEN.map((sample) => Math.round((sample / 255) * max));
  it.each([
    ["alpha", { alpha: "straight" }, [...P3_GREEN, 7], [...GREEN, 7]],
    ["premultiplied alpha", { alpha: "premultiplied", bitsPerSample: 16 }, [...deep(0x3333), 0x3333], [...GREEN, 51]],
    ["a colour key", { colorKey: [255, 255, 255] }, [...P3_GREEN, 255, 255, 255], [...GREEN, 255, 255, 255, 255, 0]],
    ["10 bits", { bitsPerSample: 10 }, deep(1023), GREEN],
    ["16 bits and alpha", { bitsPerSample: 16, alpha: "straight" }, [...deep(65535), 257], [...GREEN, 1]],
    ["floats", { bitsPerSample: 32, sampleFormat: "float" }, P3_GREEN.map((sample) => sample / 255), GREEN],
    ["further bands", { numBands: 5 }, [...P3_GREEN, 9, 99, 0, 0, 0, 1, 2], [...GREEN, 9, 99, 0, 0, 0, 1, 2]],
  ])("converts RGB with %s", async (_, init, source, expected) => {
    const { type, samples } = await convertRow({ ...RGB, ...init }, source, p3);
    expectNear(type.bitDepth === 16 ? toBytes(samples) : samples, expected, 1.5);
  });

  it("warns that floats lose depth", async () => {
    const { warnings } = await convertRow({ ...RGB, bitsPerSample: 32, sampleFormat: "float" }, [0, 0.5, 2], p3);
    expect(warnings).toEqual(["depth-reduced"]);
  });

  it("converts a palette and leaves the indices", async () => {
    const palette = Uint8Array.of(0, 0, 0, 0, ...P3_GREEN, 128);
    const { type, samples } = await convertRow({ colorSpace: "palette", bitsPerSample: 1, palette }, [1, 0], p3);
    expect(samples).toEqual([1, 0]);
    expectNear(type.palette, [0, 0, 0, 0, ...GREEN, 128]);
  });

  it("leaves black and white at one bit", async () => {
    expect(await convertRow({ ...GRAY, bitsPerSample: 1 }, [0, 1], { iccProfile: LINEAR_GRAY })).toEqual({
      warnings: [],
    });
  });

  it("converts rows longer than one piece, backwards and into spaced pixels", async () => {
    const [count, source] = [9000, noiseBytes(27000)];
    const forwards = await samplesOf(RGB, source, p3);
    const { copy } = await colorEngine(ImageTypeSpecifier.RGB8, p3, () => {}).toSRGB();
    const target = new Uint8Array(count * 6);
    copy(source, 3 * (count - 1), -3, target, 0, 6, count);
    expect([...target]).toEqual(
      Array.from(target, (_, i) => (i % 6 < 3 ? forwards[3 * (count - 1 - Math.floor(i / 6)) + (i % 6)] : 0)),
    );
  });
});

describe("table profiles", () => {
  // L* 50 is 119 in sRGB.
  it("convert CMYK, with alpha and in 16 bits", async () => {
    const source = [0, 0, 0, 0, 9, 255, 0, 0, 0, 99, 0, 0, 0, 255, 255];
    const expected = [255, 255, 255, 9, 119, 119, 119, 99, 0, 0, 0, 255];
    const type = { ...CMYK, alpha: "straight" };
    expectNear(await samplesOf(type, source, { iccProfile: PRESS }), expected);
    const deep = await samplesOf(
      { ...type, bitsPerSample: 16 },
      source.map((sample) => sample * 257),
      { iccProfile: PRESS },
    );
    expectNear(toBytes(deep), expected);
  });

  it("compensate for the black point of a press only in version 4", async () => {
    const version2 = pressProfile(50, { A2B0: labTable(4, (c, m, y, k) => [c || m || y || k ? 3.1 : 100, 0, 0]) });
    const version4 = version2.slice().fill(4, 8, 9);
    expectNear(await samplesOf(CMYK, [255, 255, 255, 255], { iccProfile: version2 }), grays(11));
    expectNear(await samplesOf(CMYK, [255, 255, 255, 255], { iccProfile: version4 }), grays(0));
  });

  it("convert gray whose curve gives L*", async () => {
    const iccProfile = grayProfile(gammaCurve(1), "Lab ");
    expectNear(await samplesOf({ ...GRAY, alpha: "straight" }, [128, 5, 255, 6], { iccProfile }), [119, 5, 255, 6]);
  });

  it("use the perceptual table, unless another intent is asked for", async () => {
    const iccProfile = pressProfile(50, { A2B1: labTable(4, (c, _m, _y, k) => [k ? 0 : c ? 80 : 100, 0, 0]) });
    expectNear(await samplesOf(CMYK, [255, 0, 0, 0], { iccProfile }), grays(119));
    expectNear(await samplesOf(CMYK, [255, 0, 0, 0], { iccProfile }, createEngine("relative")), grays(198));
    expect(() => withIntent("vivid")).toThrow(/perceptual, relative, saturation/);
  });

  it("go on working after the cache has evicted them", async () => {
    const layout = { numColors: 4, numAlphas: 0, bitDepth: 8 };
    const lightnesses = Array.from({ length: 10 }, (_, i) => 20 + 5 * i);
    const transforms = lightnesses.map((lightness) => tableTransform(pressProfile(lightness), layout, "perceptual"));
    for (const i of [0, 9]) {
      const pixel = new Uint8Array(3);
      transforms[i](Uint8Array.of(255, 0, 0, 0), pixel, 1);
      expectNear(pixel, grays(255 * encodeSRGB(((lightnesses[i] + 16) / 116) ** 3)));
    }
  });
});

describe("descriptions without a profile", () => {
  it("converts by cICP", async () => {
    expectNear(await samplesOf(RGB, P3_GREEN, { cicp: { primaries: 12, transfer: 13 } }), GREEN);
  });

  // The expected samples of these three are what Chromium 156 draws for PNG files with the same chunks.
  it("converts by gamma and chromaticities", async () => {
    const point = (x, y) => ({ x, y });
    const chromaticities = {
      white: point(0.3127, 0.329),
      red: point(0.68, 0.32),
      green: point(0.265, 0.69),
      blue: point(0.15, 0.06),
    };
    expectNear(await samplesOf(RGB, [140, 100, 90], { gamma: 0.45455, chromaticities }), [149, 98, 87]);
    expectNear(await samplesOf(GRAY, [16, 64, 192], { gamma: 0.55556 }), [20, 81, 203]);
  });

  it("tone-maps PQ, also when a profile names it", async () => {
    const source = [...grays(32, 96, 148, 170, 192, 255), 140, 100, 90, 180, 170, 120];
    const expected = [...grays(5, 70, 187, 229, 255, 255), 198, 54, 55, 255, 201, 44];
    expectNear(await samplesOf(RGB, source, { cicp: { primaries: 9, transfer: 16 } }), expected, 2);
    const iccProfile = matrixProfile(COLORANTS.p3, SRGB_CURVE, { cicp: cicpTag(9, 16) });
    expectNear(await samplesOf(RGB, source, { iccProfile }), expected, 2);
  });

  it("tone-maps HLG", async () => {
    const source = [...grays(32, 128, 192, 224, 255), 140, 100, 90, 180, 170, 120];
    const expected = [...grays(14, 99, 189, 228, 255), 122, 72, 67, 175, 149, 92];
    expectNear(await samplesOf(RGB, source, { cicp: { primaries: 9, transfer: 18 } }), expected, 2);
  });

  // L* 60, a* -40, b* 30 is 74, 162, 88 by transicc.
  it.each([
    ["cielab", 8, [153, 256 - 40, 30]],
    ["cielab", 16, [39321, 65536 - 40 * 256, 30 * 256]],
    ["icclab", 8, [153, 88, 158]],
    ["icclab", 16, [39168, 88 * 256, 158 * 256]],
    ["itulab", 8, [153, 68, 134]],
  ])("converts %s of %i bits", async (lab, bitsPerSample, source) => {
    const samples = await samplesOf({ ...LAB, bitsPerSample }, source, { lab });
    expectNear(bitsPerSample === 16 ? toBytes(samples) : samples, [74, 162, 88]);
  });

  it("converts Lab that is relative to D65", async () => {
    // sRGB's red is L* 53.24, a* 80.09, b* 67.20 under D65.
    const samples = [0.5324 * 65535, 80.09 * 256, 67.2 * 256];
    const description = { lab: "cielab", whitePoint: { x: 0.3127, y: 0.329 } };
    expectNear(toBytes(await samplesOf({ ...LAB, bitsPerSample: 16 }, samples, description)), [255, 0, 0]);
  });

  it("converts L* alone to gray", async () => {
    expectNear(await samplesOf({ ...LAB, numBands: 1 }, [0, 128, 255], { lab: "cielab" }), [0, 119, 255]);
  });
});

describe("broken descriptions", () => {
  it.each([
    ["noise", RGB, { iccProfile: noiseBytes(600) }],
    ["a profile cut short", RGB, { iccProfile: P3.subarray(0, 250) }],
    ["a damaged table", CMYK, { iccProfile: PRESS.slice().fill(0xff, 184, 188) }],
    ["a reserved code point", RGB, { cicp: { primaries: 3, transfer: 13 } }],
  ])("gives a warning for %s", async (_, type, description) => {
    const source = new Array(type === CMYK ? 4 : 3).fill(9);
    expect(await convertRow(type, source, description)).toEqual({ warnings: ["broken-profile"] });
  });

  it("gives pixels or a warning, whichever bytes are changed", async () => {
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 6 });
    const property = fc.asyncProperty(
      fc.constantFrom([RGB, P3], [CMYK, PRESS]),
      changes,
      async ([type, profile], edits) => {
        const iccProfile = profile.slice();
        for (const [offset, byte] of edits) iccProfile[offset % profile.length] = byte;
        const { samples, warnings } = await convertRow(type, noiseBytes(12), { iccProfile });
        expect(warnings).toEqual(samples ? [] : ["broken-profile"]);
      },
    );
    await fc.assert(property, { numRuns: 40 });
  });
});
