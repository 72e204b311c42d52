import { ByteArrayImageInputStream } from "@scanline/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { parseDirectory, parseFromStream, parseHeader, parseIfd, serializeHeader, serializeIfd } from "../src/index.js";
import { short } from "./fixtures.js";

const CLASSIC = { littleEndian: false, bigTiff: false };
const UNGUARDED = { checkEntries() {}, checkBytes() {} };

function fileOf(directory, layout = CLASSIC) {
  const header = serializeHeader({ ...layout, firstIfd: 16 });
  const ifd = serializeIfd(directory, layout, { position: 16, next: 1234 });
  return Buffer.concat([header, Buffer.alloc(16 - header.length), ifd.bytes]);
}

async function parse(file, guards = {}) {
  const input = new ByteArrayImageInputStream(file);
  const header = parseHeader(file);
  const all = { ...UNGUARDED, ...guards };
  const ifd = await parseFromStream(parseIfd(header.firstIfd, header, all), input);
  return { next: ifd.next, directory: await parseFromStream(parseDirectory(ifd, header, all), input) };
}

const numbers = (type, item) => fc.record({ type: fc.constant(type), value: fc.array(item) });
const { directory } = fc.letrec((tie) => ({
  field: fc.oneof(
    { maxDepth: 2 },
    fc.record({ type: fc.constantFrom("byte", "undefined"), value: fc.uint8Array() }),
    fc.record({ type: fc.constant("ascii"), value: fc.string({ unit: "grapheme" }) }),
    numbers("sshort", fc.integer({ min: -32768, max: 32767 })),
    numbers("long", fc.nat(2 ** 32 - 1)),
    numbers("double", fc.double()),
    numbers("long8", fc.oneof(fc.nat(), fc.bigInt(2n ** 53n, 2n ** 64n - 1n))),
    fc.record({ type: fc.constant("srational"), value: fc.tuple(fc.integer(), fc.integer()) }),
    fc.record({ type: fc.constant("ifd"), value: fc.array(tie("directory"), { maxLength: 2 }) }),
  ),
  directory: fc.dictionary(fc.integer({ min: 60000, max: 65535 }).map(String), tie("field"), { maxKeys: 5 }),
}));

it("parses what it serialized, in every layout", () =>
  fc.assert(
    fc.asyncProperty(directory, fc.boolean(), fc.boolean(), async (fields, littleEndian, bigTiff) => {
      expect(await parse(fileOf(fields, { littleEndian, bigTiff }))).toEqual({ next: 1234, directory: fields });
    }),
    { seed: 1 },
  ));

it("writes the bytes that the specification gives", () => {
  const { bytes, nextPointer } = serializeIfd({ 274: short(6), 258: short(8, 8, 8) }, CLASSIC, { position: 8 });
  expect(Buffer.from(bytes).toString("hex")).toBe(
    ["0002", "010200030000000300000026", "011200030000000100060000", "00000000", "000800080008"].join(""),
  );
  expect(nextPointer).toBe(34);
});

it.each([
  ["a directory that points to itself", (file) => file.writeUInt32BE(16, 38)],
  ["a count larger than the file", (file) => file.writeUInt32BE(2 ** 30, 34)],
  ["an unknown type", (file) => file.writeUInt16BE(77, 32)],
])("reports %s and keeps the other fields", async (_name, damage) => {
  const file = fileOf({ 274: short(6), 34665: { type: "ifd", value: [{}] } });
  damage(file);
  const broken = [];
  expect((await parse(file, { onBrokenField: (tag) => broken.push(tag) })).directory).toEqual({ 274: short(6) });
  expect(broken).toEqual([34665]);
});

it.each([1e-38, 16.5, -16, Number.NaN])("leaves out a directory whose pointer is %d", async (pointer) => {
  const { directory } = await parse(fileOf({ 274: short(3), 34665: { type: "float", value: [pointer] } }));
  expect(directory).toEqual({ 274: short(3) });
});

it("reads text that is not UTF-8 as Latin-1, and writes the same bytes again", async () => {
  const file = fileOf({ 315: { type: "ascii", value: "Andr?" } });
  file[file.lastIndexOf("?")] = 0xe9;
  const { directory } = await parse(file);
  expect(directory[315].value).toBe("André");
  expect(fileOf(directory)).toEqual(file);
  const changed = await parse(fileOf({ 315: { ...directory[315], value: "Dvořák" } }));
  expect(changed.directory[315].value).toBe("Dvořák");
});

it.each([
  { type: "short", value: 5 },
  { type: "rational", value: [1] },
  { type: "ascii", value: [] },
  { type: "word" },
])("refuses to serialize %j", (field) =>
  expect(() => fileOf({ 300: field })).toThrow(expect.objectContaining({ code: "ILLEGAL_ARGUMENT" })),
);
