// One picture in three formats, assembled here so that no codec under test vouches for itself.
import { crc32, deflateSync } from "node:zlib";

/** Two pixels in a row. */
export const RGBA = [200, 30, 10, 255, 5, 90, 250, 255];

const hex = (...parts) => Buffer.from(parts.join("").replaceAll(" ", ""), "hex");

export const BMP = hex(
  "424d 3e000000 00000000 36000000",
  "28000000 02000000 01000000 0100 1800 00000000 08000000 00000000 00000000 00000000 00000000",
  "0a1ec8 fa5a05 0000",
);

function chunk(type, data) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  bytes.writeUInt32BE(data.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

export const PNG = Buffer.concat([
  hex("89504e470d0a1a0a"),
  chunk("IHDR", hex("00000002 00000001 08 02 000000")),
  chunk("IDAT", deflateSync(hex("00 c81e0a 055afa"))),
  chunk("IEND", hex("")),
]);

export const QOI = hex("716f6966 00000002 00000001 03 00", "fec81e0a fe055afa", "0000000000000001");

/** A program that prints the pixels of a file. */
export const printPixels = (path, entry = "@scanline/core") => `
  import { ImageIO } from "${entry}";
  console.log(JSON.stringify([...(await ImageIO.read(${JSON.stringify(path)})).toRGBA8()]));`;
