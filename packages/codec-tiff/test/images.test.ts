import { IIOMetadata } from "@scanline/core";
import { picture } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import {
  ascii,
  BILEVEL,
  buildTiff,
  edited,
  encode,
  failure,
  flatPage,
  GRAY,
  io,
  long,
  mainChain,
  readerOf,
  readPages,
  readWithWarnings,
  sequenceOf,
  short,
} from "./support.js";

const REDUCED = { 254: long(1) };
const maskPage = (width, height, subfileType = 4) => ({
  width,
  height,
  segments: [new Uint8Array(Math.ceil(width / 8) * height).fill(0xf0)],
  fields: { 254: long(subfileType), 258: short(1), 262: short(4) },
});

/** Each image as its width, its first sample, its role and its parent. */
const outline = async (bytes) =>
  (await readPages(bytes)).map(({ width, raster, metadata: { standard } }) =>
    [width, raster.data[0], standard.role, standard.parentIndex].filter((part) => part !== undefined).join(" "),
  );
const widthsInChain = (bytes) => mainChain(bytes).map((fields) => fields[256].value[0]);
const stripped = (images) =>
  images.map((image) => {
    const { role, parentIndex } = image.metadata.standard;
    return { image, metadata: IIOMetadata.of({ role, parentIndex }) };
  });

const FILES = {
  "GDAL's overviews and masks": {
    pages: [
      flatPage(32, 16, 1),
      maskPage(32, 16),
      flatPage(16, 8, 2, REDUCED),
      flatPage(8, 4, 3, REDUCED),
      maskPage(16, 8, 5),
      maskPage(8, 4, 5),
    ],
    expected: ["32 1", "32 1 mask 0", "16 2 overview 0", "8 3 overview 0", "16 1 mask 2", "8 1 mask 3"],
  },
  "pages with their own thumbnails": {
    pages: [flatPage(8, 8, 1), flatPage(4, 4, 2, REDUCED), flatPage(8, 8, 3), flatPage(4, 4, 4, REDUCED)],
    expected: ["8 1", "4 2 overview 0", "8 3", "4 4 overview 2"],
  },
  "SubIFD pyramids": {
    pages: [
      flatPage(8, 8, 1, {}, [flatPage(4, 4, 2, REDUCED), flatPage(2, 2, 3)]),
      flatPage(8, 8, 4, {}, [flatPage(4, 4, 5, REDUCED), maskPage(8, 8)]),
    ],
    expected: ["8 1", "8 4", "4 2 overview 0", "2 3 overview 0", "4 5 overview 1", "8 1 mask 1"],
  },
};

describe.each(Object.entries(FILES))("%s", (_, { pages, expected }) => {
  const file = buildTiff(pages);

  it("have roles and parents", async () => expect(await outline(file)).toEqual(expected));

  it.each([
    ["their metadata", (images) => images],
    ["only their roles", stripped],
  ])("keep their places in a copy with %s", async (_, prepare) => {
    const copy = await sequenceOf(prepare(await readPages(file)));
    expect([await outline(copy), widthsInChain(copy)]).toEqual([expected, widthsInChain(file)]);
  });
});

it("keeps SubIFDs when the file becomes a BigTIFF between them", async () => {
  const { pages, expected } = FILES["SubIFD pyramids"];
  const images = await readPages(buildTiff(pages));
  const copy = await edited(undefined, async (writer) => {
    await writer.prepareWriteSequence();
    for (const [i, image] of images.entries()) await writer.writeToSequence(image, { tiff: { bigTiff: i === 3 } });
    await writer.endWriteSequence();
  });
  expect([copy[2], await outline(copy)]).toEqual([43, expected]);
});

describe("a file that starts with a thumbnail", () => {
  const camera = { 271: ascii("Maker"), 274: short(6) };
  const file = buildTiff(flatPage(2, 2, 1, { ...REDUCED, ...camera }, [flatPage(8, 8, 2)]));

  it("keeps it as image 0, and gives its fields to the full image", async () => {
    expect(await outline(file)).toEqual(["2 1 overview 1", "8 2"]);
    expect(await (await readerOf(file)).getNumImages(false)).toBe(2);
    const { image, warnings } = await readWithWarnings(file, { imageIndex: 1 });
    expect([image.metadata.native.fields, warnings]).toMatchObject([camera, []]);
  });

  it("is read even if a later directory is broken", async () => {
    const broken = buildTiff([flatPage(2, 2, 1, { ...REDUCED, ...camera }), flatPage(8, 8, 2, { 256: long(0) })]);
    expect((await readWithWarnings(broken)).warnings).toEqual([]);
  });

  it("is copied with the full image first", async () => {
    expect(await outline(await sequenceOf(await readPages(file)))).toEqual(["8 2", "2 1 overview 0"]);
  });
});

describe("a camera raw file", () => {
  const sensor = flatPage(16, 16, 9, { 262: short(32803) });
  const DNG_VERSION = { 50706: { type: "byte", value: Uint8Array.of(1, 4, 0, 0) } };

  it.each([[DNG_VERSION], [{ 271: ascii("NIKON") }]])(
    "gives its largest preview, with a warning (%#)",
    async (fields) => {
      const file = buildTiff(flatPage(2, 2, 1, { ...REDUCED, ...fields }, [sensor, flatPage(8, 8, 2, REDUCED)]));
      expect(await outline(file)).toEqual(["2 1 overview 1", "8 2 page"]);
      expect((await readWithWarnings(file)).warnings).toEqual(["camera-raw"]);
      expect((await readWithWarnings(await encode(await io.read(file)))).warnings).toEqual([]);
    },
  );

  it("is named when it has no preview", async () => {
    const file = buildTiff(flatPage(2, 2, 1, { 256: undefined, 271: ascii("SONY") }, [sensor]));
    await expect(io.read(file)).rejects.toMatchObject(failure("UNSUPPORTED", "camera raw"));
  });
});

