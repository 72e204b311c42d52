import bmp from "@scanline/codec-bmp";
import png from "@scanline/codec-png";
import { createImageIO } from "@scanline/core";
import ico from "../src/index.js";

export const RGBA = { colorSpace: "rgb", alpha: "straight" };
export const plugins = [png, bmp];
export const io = createImageIO({ plugins: [ico, ...plugins], discovery: false });

const words = (...values) => Buffer.from(Uint16Array.from(values).buffer);
const longs = (...values) => Buffer.from(Uint32Array.from(values).buffer);

/** Rows as a bitmap stores them: padded, and from the bottom. */
const storedRows = (rows) =>
  Buffer.concat([...rows].reverse().map((row) => Buffer.concat([Buffer.from(row), Buffer.alloc(-row.length & 3)])));

/** A bitmap entry. `rows` and `mask` are the bytes of each row, from the top. */
export function bitmap({ width, bits, rows, mask = [], table = [], compression = 0, height = 2 * rows.length }) {
  const header = [
    longs(40, width, height),
    words(1, bits),
    longs(compression, 0, 0, 0, bits > 8 ? 0 : table.length, 0),
  ];
  return Buffer.concat([...header, longs(...table), storedRows(rows), storedRows(mask)]);
}

/** A file of entries, each of which is its bytes, or `{bytes}` and fields for the directory. */
export function iconFile(entries, type = 1) {
  let offset = 6 + 16 * entries.length;
  const all = entries.map((entry) => (entry.bytes ? entry : { bytes: entry }));
  const directory = all.map(({ bytes, size = [0, 0], hotspot = [0, 0], length = bytes.length }) => {
    offset += bytes.length;
    return Buffer.concat([Buffer.of(...size, 0, 0), words(...hotspot), longs(length, offset - bytes.length)]);
  });
  return Buffer.concat([words(0, type, all.length), ...directory, ...all.map(({ bytes }) => bytes)]);
}

/** A square entry of one colour. */
export const square = (side, bits) =>
  bitmap({
    width: side,
    bits,
    table: bits > 8 ? [] : [0],
    rows: Array(side).fill(Array((side * bits) / 8).fill(9)),
    mask: Array(side).fill([0]),
  });

export const open = async (bytes) => io.createImageReader(await io.createImageInputStream(bytes));
