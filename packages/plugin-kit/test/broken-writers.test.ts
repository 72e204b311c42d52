import { ImageTypeSpecifier } from "@scanline/core";
import { noise } from "@scanline/testing";
import { expect, it } from "vitest";
import { writerContract } from "../src/index.js";
import { failuresOf } from "./failures.js";
import { ToyWriter, toyPlugin } from "./toy.js";

const samples = [{ name: "noise", image: noise(20, 33) }];
const sound = ToyWriter.prototype;

function pluginWith(methods) {
  class Writer extends ToyWriter {}
  Object.assign(Writer.prototype, methods);
  return toyPlugin({ Writer });
}

const dropLowBit = {
  writeBand: ({ output }, data) => output.write(data.map((sample) => sample & 0xfe)),
};

const pullWhole = {
  writeRows: async (job) => job.output.write((await job.getRows(0, job.height)).data),
};

let sharedBand;

const FAULTS = [
  { fault: "loses a bit", check: /round-trips/, says: /of pixel/, methods: dropLowBit },
  {
    fault: "writes into the caller's image",
    check: /round-trips/,
    says: /the caller's image afterwards/,
    methods: { writeBand: ({ output }, data) => output.write(data).then(() => data.fill(0)) },
  },
  {
    fault: "cannot write a single row",
    check: /regions/,
    says: /sourceRegion.*ends early/,
    methods: { writeRows: async (job) => job.height > 1 && sound.writeRows.call(sound, job) },
  },
  {
    fault: "goes back to bytes that it flushed",
    check: /to a pipe/,
    says: /a pipe/,
    methods: {
      async encode(job) {
        await sound.encode.call(this, job);
        await job.output.flush();
        await this.getOutput().writeAt(3, Uint8Array.of(1));
      },
    },
  },
  {
    fault: "hides a full disk",
    check: /full disk/,
    says: /should have failed/,
    methods: { writeBand: ({ output }, data) => output.write(data).catch(() => {}) },
  },
  {
    fault: "starts twice",
    check: /events in order/,
    says: /not the events of one complete operation/,
    methods: {
      encode(job) {
        this.processImageStarted(0);
        return sound.encode.call(this, job);
      },
    },
  },
  { fault: "ignores abort()", check: /from a listener/, says: /by abort\(\)/, methods: { abort() {} } },
  {
    fault: "shares a buffer between writers",
    check: /overlapping/,
    says: /on several writers/,
    methods: {
      async writeBand(job, data) {
        sharedBand = data;
        await job.checkpoint();
        await job.output.write(sharedBand);
      },
    },
  },
  {
    fault: "loses the images of a sequence",
    check: /sequence/,
    says: /three images/,
    methods: {
      async startSequence() {
        return { ...(await sound.startSequence.call(this)), end: async () => {} };
      },
    },
  },
  {
    fault: "takes every image for 8-bit RGB",
    check: /every type/,
    says: /1-bit gray/,
    methods: {
      async encode(job) {
        await this.writeHeader(job);
        await this.writeRows(job.type.bitDepth < 8 ? job : job.as(ImageTypeSpecifier.RGB8));
      },
    },
  },
  { fault: "pulls the whole image", check: /long job/, says: /pulled 3072 of 3072 rows/, methods: pullWhole },
];

it.each(FAULTS)("fails a writer that $fault", async ({ check, says, methods }) => {
  expect(await failuresOf(writerContract({ plugin: pluginWith(methods), samples }), check)).toMatch(says);
});

it("holds a lossy writer to its tolerance", async () => {
  const within = (tolerance) => writerContract({ plugin: pluginWith(dropLowBit), samples, tolerance });
  expect(await failuresOf(within({ max: 1, mean: 0.5 }), /noise/)).toBe("");
  expect(await failuresOf(within({ max: 0 }), /round-trips/)).toMatch(/off by 1, over/);
  expect(await failuresOf(within({ mean: 0.1 }), /round-trips/)).toMatch(/on average/);
});

it("lets a whole-image writer pull everything when it says so", async () => {
  expect(await failuresOf(writerContract({ plugin: pluginWith(pullWhole), samples, wholeImage: true }), /./)).toBe("");
});
