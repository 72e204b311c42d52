import { BufferedImage, definePlugin, IIOMetadata, ImageTypeSpecifier } from "@scanline/core";
import { parseExif, serializeExif } from "@scanline/exif";
import { describe, expect, it, vi } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { expectNear, GREEN, io, ioWith, noiseBytes, P3_GREEN, rowOf, written } from "./helpers.js";
import {
  COLORANTS,
  decodeSRGB,
  gammaCurve,
  grayProfile,
  LINEAR_GRAY,
  labTable,
  matrixProfile,
  P3,
  PRESS,
  PRO_PHOTO,
  SRGB_CURVE,
  tableCurve,
} from "./profiles.js";

const RGB = { colorSpace: "rgb" };
const LOSSLESS = { webp: { compressionType: "lossless" }, jpeg: { compressionQuality: 1 } };
const withoutPlugin = ioWith();
const p3Green = (more = {}) => rowOf(RGB, P3_GREEN, { iccProfile: P3, ...more });
const linearGray = () => rowOf({ colorSpace: "gray" }, [55], { iccProfile: LINEAR_GRAY });
const cyanInk = (standard = { iccProfile: PRESS }) => rowOf({ colorSpace: "cmyk" }, [255, 0, 0, 0], standard);
const lab = () => rowOf({ colorSpace: "other", numBands: 3 }, [153, 216, 30], { lab: "cielab" });
const colorOf = (image) => [...image.toRGBA8().subarray(0, 3)];

async function expectConverted(image, format, expected, options = {}) {
  const result = await written(image, format, { ...LOSSLESS[format], ...options });
  expectNear(colorOf(result.image), expected, format === "jpeg" ? 2 : 1);
  for (const field of ["iccProfile", "cicp", "gamma", "lab"]) expect(result.standard[field], field).toBeUndefined();
  expect(result.codes.filter((code) => code !== "depth-reduced")).toEqual([]);
}

