import { IIOMetadata, ImageTypeSpecifier } from "@scanline/core";
import { deriveMetadata } from "@scanline/core/support";
import { removePosition } from "@scanline/exif";
import { picture } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { TIFF_METADATA, TIFF_STREAM_METADATA } from "../src/index.js";
import {
  ascii,
  buildTiff,
  double,
  edited,
  encode,
  flatPage,
  GRAY,
  io,
  long,
  mainChain,
  readPages,
  readWithWarnings,
  sequenceOf,
  short,
  withWarnings,
} from "./support.js";

const standardOf = async (fields) =>
  (await io.read(buildTiff(flatPage(8, 2, 0, { ...fields, 256: long(2) })))).metadata.standard;
const items = (...lines) => ascii(`<GDALMetadata>\n${lines.map((line) => `  ${line}\n`).join("")}</GDALMetadata>`);
const scaleOf = (band, value) => `<Item name="SCALE" sample="${band}" role="scale">${value}</Item>`;
const SURVEY = '<Item name="SURVEY">spring</Item>';

describe("the no-data value", () => {
  const FLOAT = { 258: short(32), 339: short(3) };

  it.each([
    ["7", {}, 7],
    ["7", { 262: short(0) }, 248],
    ["nan", FLOAT, Number.NaN],
    ["-inf", FLOAT, Number.NEGATIVE_INFINITY],
    ["0.1", FLOAT, Math.fround(0.1)],
    ["none", {}, undefined],
  ])("%s in %j is given as decoded pixels hold it", async (text, fields, expected) => {
    expect((await standardOf({ ...fields, 42113: ascii(text) })).noData).toBe(expected);
  });

  it("marks the same pixels of a min-is-white image, with its metadata or without", async () => {
    const image = await io.read(buildTiff(flatPage(2, 2, 7, { 262: short(0), 42113: ascii("7") })));
    expect(mainChain(await encode(image))[0]).toMatchObject({ 262: short(0), 42113: ascii("7") });
    const metadata = { noData: image.metadata.standard.noData };
    expect(mainChain(await encode(image, { metadata }))[0]).toMatchObject({ 262: short(1), 42113: ascii("248") });
  });

  it("fills a strip that is not stored", async () => {
    const image = await io.read(
      buildTiff({ width: 2, height: 1, segments: [null], fields: { 262: short(0), 42113: ascii("7") } }),
    );
    expect([...image.raster.data]).toEqual([248, 248]);
  });

  it("goes with a warning when the samples are converted, and so do the scales", async () => {
    const fields = { 256: long(4), 258: short(16), 42112: items(SURVEY, scaleOf(0, 2)), 42113: ascii("9") };
    const image = await io.read(buildTiff(flatPage(8, 2, 0, fields)));
    const { result, warnings } = await withWarnings((onWarning) =>
      encode(image, { destinationType: ImageTypeSpecifier.GRAY8, onWarning }),
    );
    expect(warnings).toEqual(["depth-reduced", "band-metadata-dropped", "no-data-dropped"]);
    expect([mainChain(result)[0][42112], mainChain(result)[0][42113]]).toEqual([items(SURVEY), undefined]);
  });

  it("is said to be inexact with JPEG compression", async () => {
    const param = { compressionType: "jpeg", metadata: { noData: 0 } };
    expect((await withWarnings((onWarning) => encode(picture(8, 8), { ...param, onWarning }))).warnings).toEqual([
      "no-data-inexact",
    ]);
  });
});

it("moves scales and ranges with their bands", async () => {
  const fields = {
    256: long(2),
    277: short(3),
    281: short(10, 20, 30),
    42112: items(SURVEY, scaleOf(0, 1), scaleOf(2, 3)),
  };
  const image = await io.read(buildTiff(flatPage(6, 1, 0, fields)), { sourceBands: [2, 1, 0] });
  expect(mainChain(await encode(image))[0]).toMatchObject({
    281: short(30, 20, 10),
    42112: items(SURVEY, scaleOf(2, 1), scaleOf(0, 3)),
  });
});

