import jpeg from "@scanline/codec-jpeg";
import { readerContract, writerContract } from "@scanline/plugin-kit";
import { noise, picture } from "@scanline/testing";
import { describe, it } from "vitest";
import plugin from "../src/index.js";
import { BILEVEL, buildTiff, encode, GRAY, libtiffFile, sequenceOf, short, tiles } from "./support.js";

const small = picture(19, 13);
const tall = picture(300, 700);
const bilevel = picture(37, 21, BILEVEL);
const deep = noise(9, 20, { colorSpace: "gray", alpha: "straight", bitsPerSample: 16 });
const ours = (name, image, param) => ({ name, bytes: () => encode(image, param), expected: [image] });
const plane = (band) => small.raster.data.filter((_, i) => i % 3 === band);

const files = [
  ours("uncompressed", small, { compressionType: "none", tiff: { rowsPerStrip: 5 } }),
  ours("one tall LZW strip", tall, { compressionType: "lzw", tiff: { rowsPerStrip: 700 } }),
  ours("Deflate tiles in a BigTIFF", deep, { tiling: tiles(16), tiff: { bigTiff: true } }),
  ours("Group 4", bilevel, { compressionType: "g4" }),
  { name: "JPEG", bytes: () => encode(small, { compressionType: "jpeg", tiling: tiles(16) }) },
  { name: "libtiff's PackBits", bytes: () => libtiffFile(small, { compression: "packbits" }), expected: [small] },
  { name: "pages", bytes: () => sequenceOf([bilevel, picture(5, 4, GRAY)]), expected: [bilevel, picture(5, 4, GRAY)] },
  {
    name: "planar",
    bytes: buildTiff({
      width: 19,
      height: 13,
      segments: [0, 1, 2].map(plane),
      fields: { 262: short(2), 277: short(3), 284: short(2) },
    }),
    expected: [small],
  },
];

const images = [
  { name: "default", image: small },
  { name: "LZW tiles", image: deep, param: { compressionType: "lzw", tiling: tiles(16) } },
  { name: "bilevel", image: bilevel },
];

describe("reader", () => {
  for (const { name, run } of readerContract({ plugin, plugins: [jpeg], samples: files })) it(name, run);
});

describe("writer", () => {
  for (const { name, run } of writerContract({ plugin, samples: images })) it(name, run);
});