describe("a write keeps the look", () => {
  it.each(["png", "jpeg", "tiff", "webp", "bmp"])("%s carries a profile and leaves the samples", async (format) => {
    const { image, standard, codes } = await written(p3Green(), format, LOSSLESS[format]);
    expectNear(colorOf(image), P3_GREEN, format === "jpeg" ? 1 : 0);
    expect([standard.iccProfile, codes]).toEqual([P3, []]);
  });

  it("converts for GIF", () => expectConverted(p3Green(), "gif", GREEN));
  it("converts when asked to", () => expectConverted(p3Green(), "png", GREEN, { color: "srgb" }));
  it.each([null, { delayMs: 5 }])("converts for the metadata %j", (metadata) =>
    expectConverted(p3Green(), "png", GREEN, { metadata }),
  );

  it("takes another description in the metadata as a correction", async () => {
    const { samples, standard } = await written(p3Green(), "png", { metadata: { iccProfile: PRO_PHOTO } });
    expect([samples, standard.iccProfile]).toEqual([P3_GREEN, PRO_PHOTO]);
  });

  it.each(["webp", "bmp", "gif"])("converts a gray profile for %s", (format) =>
    expectConverted(linearGray(), format, [128, 128, 128]),
  );
  it.each(["png", "webp", "bmp", "gif"])("converts CMYK for %s", (format) =>
    expectConverted(cyanInk(), format, [119, 119, 119]),
  );
  it.each(["png", "jpeg"])("converts Lab for %s", (format) => expectConverted(lab(), format, [74, 162, 88]));

  it("carries CMYK and Lab in TIFF", async () => {
    expect(await written(cyanInk(), "tiff")).toMatchObject({
      samples: [255, 0, 0, 0],
      standard: { iccProfile: PRESS },
    });
    expect(await written(lab(), "tiff")).toMatchObject({ samples: [153, 216, 30], standard: { lab: "cielab" } });
  });

  it("converts CMYK without a profile by the plain formula", async () => {
    await expectConverted(cyanInk(null), "png", [0, 255, 255]);
    expect((await written(cyanInk(null), "tiff", { color: "srgb" })).samples).toEqual([0, 255, 255]);
  });

  it("carries cICP and gAMA in PNG, and converts them elsewhere", async () => {
    const cicp = rowOf(RGB, P3_GREEN, { cicp: { primaries: 12, transfer: 13 } });
    const gamma = rowOf(RGB, [55, 55, 55], { gamma: 1 });
    for (const [image, expected] of [
      [cicp, GREEN],
      [gamma, [128, 128, 128]],
    ]) {
      expect(await written(image, "png")).toMatchObject({
        samples: [...image.raster.data],
        standard: image.metadata.standard,
      });
      for (const format of ["jpeg", "tiff", "webp"]) await expectConverted(image, format, expected);
    }
  });

  it("converts before it cuts a very wide gamut or HDR to 8 bits", async () => {
    const deep = (samples, standard) =>
      rowOf(
        { ...RGB, bitsPerSample: 16 },
        samples.map((sample) => sample * 257),
        standard,
      );
    await expectConverted(deep([128, 128, 128], { iccProfile: PRO_PHOTO }), "jpeg", [146, 146, 146]);
    const hdr = deep([148, 148, 148], { cicp: { primaries: 9, transfer: 16 } });
    await expectConverted(hdr, "png", [187, 187, 187], { destinationType: ImageTypeSpecifier.RGB8 });
    expect((await written(hdr, "png")).standard.cicp).toEqual({ primaries: 9, transfer: 16 });
    expect((await written(deep(P3_GREEN, { iccProfile: P3 }), "jpeg")).standard.iccProfile).toEqual(P3);
  });

  it.each(["png", "jpeg", "tiff", "webp"])("never gives %s a profile that does not fit", async (format) => {
    const { image, standard, codes } = await written(
      rowOf({ colorSpace: "gray" }, [55], { iccProfile: P3 }),
      format,
      LOSSLESS[format],
    );
    expect([colorOf(image), standard.iccProfile, codes]).toEqual([[55, 55, 55], undefined, ["profile-dropped"]]);
  });

  it("keeps the pixels when the profile is broken", async () => {
    const rgb = await written(p3Green({ iccProfile: P3.subarray(0, 200) }), "png", { metadata: null });
    expect(rgb).toMatchObject({ samples: P3_GREEN, codes: ["broken-profile"] });
    const cmyk = await written(cyanInk({ iccProfile: PRESS.slice().fill(0xff, 184, 188) }), "png");
    expect(cmyk).toMatchObject({ samples: [0, 255, 255], codes: ["broken-profile"] });
  });

  it("corrects the colour fields of Exif and XMP, and keeps the rest", async () => {
    const ifd = (fields) => ({ type: "ifd", value: [fields] });
    const ascii = (value) => ({ type: "ascii", value });
    const colorFields = (space, index) => ({
      40961: { type: "short", value: [space] },
      40965: ifd({ 1: ascii(index) }),
    });
    const directory = {
      271: ascii("Pinhole"),
      34665: ifd({ ...colorFields(0xffff, "R03"), 42240: { type: "rational", value: [22, 10] } }),
    };
    const xmp = '<rdf:Description exif:ColorSpace="65535" photoshop:ICCProfile="Display P3" xmp:Rating="5"/>';
    for (const format of ["png", "tiff"]) {
      const { standard } = await written(p3Green({ exif: serializeExif({ directory }), xmp }), format, {
        color: "srgb",
      });
      const result = parseExif(standard.exif).directory;
      expect(result[271]).toEqual(ascii("Pinhole"));
      expect(result[34665].value[0]).toMatchObject(colorFields(1, "R98"));
      expect(result[34665].value[0][42240]).toBeUndefined();
      expect(standard.xmp).toBe('<rdf:Description exif:ColorSpace="1" xmp:Rating="5"/>');
    }
  });

  it("does not copy the scan data of a JPEG whose colours change", async () => {
    const { bytes, image } = await written(p3Green(), "jpeg", LOSSLESS.jpeg);
    const original = { input: await io.createImageInputStream(bytes), isUnchanged: true, orientation: 1 };
    await expectConverted(image, "jpeg", GREEN, { metadata: null, original });
  });
});

