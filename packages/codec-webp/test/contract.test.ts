import { BufferedImage } from "@scanline/core";
import { readerContract, writerContract } from "@scanline/plugin-kit";
import { describeCorpus, describeFormatFiles, noise, picture } from "@scanline/testing";
import { describe, it } from "vitest";
import plugin from "../src/index.js";
import { animationBySharp, framesBySharp, io, moving, rgbaBySharp, toSharp } from "./files.js";

const RGBA = { colorSpace: "rgb", alpha: "straight" };

async function sample(name, encoder) {
  const bytes = await encoder.toBuffer({ resolveWithObject: true });
  return {
    name,
    bytes: bytes.data,
    expected: [BufferedImage.from({ ...bytes.info, channels: 4, data: await rgbaBySharp(bytes.data) })],
  };
}

const animation = await animationBySharp(moving(12, 10, 3));
const frames = (await framesBySharp(animation)).map((data) =>
  BufferedImage.from({ width: 12, height: 10, channels: 4, data }),
);

const samples = await Promise.all([
  { name: "an animation", bytes: animation, expected: frames },
  sample("lossy", toSharp(picture(21, 17)).webp()),
  sample("lossy with alpha", toSharp(picture(13, 18, RGBA)).webp()),
  sample("lossless with alpha", toSharp(noise(9, 7, RGBA)).webp({ lossless: true })),
  sample(
    "with Exif",
    toSharp(picture(8, 8))
      .withExif({ IFD0: { Artist: "Scanline" } })
      .webp(),
  ),
  sample("large", toSharp(noise(64, 300)).webp({ lossless: true })),
]);

describe("the reader's contract", () => {
  for (const { name, run } of readerContract({ plugin, samples, wholeImage: true })) it(name, run);
});

describe("the writer's contract", () => {
  const samples = [
    { name: "lossless", image: noise(19, 23), param: { compressionType: "lossless" }, tolerance: { max: 0 } },
    {
      name: "lossless with alpha",
      image: noise(9, 8, RGBA),
      param: { compressionType: "lossless" },
      tolerance: { max: 0 },
    },
    { name: "lossy", image: picture(40, 33) },
  ];
  for (const { name, run } of writerContract({ plugin, samples, wholeImage: true, tolerance: { mean: 12 } }))
    it(name, run);
});

describeCorpus("webp", io);
describeFormatFiles("webp", io);
