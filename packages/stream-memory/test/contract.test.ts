import { inputStreamContract, outputStreamContract } from "@scanline/plugin-kit";
import { describeStreamVectors } from "@scanline/testing";
import { it } from "vitest";
import { BlobImageInputStream, MemoryCacheImageInputStream, MemoryCacheImageOutputStream } from "../src/index.js";
import { DESTINATIONS, SOURCES } from "./helpers.js";

const checks = inputStreamContract({ name: "a Blob", open: (bytes) => new BlobImageInputStream(new Blob([bytes])) });

for (const [kind, sourceOf] of Object.entries(SOURCES)) {
  const open = (_bytes, chunks) => new MemoryCacheImageInputStream(sourceOf(chunks));
  checks.push(...inputStreamContract({ name: `from ${kind}`, open }));
}

for (const [kind, destinationOf] of Object.entries(DESTINATIONS)) {
  const open = () => {
    const chunks = [];
    const stream = new MemoryCacheImageOutputStream(destinationOf((chunk) => chunks.push(chunk)));
    return { stream, written: () => Buffer.concat(chunks) };
  };
  checks.push(...outputStreamContract({ name: `to ${kind}`, open }));
  describeStreamVectors(`MemoryCacheImageOutputStream to ${kind}`, open);
}

for (const { name, run } of checks) it(name, run);
