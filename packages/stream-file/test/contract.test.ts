import { writeFileSync } from "node:fs";
import { Readable } from "node:stream";
import { inputStreamContract, outputStreamContract } from "@scanline/plugin-kit";
import { describeStreamVectors } from "@scanline/testing";
import { it } from "vitest";
import { FileCacheImageInputStream, FileImageInputStream } from "../src/index.js";
import { newFolder, newPath, OUTPUTS } from "./helpers.js";

const INPUTS = {
  FileImageInputStream(bytes) {
    const path = newPath();
    writeFileSync(path, bytes);
    return new FileImageInputStream(path);
  },
  FileCacheImageInputStream: (_bytes, chunks) => new FileCacheImageInputStream(Readable.from(chunks), newFolder()),
  "a one-shot FileCacheImageInputStream": (_bytes, chunks) =>
    new FileCacheImageInputStream(ReadableStream.from(chunks), newFolder(), { oneShot: true }),
};

const checks = [
  ...Object.entries(INPUTS).flatMap(([name, open]) => inputStreamContract({ name, open })),
  ...Object.entries(OUTPUTS).flatMap(([name, open]) => outputStreamContract({ name, open })),
];
for (const { name, run } of checks) it(name, run);

for (const name of ["FileImageOutputStream", "FileCacheImageOutputStream"]) describeStreamVectors(name, OUTPUTS[name]);
