import { readerContract, writerContract } from "@scanline/plugin-kit";
import { describeFormatFiles, noise, picture } from "@scanline/testing";
import { describe, it } from "vitest";
import plugin from "../src/index.js";
import { io, LOSSLESS, RGBA, TILING, toSharp } from "./files.js";

const bySharp = (name, image, options, tolerance) => ({
  name,
  bytes: () =>
    toSharp(image)
      .avif({ effort: 0, ...options })
      .toBuffer(),
  expected: [image],
  tolerance,
  wholeImage: true,
});

describe("the reader's contract", () => {
  const tall = picture(64, 400);
  const samples = [
    bySharp("lossy", picture(21, 17), { quality: 90, chromaSubsampling: "4:2:0" }, { mean: 4 }),
    bySharp("lossless with alpha", noise(9, 7, RGBA), { lossless: true }),
    {
      name: "a grid",
      bytes: () => io.encode(tall, "avif", { tiling: TILING }),
      expected: [tall],
      tolerance: { mean: 4 },
    },
  ];
  for (const { name, run } of readerContract({ plugin, samples })) it(name, run);
});

describe("the writer's contract", () => {
  const samples = [
    { name: "lossless with alpha", image: noise(9, 8, RGBA), param: LOSSLESS, tolerance: { max: 0 } },
    { name: "lossy", image: picture(40, 33) },
  ];
  for (const { name, run } of writerContract({ plugin, samples, wholeImage: true, tolerance: { mean: 12 } }))
    it(name, run);
});

describeFormatFiles("avif", io);
