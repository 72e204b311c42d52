import { readerContract, writerContract } from "@scanline/plugin-kit";
import { noise, picture } from "@scanline/testing";
import { it } from "vitest";
import plugin from "../src/index.js";
import { control, gifFile, image, io, loop, paletteType, writeFrames } from "./files.js";

const samples = [
  { name: "two colours", image: noise(21, 9, paletteType(1)) },
  { name: "few RGB colours", image: noise(13, 7) },
  { name: "interlaced", image: noise(19, 21, paletteType(4)), param: { progressive: true } },
  { name: "large", image: picture(1100, 520, paletteType(8)) },
];

const largeFrames = [1, 2].map((seed) => picture(400, 400, paletteType(6), seed));
const disposals = gifFile(
  { width: 4, height: 3 },
  loop(0),
  [...control({ delay: 5 }), ...image([1, 2, 3, 4, 5, 6], { width: 3, height: 2 })],
  [...control({ disposal: 3, transparent: 0 }), ...image([7, 0, 0, 7], { x: 1, y: 1, width: 2, height: 2 })],
  [...control({ disposal: 2 }), ...image([1, 2, 3], { width: 1, height: 3, interlaced: true })],
  image([5], { x: 3 }),
);

const files = [
  ...samples.map(({ name, image, param }) => ({
    name,
    bytes: () => io.encode(image, "gif", param),
    expected: [image],
  })),
  { name: "disposals", bytes: disposals },
  { name: "large animation", bytes: async () => (await writeFrames(largeFrames)).bytes, expected: largeFrames },
];

for (const { name, run } of [...readerContract({ plugin, samples: files }), ...writerContract({ plugin, samples })])
  it(name, run);