describe("the read option", () => {
  it("converts eager and lazy reads alike, with a region and an orientation", async () => {
    const image = new BufferedImage({ type: ImageTypeSpecifier.RGB8, width: 40, height: 30, data: noiseBytes(3600) });
    image.metadata = IIOMetadata.of({ iccProfile: P3, orientation: 6 });
    const options = { autoOrient: true, sourceRegion: { x: 3, y: 5, width: 20, height: 30 } };
    const expected = await io.read(await io.encode(image, "png", { color: "srgb" }), options);
    const reader = (await io.getImageReadersByFormatName("png"))[0];
    reader.setInput(await io.createImageInputStream(await io.encode(image, "png")));
    const eager = await reader.read(0, { ...options, color: "srgb" });
    const lazy = await reader.readAsRenderedImage(0, { ...options, color: "srgb" });
    expect(eager.raster.data).toEqual(expected.raster.data);
    expect((await lazy.getData()).data).toEqual(expected.raster.data);
    expect([eager, lazy].map(({ metadata }) => metadata.standard.iccProfile)).toEqual([undefined, undefined]);
  });

  it("works with a destination type, with bands and without metadata", async () => {
    const bytes = await io.encode(cyanInk(), "tiff");
    const read = async (options) => (await io.read(bytes, { color: "srgb", ...options })).raster.data;
    expectNear(await read({ destinationType: ImageTypeSpecifier.RGBA8 }), [119, 119, 119, 255]);
    expectNear(await read({ destinationType: ImageTypeSpecifier.GRAY8, sourceBands: [2] }), [119]);
    expectNear(await read({ ignoreMetadata: true }), [119, 119, 119]);
  });

  it("changes nothing unless it is given", async () => {
    expect(colorOf(await io.read(await io.encode(p3Green(), "png")))).toEqual(P3_GREEN);
  });
});

describe("without the plug-in", () => {
  it.each([
    ["GIF", p3Green, "gif", {}, "color-not-converted"],
    ["no metadata", p3Green, "png", { metadata: null }, "color-not-converted"],
    ["CMYK", cyanInk, "png", {}, "profile-dropped"],
  ])("the warning for %s names the package", async (_, image, format, options, code) => {
    const { warnings } = await written(image(), format, options, withoutPlugin);
    expect(warnings).toMatchObject([{ code, warning: expect.stringContaining("@scanline/color") }]);
  });

  it("so do a read's warning and the error for Lab", async () => {
    const onWarning = vi.fn();
    await withoutPlugin.read(await io.encode(p3Green(), "png"), { color: "srgb", onWarning });
    expect(onWarning.mock.calls[0][0].warning).toContain("@scanline/color");
    await expect(withoutPlugin.encode(lab(), "png")).rejects.toMatchObject({
      code: "UNSUPPORTED",
      message: expect.stringContaining("@scanline/color"),
    });
  });
});

describe("sRGB costs nothing", () => {
  const sRGBWith = (curve, more?) => ({ iccProfile: matrixProfile(COLORANTS.sRGB, curve, more) });

  async function asksPlugin(standard, type = RGB) {
    const colorEngine = vi.fn();
    const image = rowOf(type, [1, 2, 3], standard);
    const { codes } = await written(image, "gif", {}, ioWith(definePlugin(manifest, { colorEngine })));
    return codes.length + colorEngine.mock.calls.length > 0;
  }

  it.each([
    ["a parametric profile", sRGBWith(SRGB_CURVE)],
    ["a profile with long tables", sRGBWith(tableCurve(1024, decodeSRGB))],
    ["a profile with short tables", sRGBWith(tableCurve(26, decodeSRGB))],
    ["gAMA", { gamma: 0.45455 }],
    ["cICP", { cicp: { primaries: 1, transfer: 13 } }],
  ])("as %s", async (_, standard) => expect(await asksPlugin(standard)).toBe(false));

  it("as a gray profile", async () => {
    expect(await asksPlugin({ iccProfile: grayProfile(SRGB_CURVE) }, { colorSpace: "gray" })).toBe(false);
  });

  it.each([
    ["a gamma of 2.2", sRGBWith(gammaCurve(2.2))],
    ["a table of that gamma", sRGBWith(tableCurve(1024, (x) => x ** 2.2))],
    ["one other curve", sRGBWith(SRGB_CURVE, { bTRC: gammaCurve(1.8) })],
    ["a lookup table", sRGBWith(SRGB_CURVE, { A2B0: labTable(3, () => [50, 0, 0]) })],
    ["swapped primaries", { iccProfile: matrixProfile(COLORANTS.sRGB.toReversed(), SRGB_CURVE) }],
  ])("but not a profile with %s", async (_, standard) => expect(await asksPlugin(standard)).toBe(true));
});
