import { deflateSync } from "node:zlib";
import { IIOMetadata } from "@scanline/core";
import { describeExif, serializeExif } from "@scanline/exif";
import { noise } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { chunk, fileOf, IDAT, IEND, IHDR, io, readerOf, typesOf, u32, writeSequence } from "./fixtures.js";

const fileWith = (...chunks) => fileOf(IHDR(2, 2), chunks, IDAT([1, 2], [3, 4]), IEND);
const standardOf = async (...chunks) => (await io.read(fileWith(...chunks))).metadata.standard;

describe("colour", () => {
  const gAMA = chunk("gAMA", u32(100_000));
  const cHRM = chunk("cHRM", u32(31270, 32900, 68000, 32000, 26500, 69000, 15000, 6000));
  const sRGB = chunk("sRGB", [0]);
  const iCCP = chunk("iCCP", "Mine\0\0", deflateSync("profile"));
  const cICP = chunk("cICP", [12, 13, 0, 1]);
  const iccProfile = new Uint8Array(Buffer.from("profile"));
  const chromaticities = {
    white: { x: 0.3127, y: 0.329 },
    red: { x: 0.68, y: 0.32 },
    green: { x: 0.265, y: 0.69 },
    blue: { x: 0.15, y: 0.06 },
  };

  it("follows the specification's precedence", async () => {
    expect(await standardOf(gAMA, cHRM)).toEqual({ gamma: 1, chromaticities });
    expect(await standardOf(gAMA, cHRM, sRGB)).toEqual({ cicp: { primaries: 1, transfer: 13 } });
    expect(await standardOf(gAMA, sRGB, iCCP)).toEqual({ iccProfile });
    expect(await standardOf(gAMA, iCCP, cICP)).toEqual({ cicp: { primaries: 12, transfer: 13 }, iccProfile });
    expect(await standardOf(gAMA, chunk("cICP", [12, 13, 0, 0]))).toEqual({ gamma: 1 });
  });

  it.each([
    [{ gamma: 0.5, chromaticities }, ["gAMA", "cHRM"]],
    [{ cicp: { primaries: 1, transfer: 13 } }, ["sRGB"]],
    [{ cicp: { primaries: 9, transfer: 16 } }, ["cICP"]],
    [{ iccProfile: Uint8Array.of(1) }, ["iCCP"]],
    [{ cicp: undefined, iccProfile: undefined }, []],
  ])("setting %o leaves only %o", async (changes, types) => {
    const image = await io.read(fileWith(gAMA, cHRM, iCCP, cICP, chunk("cLLI", u32(1, 1))));
    image.metadata.mergeStandard(changes);
    const file = await io.encode(image, "png");
    expect(typesOf(file).slice(1, -2)).toEqual(types);
    expect((await io.read(file)).metadata.standard).toEqual(changes);
  });

  it("keeps HDR's light levels after a crop", async () => {
    const image = await io.read(fileWith(cICP, chunk("cLLI", u32(1, 1)), chunk("prVt", "x")));
    const file = await io.encode(image, "png", { sourceRegion: { x: 0, y: 0, width: 1, height: 1 } });
    expect(typesOf(file).slice(1, -2)).toEqual(["cICP", "cLLI"]);
  });

  it("keeps overruled chunks when another field changes", async () => {
    const image = await io.read(fileWith(gAMA, sRGB));
    image.metadata.mergeStandard({ orientation: 1 });
    expect(typesOf(await io.encode(image, "png")).slice(1, -2)).toEqual(["gAMA", "sRGB"]);
  });
});

describe("raw profiles", () => {
  const raw = (name, bytes) =>
    chunk(
      "tEXt",
      `Raw profile type ${name}\0\n${name}\n  ${bytes.length}\n${Buffer.from(bytes).toString("hex").replace(/.{72}/g, "$&\n")}\n`,
    );
  const exif = serializeExif({
    directory: { 271: { type: "ascii", value: "Pinhole" }, 274: { type: "short", value: [6] } },
  });
  const chunks = [
    raw("exif", Buffer.concat([Buffer.from("Exif\0\0"), exif])),
    raw("xmp", Buffer.from("<rdf:RDF></rdf:RDF>")),
    raw("iptc", Buffer.from("\x1c\x02\x78\0\x04dawn")),
  ];

  it("are in the standard view", async () => {
    expect(await standardOf(...chunks)).toEqual({
      exif,
      orientation: 6,
      xmp: "<rdf:RDF></rdf:RDF>",
      iptc: { caption: "dawn" },
    });
  });

  it("go when their field is removed, and survive a turn", async () => {
    const { metadata } = await io.read(fileWith(...chunks));
    expect(
      metadata.mergeStandard({ exif: undefined, orientation: undefined, xmp: undefined, iptc: undefined }).standard,
    ).toEqual({});
    const turned = (await io.read(fileWith(...chunks), { autoOrient: true })).metadata.standard;
    expect([describeExif(turned.exif).camera, turned.iptc]).toEqual([{ make: "Pinhole" }, { caption: "dawn" }]);
  });
});

it("reads UTF-8 in tEXt where it cannot be Latin-1", async () => {
  const { text } = await standardOf(chunk("tEXt", "A\0", Buffer.from("港の朝")), chunk("tEXt", "B\0caf\xc3\xa9"));
  expect(text.map(({ value }) => value)).toEqual(["港の朝", "cafÃ©"]);
});

it("keeps unknown chunks on their side of IDAT", async () => {
  const file = fileOf(IHDR(2, 2), chunk("beFr", "1"), IDAT([1, 2], [3, 4]), chunk("afTr", "2"), IEND);
  const image = await io.read(file);
  expect(typesOf(await io.encode(image, "png"))).toEqual(typesOf(file));
  expect(typesOf(await io.encode(await (await readerOf(file)).readAsRenderedImage(0), "png"))).toEqual(typesOf(file));
  expect(typesOf(await writeSequence([image])).slice(-3)).toEqual(["IDAT", "afTr", "IEND"]);
});

it("writes an image whose role is fallback as the default image", async () => {
  const images = [{ role: "fallback" }, {}, {}].map((standard, seed) => ({
    image: noise(4, 4, undefined, seed),
    metadata: IIOMetadata.of(standard),
  }));
  const reader = await readerOf(await writeSequence(images));
  const roles = await Promise.all([0, 1, 2].map(async (index) => (await reader.getImageMetadata(index)).standard.role));
  expect(roles).toEqual(["fallback", "frame", "frame"]);
});
