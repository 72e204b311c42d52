import { heicOf } from "@scanline/heic-samples";
import { readerContract } from "@scanline/plugin-kit";
import { describeFormatFiles, noise } from "@scanline/testing";
import { describe, it } from "vitest";
import plugin from "../src/index.js";
import { io, TILING } from "./files.js";

const sample = (name, image, options) => ({
  name,
  bytes: heicOf(image, options),
  expected: [image],
  wholeImage: !options?.tiling,
});

const samples = [
  sample("one picture", noise(21, 17), { metadata: { xmp: "<x/>" } }),
  sample("10-bit gray with alpha", noise(13, 9, { colorSpace: "gray", alpha: "straight", bitsPerSample: 10 })),
  sample("a grid", noise(50, 120), { tiling: TILING }),
];

describe("the reader's contract", () => {
  for (const { name, run } of readerContract({ plugin, samples })) it(name, run);
});

describeFormatFiles("heic", io);
