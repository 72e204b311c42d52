import { parseExif, readThumbnail, serializeExif } from "@scanline/exif";
import { picture } from "@scanline/testing";
import sharp from "sharp";
import { describe, expect, it } from "vitest";
import { IIOMetadata } from "../dist/index.js";
import { encodeNoting, encodeSequence, FORMATS, io, openReader, pairsOf } from "./helpers.js";

const MAKE = 271;
const image = picture(48, 32);
const blank = () => sharp({ create: { width: 8, height: 8, channels: 3, background: "white" } });
const profileOf = async (name) => (await sharp(await blank().withIccProfile(name).jpeg().toBuffer()).metadata()).icc;

const directory = { [MAKE]: { type: "ascii", value: "Pinhole" } };
const packetOf = (body) =>
  '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">' +
  `<rdf:Description xmlns:xmp="http://ns.adobe.com/xap/1.0/">${body}</rdf:Description></rdf:RDF></x:xmpmeta>`;

/** Each field, the formats that hold it, and the part of it that must not change. */
const FIELDS = {
  resolution: {
    formats: ["bmp", "jpeg", "png", "tiff"],
    value: { x: 300, y: 150 },
    essence: ({ x, y }) => [x.toFixed(1), y.toFixed(1)],
  },
  iccProfile: {
    formats: ["bmp", "jpeg", "png", "tiff", "webp"],
    value: await profileOf("p3"),
    essence: (bytes) => [...bytes],
  },
  exif: {
    formats: ["jpeg", "png", "tiff", "webp"],
    value: serializeExif({ directory }),
    essence: (blob) => parseExif(blob).directory[MAKE],
  },
  xmp: {
    formats: ["jpeg", "png", "tiff", "webp"],
    value: packetOf("<xmp:Label>Größe 写真</xmp:Label>"),
    essence: String,
  },
  text: {
    formats: ["gif", "jpeg", "png", "tiff"],
    value: [{ keyword: "Comment", value: "Größe 写真" }],
    // TIFF has no comment, and keeps one as its description.
    essence: (entries) => entries.map(({ value }) => value.replace(/^Description: /, "")),
  },
};
const everything = Object.fromEntries(Object.entries(FIELDS).map(([name, { value }]) => [name, value]));

describe.each(Object.entries(FIELDS))("%s", (name, { formats, value, essence }) => {
  it.each(pairsOf(formats))("survives from %s to %s", async (from, to) => {
    const first = await io.read(await io.encode(image, from, { metadata: everything }));
    const second = await io.read(await io.encode(first, to));
    expect(essence(second.metadata.standard[name])).toEqual(essence(value));
  });
});

it.each(FORMATS)("metadata: null leaves nothing of it in %s", async (format) => {
  const file = await io.encode(image, "png", { metadata: everything });
  // Without their profile, the pixels are converted to sRGB.
  const plain = await io.read(file, { color: "srgb", ignoreMetadata: true });
  expect(await io.encode(await io.read(file), format, { metadata: null })).toEqual(await io.encode(plain, format));
});

describe.each([0, 1, 4])("delays and a loop count of %i", (loopCount) => {
  const delays = [20, 1230, 70];
  const readAll = async (bytes) => {
    const images = [];
    for await (const { image } of (await openReader(bytes)).readAll()) images.push(image);
    return images;
  };

  it.each(pairsOf(["gif", "png"]))("survive from %s to %s", async (from, to) => {
    const frames = delays.map((delayMs, seed) => ({
      image: picture(20, 20, undefined, seed),
      metadata: IIOMetadata.of({ delayMs, loopCount }),
    }));
    const read = await readAll(await encodeSequence(await readAll(await encodeSequence(frames, from)), to));
    expect(read.map(({ metadata }) => metadata.standard.delayMs)).toEqual(delays);
    expect(read[0].metadata.standard.loopCount).toBe(loopCount);
  });
});

describe("a CMYK profile", () => {
  const cmykPhoto = async () => io.read(await blank().toColourspace("cmyk").withIccProfile("cmyk").jpeg().toBuffer());

  it.each(["bmp", "png", "webp"])("is applied, and not written, when %s turns the pixels to RGB", async (format) => {
    const { bytes, warnings } = await encodeNoting(await cmykPhoto(), format);
    expect((await io.read(bytes)).metadata?.standard.iccProfile).toBeUndefined();
    const { raster } = await io.read(await io.encode(await cmykPhoto(), "tiff"), { color: "srgb" });
    const shown = (await io.read(bytes)).toRGBA8();
    for (const band of [0, 1, 2]) expect(Math.abs(shown[band] - raster.data[band])).toBeLessThanOrEqual(2);
    expect(warnings).not.toContain("profile-dropped");
  });

  it("stays with its pixels in TIFF", async () => {
    const { type, metadata } = await io.read(await io.encode(await cmykPhoto(), "tiff"));
    expect(type.colorSpace).toBe("cmyk");
    expect(Buffer.from(metadata.standard.iccProfile).equals(await profileOf("cmyk"))).toBe(true);
  });
});

describe("a thumbnail", async () => {
  const preview = await sharp(image.raster.data, { raw: { width: 48, height: 32, channels: 3 } })
    .jpeg()
    .toBuffer();
  const metadata = {
    exif: serializeExif({ directory, thumbnail: { format: "jpeg", bytes: preview } }),
    xmp: packetOf(
      '<xmp:Thumbnails xmlns:xmpGImg="http://ns.adobe.com/xap/1.0/g/img/"><rdf:Alt><rdf:li rdf:parseType="Resource">' +
        `<xmpGImg:image>${preview.toString("base64")}</xmpGImg:image></rdf:li></rdf:Alt></xmp:Thumbnails>`,
    ),
  };
  const sourceRegion = { x: 4, y: 4, width: 16, height: 16 };

  /** Looks in the file, and in its metadata, which the file may have compressed. */
  async function leaks(bytes) {
    const { exif = [], xmp = "" } = (await io.read(bytes)).metadata?.standard ?? {};
    const haystack = Buffer.concat([bytes, Buffer.from(exif), Buffer.from(xmp)]);
    return [preview.subarray(-80), preview.toString("base64").slice(-80)].some((trace) => haystack.includes(trace));
  }

  it("is kept with the whole picture", async () => {
    const copy = await io.read(await io.encode(await io.read(await io.encode(image, "jpeg", { metadata })), "jpeg"));
    expect(preview.equals(readThumbnail(copy.metadata.standard.exif).bytes)).toBe(true);
  });

  it.each(pairsOf(FIELDS.exif.formats))("does not outlive a crop from %s to %s", async (from, to) => {
    const source = await io.encode(image, from, { metadata });
    expect(await leaks(source)).toBe(true);
    const reader = await openReader(source);
    const crops = {
      "on reading": await io.encode(await io.read(source, { sourceRegion }), to),
      "on streaming": await io.encode(await reader.readAsRenderedImage(0, { sourceRegion }), to),
      "on writing": await io.encode(await reader.readAll(0), to, { sourceRegion }),
    };
    for (const [how, bytes] of Object.entries(crops)) {
      expect(await leaks(bytes), how).toBe(false);
      expect(await (await openReader(bytes)).getNumThumbnails(0), how).toBe(0);
    }
  });
});
