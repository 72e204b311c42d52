import { BufferedImage } from "@scanline/core";
import { readerContract, writerContract } from "@scanline/plugin-kit";
import { noise, picture } from "@scanline/testing";
import sharp from "sharp";
import { describe, it } from "vitest";
import plugin from "../src/index.js";
import { io, NATIVE_TYPES, writeSequence } from "./fixtures.js";

const RGBA = { colorSpace: "rgb", alpha: "straight" };

function fromSharp(name, image, options) {
  const raw = { width: image.width, height: image.height, channels: image.type.numBands };
  const bytes = () =>
    sharp(image.raster.data, { raw })
      .png({ adaptiveFiltering: true, ...options })
      .toBuffer();
  return { name, bytes, expected: [image] };
}

const ours = (name, image, param) => ({ name, bytes: () => io.encode(image, "png", param), expected: [image] });

const first = noise(9, 7, RGBA);
const frames = [
  first,
  BufferedImage.from({ width: 9, height: 7, data: first.raster.data.with(100, 7) }),
  noise(9, 7, RGBA, 2),
];

describe("the reader's contract", () => {
  const samples = [
    fromSharp("large", picture(420, 440)),
    fromSharp("interlaced", picture(21, 13, RGBA), { progressive: true }),
    ours("palette", noise(19, 11, NATIVE_TYPES[6]), { metadata: { text: [{ keyword: "Title", value: "Noise" }] } }),
    ours("deep", noise(5, 6, { colorSpace: "rgb", bitsPerSample: 16 }), { progressive: true }),
    { name: "animation", bytes: () => writeSequence(frames), expected: frames },
  ];
  for (const { name, run } of readerContract({ plugin, samples })) it(name, run);
});

describe("the writer's contract", () => {
  const samples = [
    { name: "rgba", image: picture(37, 29, RGBA) },
    {
      name: "interlaced",
      image: noise(19, 11, { colorSpace: "gray", bitsPerSample: 4 }),
      param: { progressive: true },
    },
  ];
  for (const { name, run } of writerContract({ plugin, samples })) it(name, run);
});
