import { expect, it } from "vitest";
import { IIOMetadata, ImageTypeSpecifier } from "../src/index.js";
import { failure, numbered, RGB8, ScriptedReader, stored } from "./fixtures.js";

const dots = {
  name: "dots",
  toStandard: ({ dpi }) => ({ resolution: dpi && { x: dpi, y: dpi } }),
  fromStandard: ({ resolution }, base) => ({ ...base, dpi: resolution?.x }),
};

it("converts through the standard view, and keeps what only its own format can say", () => {
  expect(IIOMetadata.of({ resolution: { x: 72, y: 72 }, xmp: "<x/>" }).as(dots).native).toEqual({ dpi: 72 });
  const own = new IIOMetadata(dots, { dpi: 72, secret: 1 });
  expect(own.clone().mergeStandard({ resolution: undefined }).native).toEqual({ secret: 1 });
  expect(own.as(dots).native).toEqual({ dpi: 72, secret: 1 });
});

it("goes to a tree and back, and merges one", () => {
  const standard = { text: [{ keyword: "Title", value: "A" }], exif: Uint8Array.of(1), resolution: { x: 1, y: 2 } };
  const copy = IIOMetadata.of({ orientation: 2 });
  copy.mergeTree("standard", IIOMetadata.of(standard).getAsTree("standard"));
  expect(copy.standard).toEqual({ ...standard, orientation: 2 });
  const wrong = { name: "standard", children: [{ name: "orientation", value: 9 }] };
  expect(() => copy.mergeTree("standard", wrong)).toThrow(failure("ILLEGAL_ARGUMENT", /orientation/));
  expect(() => copy.getAsTree("png")).toThrow(failure("ILLEGAL_ARGUMENT"));
});

async function afterRead(standard, param, type = RGB8) {
  const reader = new ScriptedReader(
    stored(numbered(9, 9, type), "rows", { readMetadata: async () => IIOMetadata.of(standard) }),
  );
  return (await reader.read(0, param)).metadata.standard;
}

it("corrects the resolution after subsampling and a turn", async () => {
  const param = { autoOrient: true, sourceSubsampling: { x: 2, y: 1 } };
  expect(await afterRead({ resolution: { x: 300, y: 100 }, orientation: 6 }, param)).toEqual({
    resolution: { x: 50, y: 300 },
    orientation: 1,
  });
});

it("drops from a crop the Exif and XMP that no codec has cleaned", async () => {
  const standard = { exif: Uint8Array.of(1), xmp: "<x/>", loopCount: 2 };
  expect(await afterRead(standard, {})).toEqual(standard);
  expect(await afterRead(standard, { sourceRegion: { x: 0, y: 0, width: 9, height: 8 } })).toEqual({ loopCount: 2 });
});

it("drops, with a warning, a profile that no longer fits", async () => {
  const codes = [];
  const param = { destinationType: RGB8, onWarning: ({ code }) => codes.push(code) };
  const iccProfile = Buffer.from("CMYK".padStart(20));
  expect(await afterRead({ iccProfile }, param, new ImageTypeSpecifier({ colorSpace: "cmyk" }))).toEqual({});
  expect(codes).toEqual(["profile-dropped"]);
});
