import { IIOMetadata } from "@scanline/core";
import { describe, expect, it } from "vitest";
import {
  copyrightOf,
  describeExif,
  parseExif,
  removePosition,
  resourcesWithoutPosition,
  serializeExif,
  withoutStaleMakerNote,
} from "../src/index.js";
import { bytesOf, fakeJpeg, includes, short } from "./fixtures.js";

const ascii = (value) => ({ type: "ascii", value });
const rational = (...value) => ({ type: "rational", value });
const ifd = (directory) => ({ type: "ifd", value: [directory] });
const note = (text, position) => ({ type: "undefined", value: bytesOf(text), position });

const GPS = {
  1: ascii("S"),
  2: rational(10, 1, 30, 1, 0, 0),
  3: ascii("W"),
  4: rational(20, 1, 15, 1, 36, 1),
  5: { type: "byte", value: Uint8Array.of(1) },
  6: rational(25, 2),
};
const SHOT = {
  33434: rational(1, 250),
  33437: rational(28, 10),
  34855: short(200),
  36867: ascii("2020:01:02 03:04:05"),
  36881: ascii("+09:00"),
  37385: short(16),
  37386: rational(0, 0),
  37521: ascii("25"),
  42036: ascii("Wide"),
};
const directory = { 271: ascii("Pinhole  "), 33432: ascii("Ann\0Editor"), 34665: ifd(SHOT), 34853: ifd(GPS) };
const exif = serializeExif({ directory });

describe("describeExif", () => {
  it("gives the fields by name", () => {
    expect(describeExif(exif)).toStrictEqual({
      date: "2020-01-02T03:04:05.25+09:00",
      camera: { make: "Pinhole" },
      lens: { model: "Wide" },
      exposure: { seconds: 0.004, fNumber: 2.8, iso: 200, flash: false },
      position: { latitude: -10.5, longitude: -20.26, altitude: -12.5 },
      copyright: "Ann; Editor",
    });
  });

  it("skips an unset date, and is empty for a broken blob", () => {
    const dates = { 306: ascii("2021:05:06 07:08:09"), 34665: ifd({ 36867: ascii("0000:00:00 00:00:00") }) };
    expect(describeExif(serializeExif({ directory: dates }))).toEqual({ date: "2021-05-06T07:08:09" });
    expect([describeExif(undefined), describeExif(bytesOf("MM\0*junk"))]).toEqual([{}, {}]);
  });
});

it("copyrightOf keeps only the notice and the credit, wherever they were", () => {
  const kept = copyrightOf({ exif, iptc: { caption: "private", credit: "Agency" } });
  expect([kept.iptc, describeExif(kept.exif)]).toEqual([
    { credit: "Agency", copyright: "Ann; Editor" },
    { copyright: "Ann; Editor" },
  ]);
  expect(copyrightOf({ text: [{ keyword: "Comment", value: "Copyright: Bo" }] })).toEqual({
    iptc: { copyright: "Bo" },
  });
  expect(copyrightOf({ text: [{ keyword: "Title", value: "x" }] })).toEqual({});
});

describe("removePosition", () => {
  const clean = (standard) => removePosition(IIOMetadata.of(standard)).standard;

  it("cleans typed XMP properties, and leaves editing settings that look like coordinates", () => {
    const title = "<dc:title><rdf:Alt><rdf:li>48°51&#39;30&quot;N</rdf:li></rdf:Alt></dc:title>";
    const packet = (attribute, element) =>
      `<rdf:Description crs:Center="0.123456 0.654321" xmp:Label="Red"${attribute}>${element}</rdf:Description>`;
    expect(clean({ xmp: packet(' photoshop:Headline="at 48.8584, 2.2945"', title) }).xmp).toBe(packet("", ""));
  });

  it("cleans IPTC text, in a bare block and among Photoshop's resources", () => {
    const dataset = (id, text) => `\x1c\x02${String.fromCharCode(id, 0, text.length)}${text}`;
    const resource = (iim) => `8BIM\x04\x04\0\0\0\0\0${String.fromCharCode(iim.length)}${iim}`;
    const [city, place] = [dataset(90, "Paris"), dataset(40, "48.8584 N, 2.2945 E")];
    for (const wrap of [(iim) => iim, resource]) {
      expect([...resourcesWithoutPosition(bytesOf(wrap(place + city)))]).toEqual([...bytesOf(wrap(city))]);
    }
  });

  it("cleans Exif, with its comments, maker note and thumbnail", () => {
    const comment = note("UNICODE\0\0G\0P\0S\0:\0 \x001\x000");
    const dirty = serializeExif({
      directory: { ...directory, 34665: ifd({ ...SHOT, 37500: note("where I was"), 37510: comment }) },
      thumbnail: { format: "jpeg", bytes: fakeJpeg("Exif\0\0MM") },
    });
    const { 34853: _, ...rest } = directory;
    expect(parseExif(clean({ exif: dirty }).exif)).toEqual(parseExif(serializeExif({ directory: rest })));
  });

  it("keeps the maker note and the thumbnail of a photo that has no position", () => {
    const thumbnail = { format: "jpeg", bytes: fakeJpeg("small") };
    const { exif } = clean({
      exif: serializeExif({ directory: { 34665: ifd({ 37500: note("settings") }) }, thumbnail }),
    });
    expect([includes(exif, "settings"), includes(exif, "small")]).toEqual([true, true]);
  });

  it("cleans XMP", () => {
    const kept = '<rdf:Description xmlns:GPSx="u" photoshop:City="Oslo" a:Translation="1"';
    const xmp = `${kept} dji:GpsLongtitude="1" dji:AbsoluteAltitude="2" e:GPSLatitude='3'><e:GPSLongitude>4</e:GPSLongitude>`;
    expect(clean({ xmp }).xmp).toBe(`${kept}>`);
  });

  it.each([
    ["exif:GPSLatitudeRef", "N", false],
    ["Comment", "exif:GPSLatitudeRef: N", false],
    ["Comment", "taken at 48.85837, -2.29448", false],
    ["Comment", "+48.8583+002.2944/", false],
    ["Comment", "48° 51' 30\" N", false],
    ["Comment", "lat=48.8 lon=2.2", false],
    ["Comment", "my new GPS watch, late in 2020", true],
    ["Software", "Tool 12.57, f/2.8", true],
  ])("judges the text %s: %s", (keyword, value, stays) => {
    expect(clean({ text: [{ keyword, value }] }).text !== undefined).toBe(stays);
  });
});

it("withoutStaleMakerNote drops only a note whose offsets would break", () => {
  const layout = { littleEndian: false, bigTiff: false };
  const keeps = (text, position) => {
    const given = { 34665: ifd({ 37500: note(text.padEnd(40, "."), 500) }) };
    return withoutStaleMakerNote(given, layout, position) === given;
  };
  expect([keeps("Canon", 8), keeps("Canon", 1000), keeps("Nikon\0\x02", 1000)]).toEqual([true, false, true]);
});
