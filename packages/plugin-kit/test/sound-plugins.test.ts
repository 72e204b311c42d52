import { ByteArrayImageInputStream, ByteArrayImageOutputStream } from "@scanline/core";
import { noise } from "@scanline/testing";
import { it } from "vitest";
import { inputStreamContract, outputStreamContract, readerContract, writerContract } from "../src/index.js";
import { toyFile, toyPlugin } from "./toy.js";

const plugin = toyPlugin();
const sampleOf = (name, ...expected) => ({ name, expected, bytes: () => toyFile(...expected) });

const checks = [
  ...readerContract({
    plugin,
    samples: [
      sampleOf("one pixel", noise(1, 1)),
      sampleOf("three pages", ...[1, 2, 3].map((seed) => noise(7, 9, undefined, seed))),
      sampleOf("a tall image", noise(50, 300)),
    ],
  }),
  ...writerContract({
    plugin,
    samples: [
      { name: "one pixel", image: noise(1, 1) },
      { name: "gray", image: noise(33, 40, { colorSpace: "gray" }) },
    ],
  }),
  ...inputStreamContract({ name: "ByteArrayImageInputStream", open: (bytes) => new ByteArrayImageInputStream(bytes) }),
  ...outputStreamContract({
    name: "ByteArrayImageOutputStream",
    open() {
      const stream = new ByteArrayImageOutputStream();
      return { stream, written: () => stream.toBytes() };
    },
  }),
];

for (const { name, run } of checks) it(name, run);
