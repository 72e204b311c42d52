import { describe, expect, it } from "vitest";
import {
  deriveExifAndXmp,
  numbersOf,
  parseExif,
  readOrientation,
  readResolution,
  serializeExif,
} from "../src/index.js";
import { cameraExif, change, fakeJpeg, includes, MAKER_NOTE, THUMBNAIL } from "./fixtures.js";

const CROP = change({ width: 40, height: 30, altersPicture: true });
const HALVE = change({ width: 200, height: 150, scale: { x: 2, y: 2 } });
const TURN = change({ width: 300, height: 400, orientation: 6, altersPicture: true });

describe("Exif", () => {
  const derive = (how, resolution) => deriveExifAndXmp({ exif: cameraExif(), resolution }, how).exif;
  const photoFields = (blob) => parseExif(blob).directory[34665].value[0];
  const sizeOf = (blob) => [40962, 40963].flatMap((tag) => numbersOf(photoFields(blob)[tag]));

  it("loses every preview in a crop", () => {
    const blob = derive(CROP);
    expect([includes(blob, THUMBNAIL), includes(blob, MAKER_NOTE)]).toEqual([false, false]);
    expect(Object.keys(photoFields(blob))).toEqual(["40962", "40963"]);
    expect([sizeOf(blob), readOrientation(blob), includes(blob, "Vendor")]).toEqual([[40, 30], 6, true]);
  });

  it("loses a picture in any other field, and all of itself when it cannot be parsed", () => {
    const exif = serializeExif({ directory: { 65000: { type: "undefined", value: fakeJpeg("hidden") } } });
    expect(deriveExifAndXmp({ exif }, CROP).exif).toBeUndefined();
    expect(deriveExifAndXmp({ exif: THUMBNAIL }, CROP).exif).toBeUndefined();
  });

  it("keeps its previews through subsampling, and is scaled once", () => {
    const blob = derive(HALVE);
    expect([includes(blob, THUMBNAIL), includes(blob, MAKER_NOTE)]).toEqual([true, true]);
    expect([sizeOf(blob), readResolution(blob)]).toEqual([[200, 150], { x: 150, y: 75 }]);
    expect(readResolution(derive(HALVE, { x: 300, y: 150 }))).toEqual({ x: 300, y: 150 });
  });

  it("turns with the picture", () => {
    const blob = derive(TURN);
    expect([sizeOf(blob), readOrientation(blob), readResolution(blob)]).toEqual([[300, 400], 1, { x: 150, y: 300 }]);
    expect([includes(blob, THUMBNAIL), includes(blob, MAKER_NOTE)]).toEqual([false, true]);
  });
});

describe("XMP", () => {
  it.each([
    [CROP, "<d><xmp:Thumbnails><a><g:image>AAAA</g:image></a></xmp:Thumbnails><dc:title/></d>", "<d><dc:title/></d>"],
    [CROP, '<d><x:Thumbnails a="1"/><dc:title/></d>', "<d><dc:title/></d>"],
    [CROP, "<d><xap:Thumbnails>never closed", "<d>"],
    [CROP, '<d GImage:Data="/9j/4AAQ&#xA;SkZJ" n:HasExtendedXMP="AB12"/>', '<d GImage:Data=""/>'],
    [
      CROP,
      "<d t:ImageWidth='400'><e:PixelYDimension>300</e:PixelYDimension></d>",
      '<d t:ImageWidth="40"><e:PixelYDimension>30</e:PixelYDimension></d>',
    ],
    [HALVE, '<d t:XResolution="300/1"><xmp:Thumbnails/></d>', '<d t:XResolution="150/1"><xmp:Thumbnails/></d>'],
    [TURN, '<d tiff:Orientation="6"/>', '<d tiff:Orientation="1"/>'],
  ])("case %#", (how, xmp, expected) => {
    expect(deriveExifAndXmp({ xmp, resolution: { x: 150, y: 150 } }, how).xmp).toBe(expected);
  });

  it("takes time in step with hostile text", () => {
    const xmp = ['<a:Thumbnails x="', "<a:ImageWidth ", ' a:Regions="', "<a:b", '" ', " "].map((part) =>
      part.repeat(100_000),
    );
    expect(deriveExifAndXmp({ xmp: xmp.join("") }, CROP).xmp).toBeTypeOf("string");
  });
});
