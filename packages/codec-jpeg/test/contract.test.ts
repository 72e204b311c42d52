import { readerContract, writerContract } from "@scanline/plugin-kit";
import { picture } from "@scanline/testing";
import { it } from "vitest";
import plugin from "../src/index.js";
import { CMYK, encode, GRAY, toSharp } from "./helpers.js";
import { factorsOf, progressiveScans, separateScans, synthesize } from "./synthesis.js";

const tolerance = { max: 40, mean: 4 };
const large = picture(400, 440);
const small = picture(37, 29);

const synthetic = (factors, more?) => () => synthesize({ width: 35, height: 21, factors: factorsOf(factors), ...more });

const readerSamples = [
  { name: "large 4:2:0", bytes: () => toSharp(large).jpeg({ quality: 95 }).toBuffer(), expected: [large], tolerance },
  { name: "large progressive", bytes: () => toSharp(large).jpeg({ quality: 95, progressive: true }).toBuffer() },
  {
    name: "gray",
    bytes: () =>
      toSharp(picture(19, 23, GRAY))
        .jpeg()
        .toBuffer(),
  },
  { name: "4:2:2 with restarts", bytes: synthetic("2x1 1x1 1x1", { restartInterval: 2 }) },
  { name: "4:4:0 in separate scans", bytes: synthetic("1x2 1x1 1x1", { scans: separateScans(3) }) },
  { name: "progressive 4:1:1", bytes: synthetic("4x1 1x1 1x1", { scans: progressiveScans(3), restartInterval: 5 }) },
  { name: "CMYK", bytes: () => encode(picture(20, 17, CMYK)) },
  { name: "halved", bytes: () => encode(picture(70, 50)), param: { sourceRenderSize: { width: 30, height: 20 } } },
  { name: "with a thumbnail", bytes: () => encode({ image: small, thumbnails: [picture(9, 7)] }) },
];

const writerSamples = [
  { name: "RGB", image: small },
  { name: "gray", image: picture(33, 18, GRAY), param: { jpeg: { optimizeHuffman: false } } },
  { name: "CMYK", image: picture(20, 17, CMYK) },
  { name: "progressive", image: picture(90, 70), param: { progressive: true } },
];

const checks = [
  ...readerContract({ plugin, samples: readerSamples }),
  ...writerContract({ plugin, samples: writerSamples, tolerance: { max: 80, mean: 10 } }),
];
for (const { name, run } of checks) it(name, run);
