import { readerContract, writerContract } from "@scanline/plugin-kit";
import { noise, picture } from "@scanline/testing";
import { it } from "vitest";
import plugin from "../src/index.js";
import { bmpFile, io, paletteType, plugins } from "./files.js";

const samples = [
  { name: "1 bit", image: noise(21, 9, paletteType(1)) },
  { name: "4 bits", image: noise(13, 7, paletteType(4)) },
  { name: "8 bits", image: noise(11, 6, paletteType(8, 20)) },
  { name: "5-6-5", image: noise(9, 5, { colorSpace: "rgb", bitsPerSample: [5, 6, 5] }) },
  { name: "alpha", image: noise(7, 6, { colorSpace: "rgb", alpha: "straight" }) },
  { name: "top-down", image: noise(10, 7), param: { bmp: { topDown: true } } },
  { name: "RLE4", image: picture(37, 11, paletteType(4)), param: { compressionType: "rle" } },
  { name: "large RLE8", image: picture(1200, 500, paletteType(8)), param: { compressionType: "rle" } },
  { name: "large", image: picture(701, 300) },
];

const written = samples.map(({ name, image, param }) => ({
  name,
  bytes: () => io.encode(image, "bmp", param),
  expected: [image],
}));

const inner = noise(9, 8);
const embedded = {
  name: "embedded PNG",
  bytes: async () => bmpFile({ width: 9, height: 8, bits: 0, compression: 5, pixels: await io.encode(inner, "png") }),
  expected: [inner],
};

const checks = [
  ...readerContract({ plugin, plugins, samples: [...written, embedded] }),
  ...writerContract({ plugin, samples }),
];
for (const { name, run } of checks) it(name, run);