it.each([
  ["points outside the file", long(1e6), ["broken-ifd"]],
  ["points into the pixels", long(8), ["broken-ifd"]],
  ["points to its own directory", long(8 + 64), []],
])("lists the page of a SubIFD that %s", async (_, pointer, expected) => {
  const reader = await readerOf(buildTiff(flatPage(8, 8, 0xee, { 330: pointer })));
  const warnings = [];
  reader.addIIOReadWarningListener({ warningOccurred: ({ code }) => warnings.push(code) });
  expect([await reader.getNumImages(true), warnings]).toEqual([1, expected]);
});

describe("a mask", () => {
  it.each([undefined, "jpeg", "g4", "lzw"])(
    "stays 1-bit and photometric 4 with compression %s",
    async (compressionType) => {
      const [, mask] = await readPages(buildTiff([flatPage(16, 4, 1), maskPage(16, 4)]));
      const copy = await sequenceOf([picture(16, 4, BILEVEL), mask], { compressionType });
      expect(mainChain(copy)[1]).toMatchObject({ 254: long(4), 258: short(1), 262: short(4) });
      expect((await readPages(copy))[1].raster.data).toEqual(mask.raster.data);
    },
  );

  it("of 8 bits from elsewhere is valid wherever it is not 0", async () => {
    const image = picture(4, 1, GRAY);
    image.raster.data.set([0, 1, 128, 255]);
    const copy = await sequenceOf([image, { image, metadata: IIOMetadata.of({ role: "mask", parentIndex: 0 }) }]);
    expect([...(await readPages(copy))[1].raster.data]).toEqual([0, 1, 1, 1]);
  });

  it.each([
    [{ colorSpace: "rgb" }, "8-bit rgb"],
    [{ colorSpace: "gray", bitsPerSample: 32, sampleFormat: "float", numBands: 3 }, "32-bit float gray in 2 bands"],
  ])("is made of the alpha of %j by tiff.mask", async (init, expectedType) => {
    const image = picture(40, 20, { ...init, alpha: "straight" });
    const { numBands, numColorBands } = image.type;
    const { data } = image.raster;
    for (let i = 0; i < 800; i++) data[i * numBands + numColorBands] = i % 3;
    const [colors, mask] = await readPages(await encode(image, { tiff: { mask: true, rowsPerStrip: 8 } }));
    expect([String(colors.type), mask.metadata.standard.role]).toEqual([expectedType, "mask"]);
    expect(colors.raster.data).toEqual(data.filter((_, i) => i % numBands !== numColorBands));
    expect([...mask.raster.data]).toEqual(Array.from({ length: 800 }, (_, i) => Math.sign(i % 3)));
  });
});

it.each([[{ role: undefined }], [{ isOverview: undefined }]])(
  "makes an overview a page by merging %o",
  async (changes) => {
    const [, overview] = await readPages(buildTiff([flatPage(8, 8, 1), flatPage(4, 4, 2, REDUCED)]));
    expect(overview.metadata.mergeStandard(changes).standard).toEqual({});
  },
);

describe("an ImageJ stack with one directory", () => {
  /** ImageJ puts the directory first. */
  async function stack(numClaimed, numStored) {
    const metadata = { text: [{ keyword: "Description", value: `imagej=1\nimages=${numClaimed}\n` }] };
    const first = Buffer.from(await encode(picture(4, 2, GRAY), { compressionType: "none", metadata }));
    first.write("ImageJ", first.indexOf("imagej"));
    return Buffer.concat([first, ...Array.from({ length: numStored - 1 }, (_, i) => Buffer.alloc(8, i + 1))]);
  }

  it("has as many slices as are whole", async () => {
    expect((await outline(await stack(3, 4))).slice(1)).toEqual(["4 1", "4 2"]);
    expect((await outline((await stack(9, 4)).subarray(0, -1))).slice(1)).toEqual(["4 1", "4 2"]);
  });

  it("takes no directory for a slice when the description is stale", async () => {
    expect(await outline(buildTiff(flatPage(2, 2, 7, { 270: ascii("ImageJ=1\nimages=9\n") })))).toEqual(["2 7"]);
  });

  it("refuses an edit that would hide its slices", async () => {
    const inserting = edited(await stack(3, 3), (writer) => writer.writeInsert(-1, picture(4, 2)));
    await expect(inserting).rejects.toMatchObject(failure("UNSUPPORTED", "slices"));
  });
});

it("counts the slices of a volume against limits.maxImages", async () => {
  const fields = { 322: long(16), 323: long(16), 32997: long(2 ** 31), 32998: long(2 ** 31) };
  const reader = await readerOf(buildTiff(flatPage(16, 16, 0, fields)));
  reader.setDefaults({ limits: { maxImages: 50 } });
  await expect(reader.getNumImages(true)).rejects.toMatchObject(failure("LIMIT_EXCEEDED", "maxImages"));
});
