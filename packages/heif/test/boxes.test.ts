import { concatBytes } from "@scanline/core/support";
import { expect, it } from "vitest";
import { box, text, uint, versionAndFlags } from "../src/write/fields.js";
import { numbered, numbers, open, read, rowsOf } from "./files.js";

// The forms of the boxes that our own writer does not use.

const item = numbered(3, 2);
const ftyp = box("ftyp", [text("mif1"), uint(4, 0)]);
const propertyBoxes = item.properties.map(({ type, data }) => box(type, [data]));
const large = (type, data) => concatBytes([uint(4, 1), text(type), uint(8, 16 + data.length), data]);
const sizeless = (bytes) => concatBytes([uint(4, 0), bytes.subarray(4)]);
const ID = 70_000;

/** With 32-bit IDs, 16-bit property indices and 64-bit offsets. Item 1 shows the same picture as the primary one. */
function meta(method, base, extents, ...others) {
  const location = [uint(4, ID), uint(2, method), uint(2, 0), uint(4, base), uint(2, extents.length)];
  const places = extents.flatMap(([offset, length]) => [uint(4, 0), uint(8, offset), uint(4, length)]);
  const infos = [1, ID].map((id) => box("infe", [versionAndFlags(3), uint(4, id), uint(2, 0), text("json")]));
  return box("meta", [
    versionAndFlags(),
    box("pitm", [versionAndFlags(1), uint(4, ID)]),
    box("iloc", [versionAndFlags(2), [0x84, 0x44], uint(4, 1), ...location, ...places]),
    box("iinf", [versionAndFlags(1), uint(4, 2), ...infos]),
    box("iprp", [
      box("ipco", propertyBoxes),
      box("ipma", [versionAndFlags(1, 1), uint(4, 1), uint(4, ID), [3], uint(2, 0x8001), uint(2, 0), uint(2, 2)]),
    ]),
    box("grpl", [box("altr", [versionAndFlags(), uint(4, 9), uint(4, 2), uint(4, 1), uint(4, ID)])]),
    ...others,
  ]);
}

function movie(offset) {
  const entry = box("json", [new Uint8Array(24), uint(2, 3), uint(2, 2), new Uint8Array(50), propertyBoxes[0]]);
  const tables = [
    box("stsd", [versionAndFlags(), uint(4, 1), entry]),
    box("stsz", [versionAndFlags(), uint(4, 0), uint(4, 2), uint(4, item.data.length), uint(4, 1)]),
    box("stco", [versionAndFlags(), uint(4, 1), uint(4, offset)]),
  ];
  const hdlr = box("hdlr", [versionAndFlags(), uint(4, 0), text("pict")]);
  return box("moov", [box("trak", [box("mdia", [hdlr, box("minf", [box("stbl", tables)])])])]);
}

const { data } = item;
const swapped = concatBytes([data.subarray(10), data.subarray(0, 10)]);
const twoExtents = [
  [data.length - 10, 10],
  [0, data.length - 10],
];
const headerLength = ftyp.length + meta(0, 0, [[0, 0]]).length;

it.each([
  ["in two extents before the header", [large("mdat", swapped), meta(0, ftyp.length + 16, twoExtents)]],
  ["in the idat box", [meta(1, 0, twoExtents, box("idat", [swapped]))]],
  ["in a header that runs to the end", [sizeless(meta(1, 0, [[0, 0]], box("idat", [data])))]],
  ["that runs to the end of the file", [meta(0, headerLength, [[8, 0]]), sizeless(box("mdat", [data]))]],
])("finds an item %s", async (_name, boxes) => {
  const { reader } = open(concatBytes([ftyp, ...boxes]));
  expect([rowsOf(await reader.read(0)), await reader.getNumImages(true)]).toEqual([numbers(3, 2), 1]);
});

it("reads the first frame of a sequence that has no still image, with a warning", async () => {
  const { reader, warnings } = open(concatBytes([ftyp, box("mdat", [data, [0]]), movie(ftyp.length + 8)]));
  expect([rowsOf(await reader.read(0)), warnings]).toEqual([numbers(3, 2), ["frames-dropped"]]);
});

it.each([
  ["no ftyp box", "CORRUPT", [meta(0, 0, [])]],
  ["no meta box", "EOF", [ftyp]],
  ["data beyond the idat box", "CORRUPT", [ftyp, meta(1, 0, [[0, 9]], box("idat", []))]],
  ["data beyond any file", "CORRUPT", [ftyp, meta(0, 0, [[2 ** 60, 9]])]],
  ["data inside another item", "UNSUPPORTED", [ftyp, meta(2, 0, [[0, 9]])]],
  ["a vast header", "LIMIT_EXCEEDED", [ftyp, uint(4, 2 ** 31), text("meta")]],
  ["a vast item", "LIMIT_EXCEEDED", [ftyp, meta(0, 0, [[0, 2 ** 32 - 1]])]],
])("refuses a file with %s", async (_name, code, parts) => {
  await expect(read(concatBytes(parts))).rejects.toMatchObject({ code });
});
