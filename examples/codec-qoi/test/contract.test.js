import { test } from "node:test";
import { BufferedImage } from "@scanline/core";
import { readerContract, writerContract } from "@scanline/plugin-kit";
import qoijs from "qoijs";
import plugin from "../dist/index.js";

/** Each row has flat areas, gentle and steep slopes, stripes and jumps, so that every kind of chunk occurs. */
function picture(width, height, channels) {
  const data = new Uint8Array(width * height * channels).map((_, i) => {
    const [x, y, band] = [Math.floor(i / channels) % width, Math.floor(i / channels / width), i % channels];
    if (band === 3) return x % 7 === 6 ? y : 255;
    return [y, x + y, x * 9 + y, (x % 2) * 90, x * y * (band + 37)][Math.floor((x / width) * 5)];
  });
  return { name: `${width}x${height}x${channels}`, image: BufferedImage.from({ width, height, channels, data }) };
}

/** The reader's files come from another encoder, so that a misreading of the format cannot cancel out. */
function toFile({ name, image }) {
  const { width, height, numBands: channels, data } = image.raster;
  const bytes = new Uint8Array(qoijs.encode(data, { width, height, channels, colorspace: 0 }));
  return { name, bytes, expected: [image] };
}

const pictures = [picture(1, 1, 3), picture(25, 9, 4), picture(400, 260, 3)];
const checks = [
  ...readerContract({ plugin, samples: pictures.map(toFile) }),
  ...writerContract({ plugin, samples: pictures }),
];
for (const { name, run } of checks) test(name, run);