it.each([
  ["a map", { 33922: double(0, 0, 0, 1, 1, 0) }, "g4", 1],
  ["a scan", {}, undefined, 1],
  ["a scan that is to be a fax", {}, "g4", 0],
])("gives the 1-bit samples of %s the right polarity", async (_, fields, compressionType, photometric) => {
  const image = await io.read(buildTiff(flatPage(8, 1, 0xf0, { ...fields, 258: short(1) })));
  const copy = await encode(image, { compressionType });
  expect([mainChain(copy)[0][262], (await io.read(copy)).raster.data]).toEqual([short(photometric), image.raster.data]);
});

it("keeps an alpha band that does not follow the colours", async () => {
  const image = await io.read(buildTiff(flatPage(3, 1, 0, { 256: long(1), 277: short(3), 338: short(0, 2) })));
  expect(mainChain(await encode(image))[0][338]).toEqual(short(0, 2));
});

it("keeps the corner of a resampled map whose coordinates are of pixel centres", () => {
  const fields = {
    33550: double(10, 10, 0),
    33922: double(0, 0, 0, 105, 995, 0),
    34735: short(1, 1, 0, 1, 1025, 0, 1, 2),
  };
  const change = { width: 2, height: 2, scale: { x: 4, y: 4 } };
  const { native } = deriveMetadata(new IIOMetadata(TIFF_METADATA, { fields }), change);
  expect(native.fields).toMatchObject({ 33550: double(40, 40, 0), 33922: double(0, 0, 0, 120, 980, 0) });
});

it.each(["cielab", "icclab", "itulab"])("carries %s and its white point through the standard view", async (lab) => {
  const metadata = { lab, whitePoint: { x: 0.3127, y: 0.329 } };
  const image = await io.read(await encode(picture(4, 4, { colorSpace: "other", numBands: 3 }), { metadata }));
  expect([image.type.colorSpace, image.metadata.standard, image.metadata.native.fields[338]]).toEqual([
    "other",
    metadata,
    undefined,
  ]);
});

describe("a description of a stack", () => {
  const IMAGEJ = "ImageJ=1.53\nimages=2\nslices=2\nunit=um\n";
  const ome = (size, depth, step) =>
    `<OME><Image><Pixels SizeX="${size}" SizeY="${size}" SizeZ="${depth}" SizeC="1" SizeT="1" PhysicalSizeX="${step}"/></Image></OME>`;
  const stack = (description) => buildTiff([flatPage(8, 8, 1, { 270: ascii(description) }), flatPage(8, 8, 2)]);
  const descriptionIn = (bytes) => mainChain(bytes)[0][270]?.value;

  it.each([
    [IMAGEJ, "ImageJ=1.53\nunit=um\n"],
    [ome(8, 2, 0.5), undefined],
    ['{"shape": [2, 8, 8], "note": 1}', '{"shape":[8,8],"note":1}'],
    ["two pages", "two pages"],
  ])("%j stays with all pages, and becomes %j without one", async (description, expected) => {
    const pages = await readPages(stack(description));
    expect(descriptionIn(await sequenceOf(pages))).toBe(description);
    for (const file of [
      await encode(pages[0]),
      await sequenceOf([pages[0]]),
      await edited(stack(description), (writer) => writer.removeImage(1)),
    ]) {
      expect(descriptionIn(file)).toBe(expected);
    }
  });

  it("in OME-XML follows a new size, and goes with a warning when it cannot", async () => {
    const pages = await readPages(stack(ome(8, 2, 0.5)));
    expect(descriptionIn(await sequenceOf(pages, { sourceSubsampling: { x: 2, y: 2 } }))).toBe(ome(4, 2, 1));
    expect((await withWarnings((onWarning) => encode(pages[0], { onWarning }))).warnings).toEqual([
      "description-dropped",
    ]);
  });

  it("in OME-XML counts the channels of a colour page as one plane", async () => {
    const value =
      '<OME><Pixels SizeX="4" SizeY="2" SizeZ="1" SizeC="3" SizeT="1">\n<Channel SamplesPerPixel="3"/></OME>';
    const metadata = { text: [{ keyword: "Description", value }] };
    expect(descriptionIn(await encode(picture(4, 2), { metadata }))).toBe(value);
  });

  it("does not tell ImageJ that uncompressed slices lie end to end", async () => {
    const copy = await sequenceOf(await readPages(stack(IMAGEJ)), { compressionType: "none" });
    expect(descriptionIn(copy)).toBe("ImageJ=1.53\nslices=2\nunit=um\n");
  });
});

