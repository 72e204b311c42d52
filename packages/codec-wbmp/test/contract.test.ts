import { readerContract, writerContract } from "@scanline/plugin-kit";
import { noise } from "@scanline/testing";
import { it } from "vitest";
import plugin from "../src/index.js";
import { BILEVEL, io } from "./files.js";

const samples = [noise(1, 1, BILEVEL), noise(131, 9, BILEVEL), noise(1203, 600, BILEVEL)].map((image) => ({
  name: `${image.width}x${image.height}`,
  image,
}));
const files = samples.map(({ name, image }) => ({ name, bytes: () => io.encode(image, "wbmp"), expected: [image] }));

for (const { name, run } of [...readerContract({ plugin, samples: files }), ...writerContract({ plugin, samples })])
  it(name, run);
