import { ImageWriter } from "@scanline/core";
import { describeExif, serializeExif } from "@scanline/exif";
import { encodeSequence, picture } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { ByteArrayImageOutputStream, IIOMetadata } from "../dist/index.js";
import { io } from "./helpers.js";

/** One name for each writer in the registry, so that a new codec joins the sweep by itself. */
const formats = new Set();
for (const name of await io.getWriterFormatNames()) {
  formats.add((await io.createImageWriter(name)).getOriginatingProvider().getFormatNames()[0]);
}
const FORMATS = [...formats];
const image = picture(16, 16);

const RATED =
  '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">' +
  '<rdf:Description rdf:about="" xmlns:xmp="http://ns.adobe.com/xap/1.0/" xmp:Rating="5"/></rdf:RDF></x:xmpmeta>';
const EVERYTHING = {
  resolution: { x: 300, y: 150 },
  orientation: 3,
  exif: serializeExif({ directory: { 271: { type: "ascii", value: "Pinhole" } } }),
  xmp: RATED,
  iptc: { caption: "Harbour & 港", credit: "Agency", copyright: "© Ann", keywords: ["boat", "dawn"] },
  text: [{ keyword: "Recipe", value: "Größe 写真" }],
  noData: 7,
};

/** For each field: whether a standard view has its value, and how a warning names it. */
const FIELDS = {
  resolution: [
    ({ resolution }) => resolution?.x.toFixed() === "300" && resolution.y.toFixed() === "150",
    /the resolution/,
  ],
  orientation: [({ orientation }) => orientation === 3, /the orientation/],
  exif: [({ exif }) => describeExif(exif).camera?.make === "Pinhole", /Exif/],
  xmp: [({ xmp }) => Boolean(xmp?.includes('Rating="5"')), /XMP/],
  iptc: [({ iptc }) => JSON.stringify(iptc) === JSON.stringify(EVERYTHING.iptc), /IPTC/],
  text: [({ text }) => Boolean(text?.some(({ value }) => value.endsWith("Größe 写真"))), /the text/],
  noData: [({ noData }) => noData === 7, /no-data/],
};

async function encode(source, format, param) {
  const warnings = [];
  const onWarning = ({ code, warning }) => /^(metadata|orientation)-dropped/.test(code) && warnings.push(warning);
  const read = await io.read(await io.encode(source, format, { ...param, onWarning }));
  return { read, standard: read.metadata?.standard ?? {}, warnings };
}

function expectArrivedOrNamed(before, { standard, warnings }, label) {
  for (const [field, [isIn, name]] of Object.entries(FIELDS)) {
    const numWarnings = warnings.filter((warning) => name.test(warning)).length;
    if (isIn(before)) expect(numWarnings, `${field} ${label}: ${warnings}`).toBe(isIn(standard) ? 0 : 1);
  }
}

describe.each(FORMATS)("from %s", (from) => {
  it("each field arrives in each format, or is named once", async () => {
    const first = await encode(image, from, { metadata: EVERYTHING });
    expectArrivedOrNamed(EVERYTHING, first, `to ${from}`);
    for (const to of FORMATS) expectArrivedOrNamed(first.standard, await encode(first.read, to), `to ${to}`);
  });

  it("a picture without metadata converts quietly", async () => {
    const { read } = await encode(image, from);
    for (const to of FORMATS) expect((await encode(read, to)).warnings, to).toEqual([]);
  });
});

it("does not report a default resolution, or Exif that has only an orientation", async () => {
  expect((await encode(image, "gif", { metadata: { resolution: { x: 72, y: 72 } } })).warnings).toEqual([]);
  const { read } = await encode(image, "jpeg", { metadata: { orientation: 6 } });
  expect((await encode(read, "tiff")).warnings).toEqual([]);
  for (const littleEndian of [false, true]) {
    const exif = serializeExif({ littleEndian, directory: { 274: { type: "short", value: [1] } } });
    expect((await encode(image, "bmp", { metadata: { exif } })).warnings).toEqual([]);
  }
});

it("warns that a photo will show sideways without its metadata", async () => {
  const { read } = await encode(image, "jpeg", { metadata: { orientation: 6 } });
  expect((await encode(read, "jpeg", { metadata: null })).warnings).toEqual([expect.stringContaining("sideways")]);
  expect((await encode(read, "jpeg", { metadata: { orientation: 1 } })).warnings).toEqual([]);
});

it("names what only the source's format can hold", async () => {
  const { read } = await encode(image, "png");
  read.metadata.native = { otherChunks: [{ type: "prVt", data: Uint8Array.of(1) }] };
  expect((await encode(read, "jpeg")).warnings).toEqual([expect.stringContaining("prVt")]);
  expect((await encode(read, "png")).warnings).toEqual([]);
});

describe("a sequence", () => {
  async function warningsOf(standards, format) {
    const warnings = [];
    const images = standards.map((standard) => ({ image, metadata: IIOMetadata.of(standard) }));
    const onWarning = ({ code, warning }) => code === "metadata-dropped" && warnings.push(warning);
    await encodeSequence(io, images, format, () => ({ onWarning }));
    return warnings;
  }

  it("reports a loss once, not for each image", async () => {
    const { exif } = EVERYTHING;
    expect(await warningsOf([{ exif }, { exif }, { exif }], "gif")).toEqual([expect.stringContaining("Exif")]);
    expect(await warningsOf(Array(3).fill({ delayMs: 50 }), "tiff")).toEqual([expect.stringContaining("delays")]);
  });

  it("reports what a later frame has and the first does not", async () => {
    expect(await warningsOf([{ xmp: RATED }, { xmp: RATED }], "png")).toEqual([]);
    expect(await warningsOf([{}, { xmp: RATED }], "png")).toEqual([expect.stringContaining("XMP")]);
    const { text } = EVERYTHING;
    expect(await warningsOf([{}, { text }, { text }], "png")).toEqual([expect.stringContaining("text")]);
  });
});

it("leaves a writer that declares nothing as it was", async () => {
  const seen = [];
  class Writer extends ImageWriter {
    async encode({ metadata }) {
      seen.push(metadata.standard);
    }
  }
  const writer = new Writer();
  writer.setOutput(new ByteArrayImageOutputStream());
  await writer.write(image, { metadata: EVERYTHING, onWarning: ({ code }) => seen.push(code) });
  expect(seen).toEqual(["orientation-dropped", EVERYTHING]);
});