describe("page numbers", () => {
  const document = (first) => buildTiff([0, 1, 2].map((i) => flatPage(2, 2, i, { 297: short(first + i, 3) })));
  const numbersIn = (bytes) => mainChain(bytes).map((fields) => fields[297]?.value.join("/"));

  it("follow the pages that are written", async () => {
    const pages = await readPages(document(0));
    expect(numbersIn(await encode(pages[2]))).toEqual(["0/1"]);
    expect(numbersIn(await sequenceOf([pages[2], pages[0]]))).toEqual(["0/2", "1/2"]);
    expect(numbersIn(await sequenceOf(await readPages(document(1))))).toEqual(["1/3", "2/3", "3/3"]);
  });

  it("follow each edit", async () => {
    const file = await edited(document(0), async (writer) => {
      await writer.removeImage(0);
      await writer.writeInsert(1, picture(2, 2, GRAY));
      await writer.writeInsert(0, picture(2, 2, GRAY));
    });
    expect(numbersIn(file)).toEqual([undefined, "1/4", undefined, "3/4"]);
  });
});

it.each([[0xee], [0x01]])(
  "reads an image whose Exif pointer leads into pixels of %d, with one warning",
  async (value) => {
    const { image, warnings } = await readWithWarnings(
      buildTiff(flatPage(100, 100, value, { 34665: long(100), 305: ascii("x") })),
    );
    expect([image.raster.data[0], image.metadata.native.fields[34665], warnings]).toEqual([
      value,
      undefined,
      ["broken-field"],
    ]);
    expect(image.metadata.standard.text).toHaveLength(1);
  },
);

describe("IPTC", () => {
  const block = Buffer.from("\x1c\x02\x78\x00\x07caption", "latin1");
  const asLongs = long(...[0, 4, 8].map((at) => block.readUInt32LE(at)));

  it("is read from Photoshop's field of LONGs, and survives the other byte order", async () => {
    const image = await io.read(buildTiff(flatPage(2, 2, 0, { 33723: asLongs })));
    const swapped = await sequenceOf([image], null, new IIOMetadata(TIFF_STREAM_METADATA, { byteOrder: "BIG_ENDIAN" }));
    expect((await io.read(swapped)).metadata.standard.iptc).toEqual({ caption: "caption" });
    expect(image.metadata.mergeStandard({ iptc: undefined }).native.fields[33723]).toBeUndefined();
  });

  it("is written from the standard view", async () => {
    const iptc = { caption: "雪", copyright: "A", keywords: ["a", "b"] };
    expect((await io.read(await encode(picture(2, 2), { metadata: { iptc } }))).metadata.standard.iptc).toEqual(iptc);
  });
});

it.each([
  [2000, {}, []],
  [2000, { pyramid: true }, []],
  [20, {}, ["metadata-dropped"]],
  [20, { pyramid: true }, ["metadata-dropped"]],
])(
  "keeps a maker note at byte %d in its place with %j, or drops it with a warning",
  async (position, param, expected) => {
    const note = { type: "undefined", value: new TextEncoder().encode("offsets from the header"), position };
    const metadata = new IIOMetadata(TIFF_METADATA, { fields: { 34665: { type: "ifd", value: [{ 37500: note }] } } });
    const { result, warnings } = await withWarnings((onWarning) =>
      encode(picture(8, 8), { ...param, metadata, onWarning }),
    );
    expect([warnings, Buffer.from(result).indexOf(note.value)]).toEqual([
      expected,
      expected.length > 0 ? -1 : position,
    ]);
  },
);

describe("georeferencing", () => {
  const fields = { 33922: double(0, 0, 0, 1, 1, 0), 42112: items('<Item name="EXIF_GPSLatitude">51</Item>', SURVEY) };

  it("is named as lost in another format", async () => {
    const warnings = [];
    const param = {
      metadata: new IIOMetadata(TIFF_METADATA, { fields }),
      onWarning: ({ warning }) => warnings.push(warning),
    };
    await io.encode(picture(8, 8), "jpeg", param);
    expect(warnings).toEqual([expect.stringContaining("georeferencing")]);
  });

  it("goes with the position", () => {
    expect(removePosition(new IIOMetadata(TIFF_METADATA, { fields })).native.fields).toEqual({
      42112: items("", SURVEY),
    });
  });
});
