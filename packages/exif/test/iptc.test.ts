import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { deriveExifAndXmp, listIptcBlockExtras, readIptc, updateIptcBlock, xmpToStore } from "../src/index.js";
import { change, includes } from "./fixtures.js";

const packet = (attributes, body = "") =>
  `<x:xmpmeta><rdf:RDF><rdf:Description rdf:about="uuid:1" ${attributes}>${body}</rdf:Description></rdf:RDF></x:xmpmeta>`;
const dataset = (number, text, encoding = "utf8") => {
  const data = Buffer.from(text, encoding);
  return Buffer.concat([Buffer.of(0x1c, 2, number, data.length >> 8, data.length), data]);
};
const resource = (id, data) =>
  Buffer.concat([
    Buffer.from("8BIM"),
    Buffer.of(id >> 8, id, 0, 0, 0, 0, data.length >> 8, data.length),
    data,
    Buffer.alloc(data.length % 2),
  ]);

const IIM = Buffer.concat([
  dataset(25, "boat"),
  dataset(25, "dawn"),
  dataset(80, "Zoë", "latin1"),
  dataset(116, "© Agency", "latin1"),
  dataset(120, "港"),
]);
const FIELDS = { caption: "港", copyright: "© Agency", keywords: ["boat", "dawn"] };
const RESOURCES = Buffer.concat([resource(2000, Buffer.from("a path.")), resource(0x404, IIM)]);

describe("readIptc", () => {
  it("reads IIM in either encoding, bare or inside Photoshop's resources", () => {
    expect([readIptc(undefined, IIM), readIptc(undefined, RESOURCES)]).toEqual([FIELDS, FIELDS]);
  });

  it("reads XMP's attributes, languages, entities and prefixes, which win over IIM", () => {
    const xmp = packet(
      'xmlns:d="http://purl.org/dc/elements/1.1/" photoshop:Credit="A &amp; B"',
      '<d:description><rdf:Alt><rdf:li xml:lang="de">Hafen</rdf:li><rdf:li xml:lang="x-default">&#x41;&#66;<![CDATA[&lt;]]>' +
        "</rdf:li></rdf:Alt></d:description><dc:rights><rdf:Alt><rdf:li/></rdf:Alt></dc:rights>",
    );
    expect(readIptc(xmp, IIM)).toEqual({ ...FIELDS, caption: "AB&lt;", credit: "A & B" });
  });

  it("never throws on a damaged block", () => {
    fc.assert(
      fc.property(fc.nat(RESOURCES.length), fc.nat(RESOURCES.length - 1), fc.nat(255), (length, at, byte) => {
        const block = Uint8Array.from(RESOURCES)
          .fill(byte, at, at + 1)
          .subarray(0, length);
        expect(
          readIptc(undefined, updateIptcBlock(block, {}, readIptc(undefined, block) ?? { credit: "x" })),
        ).toBeUndefined();
      }),
    );
  });
});

describe("updateIptcBlock", () => {
  it.each([IIM, RESOURCES])("changes the four fields and keeps the others", (block) => {
    const iptc = { credit: "x".repeat(40_000) };
    const changed = updateIptcBlock(block, iptc, FIELDS);
    expect(readIptc(undefined, changed)).toEqual(iptc);
    expect([includes(changed, "Zoë"), includes(changed, "a path")]).toEqual([true, block === RESOURCES]);
    expect(updateIptcBlock(block, { ...FIELDS }, FIELDS)).toBe(block);
  });

  it("names what neither the standard view nor XMP has", () => {
    expect(listIptcBlockExtras(RESOURCES, undefined)).toEqual([
      expect.stringContaining("IPTC"),
      expect.stringContaining("paths"),
    ]);
    expect(listIptcBlockExtras(IIM, packet('dc:creator="Zoë"'))).toEqual([]);
  });
});

describe("xmpToStore", () => {
  it("stores any text", () => {
    const text = fc
      .string({ unit: fc.constantFrom(..."a <>&\"'$1\r\n写😀"), minLength: 1 })
      .filter((value) => value.trim() !== "");
    const fields = fc.record({
      caption: text,
      credit: text,
      copyright: text,
      keywords: fc.array(text, { minLength: 1 }),
    });
    fc.assert(fc.property(fields, (iptc) => void expect(readIptc(xmpToStore({ iptc }))).toEqual(iptc)));
  });

  it("lets a new packet, or none, replace the old one's fields", () => {
    const before = { iptc: FIELDS, xmp: xmpToStore({ iptc: FIELDS }) };
    const xmp = packet('photoshop:Credit="new"');
    expect([xmpToStore({ ...before, xmp }, before), xmpToStore({ iptc: FIELDS }, before)]).toEqual([xmp, undefined]);
    expect(readIptc(xmpToStore({ ...before, iptc: { caption: "only" } }, before))).toEqual({ caption: "only" });
  });

  it("follows a changed orientation and resolution", () => {
    const before = { orientation: 6, xmp: packet('tiff:Orientation="6"', "<tiff:XResolution>72/1</tiff:XResolution>") };
    expect(xmpToStore({ xmp: before.xmp, resolution: { x: 300, y: 300 } }, before)).toBe(
      packet('tiff:Orientation="1"', "<tiff:XResolution>300/1</tiff:XResolution>"),
    );
  });

  it("removes the claims of attachments that stay behind", () => {
    const xmp = packet(
      'xmlns:hdrgm="u" hdrgm:Version="1.0" GCamera:MotionPhoto="1" xmp:Rating="5"',
      '<Container:Directory><Container:Item Item:Length="9"/></Container:Directory>',
    );
    expect(xmpToStore({ xmp, attachments: ["a video"] })).toBe(packet('xmp:Rating="5"'));
    expect(xmpToStore({ xmp })).toBe(xmp);
  });
});

describe("a panorama's place", () => {
  const pano = (width, height, left, top, fullWidth, fullHeight) =>
    packet(
      `GPano:CroppedAreaImageWidthPixels="${width}" GPano:CroppedAreaImageHeightPixels="${height}" ` +
        `GPano:CroppedAreaLeftPixels="${left}" GPano:FullPanoWidthPixels="${fullWidth}" GPano:FullPanoHeightPixels="${fullHeight}"`,
      `<GPano:CroppedAreaTopPixels>${top}</GPano:CroppedAreaTopPixels>`,
    );
  const derive = (fields) => deriveExifAndXmp({ xmp: pano(400, 100, 20, 50, 800, 400) }, change(fields)).xmp;

  it("follows a crop and a scale", () => {
    const crop = { width: 50, height: 20, origin: { x: 100, y: 10 }, scale: { x: 2, y: 2 }, altersPicture: true };
    expect(derive(crop)).toBe(pano(50, 20, 60, 30, 400, 200));
  });

  it("goes after a turn", () => expect(derive({ orientation: 6 })).not.toContain("GPano"));
});
