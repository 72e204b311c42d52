import { readerContract, writerContract } from "@scanline/plugin-kit";
import { encodeSequence, noise, picture } from "@scanline/testing";
import { it } from "vitest";
import plugin from "../src/index.js";
import { io, plugins, RGBA } from "./files.js";

const samples = [
  { name: "bitmap", image: noise(21, 9, RGBA) },
  { name: "gray", image: noise(5, 7, { colorSpace: "gray" }) },
  { name: "PNG", image: picture(48, 40, RGBA), param: { compressionType: "png" } },
];
const sizes = [noise(16, 16, RGBA), picture(256, 30, RGBA), noise(32, 32)];

const files = [
  ...samples.map(({ name, image, param }) => ({
    name,
    bytes: () => io.encode(image, "ico", param),
    expected: [image],
  })),
  { name: "sizes", bytes: () => encodeSequence(io, sizes, "ico"), expected: sizes },
];

const checks = [
  ...readerContract({ plugin, plugins, samples: files, wholeImage: true }),
  ...writerContract({ plugin, plugins, samples, wholeImage: true }),
];
for (const { name, run } of checks) it(name, run);
