import { expect, it } from "vitest";
import { AV1 } from "../src/av1.js";

const bitsOf = (count, value) => value.toString(2).padStart(count, "0");
const bytesOf = (fields) =>
  fields
    .join("")
    .replaceAll(" ", "")
    .match(/.{1,8}/g)
    .map((byte) => Number.parseInt(byte.padEnd(8, "0"), 2));

/** A sequence header with every optional field, and two operating points: both spatial layers, and only the first. */
const header = bytesOf([
  "010 0 0",
  `1 ${bitsOf(64, 1)} 1 010 1 ${bitsOf(5, 3)} ${bitsOf(42, 0)}`,
  "1 00001",
  `0011 00000001 01000 1 1 ${bitsOf(9, 0)} 1 0000`,
  "0001 00000001 00000 0 0",
  `1011 1011 ${bitsOf(12, 2999)} ${bitsOf(12, 1999)}`,
  "1 0000000 000 0000 1 00 0 1 0 1 000 000",
  `1 1 0 1 ${[9, 16, 9].map((value) => bitsOf(8, value)).join("")} 1`,
]);
const frameIn = (layer) => [0x36, layer << 3, 1, 0];
const data = Uint8Array.from([0x12, 0, 0x0a, header.length, ...header, ...frameIn(0), ...frameIn(1)]);
const config = new Uint8Array(4);

it("finds the size and the colours in a full sequence header", () => {
  expect(AV1.parseBitstream(config, data)).toMatchObject({ width: 3000, height: 2000 });
  expect(AV1.findColor(config, data)).toEqual({ primaries: 9, transfer: 16, matrix: 9, isFullRange: true });
});

it("gives the decoder only the selected layers", () => {
  const numFrames = (selection) => AV1.parseBitstream(config, data, selection).units.length - 1;
  expect([{}, { layer: 0 }, { operatingPoint: 1 }].map(numFrames)).toEqual([2, 1, 1]);
  expect(() => numFrames({ operatingPoint: 2 })).toThrow(/operating point/);
});
