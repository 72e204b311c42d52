import { expect, it } from "vitest";
import { IIOMetadata } from "../src/index.js";

const point = { x: 0.3, y: 0.3 };
const chromaticities = { white: point, red: point, green: point, blue: point };
const cicp = { primaries: 12, transfer: 13 };
const iccProfile = Uint8Array.of(1);

it.each([
  [{ cicp }, { cicp }],
  [{ iccProfile }, { iccProfile }],
  [{ gamma: 0.5 }, { gamma: 0.5, chromaticities }],
  [{ cicp: undefined }, { iccProfile, gamma: 1, chromaticities }],
])("setting the colour description %o clears the others", (changes, expected) => {
  expect(IIOMetadata.of({ cicp, iccProfile, gamma: 1, chromaticities }).mergeStandard(changes).standard).toEqual(
    expected,
  );
});

it.each([
  { cicp: { primaries: 1 } },
  { gamma: 0 },
  { chromaticities: { white: point } },
  { whitePoint: { x: 1 } },
  { lab: "lab" },
  { iptc: "caption" },
  { iptc: { keywords: "boat" } },
  { iptc: { caption: 1 } },
  { noData: "0" },
  { attachments: [1] },
  { role: "cover" },
  { parentIndex: -1 },
])("refuses %o", (standard) => {
  expect(() => IIOMetadata.of(standard)).toThrow(expect.objectContaining({ code: "ILLEGAL_ARGUMENT" }));
});
