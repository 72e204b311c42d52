import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { serializeExif } from "@scanline/exif";
import { describeShared, describeWithPrograms, picture, sharedPath } from "@scanline/testing";
import { expect, it } from "vitest";
import { convert, IIOMetadata } from "../dist/index.js";
import { io, temporaryFolder } from "./helpers.js";

const FORMATS = ["jpeg", "png", "tiff", "webp", "gif", "avif"];
const ascii = (value) => ({ type: "ascii", value });
const GPS = { type: "ifd", value: [{ 1: ascii("N"), 2: { type: "rational", value: [10, 1, 30, 1, 0, 1] } }] };
const XMP =
  '<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">' +
  '<rdf:Description rdf:about="" xmlns:exif="http://ns.adobe.com/exif/1.0/" exif:GPSLatitude="10,30.0N"/></rdf:RDF></x:xmpmeta>';

/** A photo with its position in every place that its format has. */
async function photo(format) {
  const exifOnly = serializeExif({ directory: { 34853: GPS } });
  const thumbnail = await io.encode(picture(8, 8), "jpeg", { metadata: { exif: exifOnly } });
  const directory = { 271: ascii("Pinhole"), 33432: ascii("Example"), 34853: GPS };
  const standard = {
    exif: serializeExif({ directory, thumbnail: { format: "jpeg", bytes: thumbnail } }),
    xmp: XMP,
    iptc: { caption: "Harbour", copyright: "Example" },
    text: [
      { keyword: "exif:GPSLatitude", value: "10/1, 30/1, 0/1" },
      { keyword: "Comment", value: "GPS: 10.5 N" },
    ],
  };
  const metadata = (await io.createImageWriter(format)).convertImageMetadata(IIOMetadata.of(standard));
  const { native } = metadata;
  if (format === "png") {
    const value = `\nexif\n${exifOnly.length}\n${Buffer.from(exifOnly).toString("hex")}\n`;
    metadata.native = { ...native, text: [...native.text, { keyword: "Raw profile type APP1", value }] };
  } else if (format === "jpeg") {
    const resource = Buffer.concat([
      Buffer.from("Photoshop 3.0\x008BIM\x04\x22\0\0\0\0\0"),
      Buffer.of(exifOnly.length),
      exifOnly,
    ]);
    metadata.native = {
      ...native,
      segments: [{ marker: 0xed, data: resource }],
      thumbnails: [{ format: "jpeg", bytes: thumbnail }],
    };
  }
  return io.encode(picture(16, 16), format, { metadata });
}

/** All that ExifTool finds in each file, including in embedded files. */
function exiftool(files) {
  const folder = temporaryFolder();
  const paths = files.map((_, i) => join(folder, `file-${i}`));
  for (const [i, path] of paths.entries()) writeFileSync(path, files[i]);
  const report = execFileSync("exiftool", ["-a", "-ee", "-u", "-G1:4", "-json", "-q", "--System:all", ...paths], {
    encoding: "utf8",
  });
  return JSON.parse(report).map(({ SourceFile, ...tags }) => JSON.stringify(tags));
}

const converted = async (source, format, options) => (await convert(source, null, { io, format, ...options })).bytes;
const POSITION = /GPS|Latitude/i;
/** The latitude's rationals, as Exif stores them in either byte order. */
const hasLatitude = (bytes) => /0a000000010000001e0000000100/.test(Buffer.from(bytes).toString("hex"));

describeWithPrograms(["exiftool"], "by ExifTool", () => {
  it.each(FORMATS)("the position goes from %s, and the rest only when asked", async (from) => {
    const bytes = await photo(from);
    const targets = [...new Set([from, "jpeg", "png"])];
    const each = (options) => Promise.all(targets.map((to) => converted(bytes, to, options)));
    const outputs = [
      await each({ stripPosition: true }),
      await each({ strip: true }),
      await each({ strip: true, keep: ["copyright"] }),
    ].flat();
    const [before, ...reports] = exiftool([bytes, ...outputs]);
    expect(before).toMatch(POSITION);
    expect(outputs.some(hasLatitude)).toBe(false);
    for (const [i, report] of reports.entries()) {
      const mode = Math.floor(i / targets.length);
      expect(report).not.toMatch(POSITION);
      const found = ["Harbour", "Pinhole", "Example"].map((word) => report.includes(word));
      expect(found, report).toEqual([mode === 0, mode === 0 && from !== "gif", mode !== 1]);
    }
  });

  describeShared("the metadata cases", () => {
    it.each([
      ["gps.jpg", "jpeg", { stripPosition: true }, /Pinhole.*Example/, POSITION, []],
      ["gps-in-text.png", "png", { stripPosition: true }, /Pinhole.*Example/, POSITION, []],
      ["q95-444.jpg", "jpeg", { strip: true }, /4:4:4/, POSITION, []],
      ["motion.jpg", "jpeg", {}, /JFIF/, /MotionPhoto|Container/, [/video/]],
      ["iptc.jpg", "tiff", {}, /Harbour at dawn.*Example Agency.*boat/, /Warning/, []],
      ["iptc.jpg", "png", {}, /Harbour at dawn.*Example Agency.*boat/, /Warning/, []],
      ["iptc.jpg", "webp", {}, /Harbour at dawn.*Example Agency.*boat/, /Warning/, []],
      ["rawprofile.png", "jpeg", {}, /Pinhole.*Rotate 90 CW.*Example/, /Warning/, []],
      ["multiseg-exif.jpg", "jpeg", {}, /Pinhole.*2020:01:02.*Example/, /xxxx/, [/description/]],
      ["utf8.png", "webp", {}, /WEBP/, /Warning/, [/the text/]],
      ["dpi.jpg", "tiff", {}, /XResolution":300/, /Warning/, []],
      ["80fps.png", "gif", {}, /"0.12 s"/, /Warning/, [/speed/]],
    ])("%s to %s", async (file, format, options, present, absent, warned) => {
      const { bytes, warnings } = await convert(sharedPath("cases", file), null, { io, format, ...options });
      const [report] = exiftool([bytes]);
      expect(report).toMatch(present);
      expect(report).not.toMatch(absent);
      const losses = warnings.filter(({ code }) => code !== "colors-reduced").map(({ warning }) => warning);
      expect(losses).toEqual(warned.map((pattern) => expect.stringMatching(pattern)));
    });
  });
});
