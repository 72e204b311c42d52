import { noise } from "@scanline/testing";
import { expect, it } from "vitest";
import { readerContract } from "../src/index.js";
import { failuresOf } from "./failures.js";
import { ToyReader, toyFile, toyPlugin } from "./toy.js";

const sampleOf = (name, ...expected) => ({ name, expected, bytes: toyFile(...expected) });
const PAGES = sampleOf("pages", noise(7, 9), noise(7, 9, undefined, 2));
const TALL = sampleOf("tall", noise(50, 300));
// Over the 512 KiB at which a lazy read pauses its decode.
const LARGE = sampleOf("large", noise(600, 900));

const sound = ToyReader.prototype;

/** A reader with some methods replaced. */
function readerWith(methods) {
  class Reader extends ToyReader {}
  Object.assign(Reader.prototype, methods);
  return Reader;
}

async function decodeWhole(job, { width, height, start }) {
  const data = await job.input.readFullyAt(start, width * height * 3);
  await job.put({ x: 0, y: 0, width, height, data });
}

async function decodeRegionOfWhole(job, { width, height, start }) {
  const data = await job.input.readFullyAt(start, width * height * 3);
  await job.put({ ...job.region, x: 0, width, data, offset: job.region.y * width * 3 });
}

function withRandomAccess(layout) {
  return { ...sound.describe.call(this, layout), randomAccess: true };
}

let sharedRow = new Uint8Array(0);

const FAULTS = [
  {
    fault: "reverses its rows",
    check: /expected pixels/,
    says: /band \d of pixel 0,0 is \d+, not \d+/,
    methods: { putRow: (job, y, data) => sound.putRow(job, y, data.slice().reverse()) },
  },
  {
    fault: "writes into its input",
    check: /expected pixels/,
    says: /changed its input/,
    methods: {
      async decode(job, layout) {
        await sound.decode.call(this, job, layout);
        (await job.input.readAt(0, 1))[0] = 0;
      },
    },
  },
  {
    fault: "has the wrong signature",
    check: /recognised/,
    says: /does not recognise/,
    readerInfo: { signatures: ["544f58"] },
  },
  { fault: "claims every file", check: /recognised/, says: /claims a web page/, readerInfo: { signatures: ["??"] } },
  {
    fault: "consumes the stream while sniffing",
    check: /recognised/,
    says: /flushed/,
    readerInfo: { probe: true },
    canDecodeInput: async (input) => Boolean(await input.readBytes(3)) && !(await input.flush()),
  },
  {
    fault: "reads the whole file for its size",
    check: /header alone/,
    says: /read 45008 of 45008 bytes/,
    sample: TALL,
    methods: {
      async readFirstImage(context) {
        await context.input.readAt(0, 1e9);
        return sound.readFirstImage.call(this, context);
      },
    },
  },
  {
    fault: "skips rows above a region without seeking",
    check: /regions/,
    says: /sourceRegion.* of pixel/,
    methods: {
      async decode(job, { width, height, start }) {
        await job.input.seek(start);
        for (let y = job.region.y; y < height; y++) await this.putRow(job, y, await this.readRow(job, width * 3));
      },
    },
  },
  {
    fault: "fills the destination itself",
    check: /leaves the rest/,
    says: /is 0, not 90/,
    methods: {
      decode(job, layout) {
        job.param.destination?.raster.data.fill(0);
        return sound.decode.call(this, job, layout);
      },
    },
  },
  {
    fault: "changes pixels without an update",
    check: /updates exactly/,
    says: /pixel 0,0/,
    methods: {
      async decode(job, layout) {
        await sound.decode.call(this, job, layout);
        if (job.param.destination) job.param.destination.raster.data[0] ^= 1;
      },
    },
  },
  {
    fault: "completes twice",
    check: /events in order/,
    says: /not the events of one complete operation/,
    methods: {
      async decode(job, layout) {
        await sound.decode.call(this, job, layout);
        this.processImageComplete();
      },
    },
  },
  {
    fault: "reports progress that falls",
    check: /events in order/,
    says: /progress goes from 50 to/,
    methods: {
      decode(job, layout) {
        this.processImageProgress(50);
        return sound.decode.call(this, job, layout);
      },
    },
  },
  {
    fault: "reports progress only once",
    check: /events in order/,
    says: /must report progress 10 times/,
    sample: TALL,
    methods: {
      decode(job, layout) {
        job.progress(0.5);
        return sound.decode.call(this, job, layout);
      },
    },
  },
  {
    fault: "drops the signal",
    check: /already aborted/,
    says: /should have failed/,
    methods: {
      read(index, param) {
        return sound.read.call(this, index, { ...param, signal: null });
      },
    },
  },
  { fault: "ignores abort()", check: /from a listener/, says: /by abort\(\)/, methods: { abort() {} } },
  {
    fault: "never lets the event loop turn",
    check: /from a timer/,
    says: /did not turn/,
    methods: {
      async decode(job, { width, height, start }) {
        const data = await job.input.readFullyAt(start, width * height * 3);
        const rows = Array.from({ length: height }, (_, y) => data.subarray(y * width * 3, (y + 1) * width * 3));
        await Promise.all(rows.map((row, y) => this.putRow(job, y, row)));
      },
    },
  },
  {
    fault: "waits on the user's stream, past core",
    check: /stalled/,
    says: /still waiting after/,
    timeoutMs: 2000,
    methods: {
      async readFirstImage(context) {
        await this.getInput().readAt(0, 1);
        return sound.readFirstImage.call(this, context);
      },
    },
  },
  {
    fault: "stays busy after a failure",
    check: /listener throws/,
    says: /the next operation.*busy/,
    methods: {
      async decode(job, layout) {
        if (this.isBusy) throw new Error("busy");
        this.isBusy = true;
        await sound.decode.call(this, job, layout);
        this.isBusy = false;
      },
    },
  },
  {
    fault: "shares a buffer between readers",
    check: /overlapping/,
    says: /on several readers.* of pixel/,
    methods: {
      async readRow(job, length) {
        if (sharedRow.length !== length) sharedRow = new Uint8Array(length);
        await job.input.readFully(sharedRow);
        await job.checkpoint();
        return sharedRow;
      },
    },
  },
  {
    fault: "keeps a decode's state on the reader",
    check: /lazily/,
    says: /ends after/,
    sample: LARGE,
    methods: {
      async decode(job, { width, height, start }) {
        await job.input.seek(start);
        for (this.y = 0; this.y < height; this.y++) await this.putRow(job, this.y, await this.readRow(job, width * 3));
      },
    },
  },
  {
    fault: "takes a short read for a whole one",
    check: /how the bytes arrive/,
    says: /in blocks of 1/,
    methods: {
      async readRow({ input }, length) {
        const row = new Uint8Array(length);
        row.set(await input.readAt(input.getStreamPosition(), length, 1));
        await input.skipBytes(length);
        return row;
      },
    },
  },
  {
    fault: "waits for the whole file",
    check: /how the bytes arrive/,
    says: /first pixels must come/,
    sample: TALL,
    timeoutMs: 2000,
    methods: { decode: decodeWhole },
  },
  {
    fault: "frees bytes that it still needs",
    check: /forward-only/,
    says: /the first that the stream still has/,
    methods: {
      describe(layout) {
        const image = sound.describe.call(this, layout);
        return { ...image, firstNeededByte: image.firstNeededByte + 1 };
      },
    },
  },
  {
    fault: "pads a truncated file with black",
    check: /truncated/,
    says: /no error and no warning/,
    methods: {
      async readRow({ input }, length) {
        const row = new Uint8Array(length);
        await input.read(row);
        return row;
      },
    },
  },
  {
    fault: "crashes on a truncated header",
    check: /truncated/,
    says: /cut to 0 of .*the plug-in failed/,
    methods: {
      async readFirstImage(context) {
        new DataView((await context.input.readAt(0, 8)).slice().buffer).getUint32(4);
        return sound.readFirstImage.call(this, context);
      },
    },
  },
  {
    fault: "hides a failure of its source",
    check: /failing source/,
    says: /it gave .*ends after/,
    methods: {
      decode(job, layout) {
        return sound.decode.call(this, job, layout).catch(() => {});
      },
    },
  },
  {
    fault: "does not await its puts",
    check: /./,
    says: /^(preparing: decode ended without waiting for a job\.put.*\n?)+$/,
    methods: { putRow: (job, y, data) => void sound.putRow(job, y, data) },
  },
  {
    fault: "awaits its puts in callbacks that nobody awaits",
    check: /expected pixels/,
    says: /without waiting for a job\.put/,
    methods: { putRow: (job, y, data) => void (async () => await sound.putRow(job, y, data))() },
  },
  {
    fault: "claims random access and decodes everything",
    check: /randomAccess/,
    says: /claims randomAccess, but one pixel reads 100% of the file and puts 100%/,
    sample: TALL,
    methods: { describe: withRandomAccess },
  },
  {
    fault: "claims random access and reads everything",
    check: /randomAccess/,
    says: /claims randomAccess, but one pixel reads 100% of the file and puts 0%/,
    sample: TALL,
    methods: { describe: withRandomAccess, decode: decodeRegionOfWhole },
  },
  {
    fault: "skips rows where core cannot see it",
    check: /rows that it skips/,
    says: /next to no progress/,
    sample: TALL,
    methods: { decode: decodeRegionOfWhole },
  },
  {
    fault: "allocates the whole image unchecked",
    check: /limits/,
    says: /byte \d and \d: a limit check is missing: it took \d+ MiB/,
    methods: {
      async decode(job, { width, height, start }) {
        const data = new Uint8Array(width * height * 3);
        await job.input.seek(start);
        await job.input.readFully(data);
        await job.put({ x: 0, y: 0, width, height, data });
      },
    },
  },
  {
    fault: "asks for more memory than there can be",
    check: /limits/,
    says: /a limit check is missing.*(length|allocation)/,
    methods: {
      decode(job, layout) {
        if (layout.width > 1000) this.buffer = new Uint8Array(layout.width ** 4);
        return sound.decode.call(this, job, layout);
      },
    },
  },
  {
    fault: "takes any index",
    check: /misuse/,
    says: /a negative index/,
    methods: {
      read(index, param) {
        return sound.read.call(this, Math.max(0, index), param);
      },
    },
  },
];

it.each(FAULTS)("fails a reader that $fault", async (entry) => {
  const { check, says, methods, readerInfo, canDecodeInput, timeoutMs, sample = PAGES } = entry;
  const plugin = toyPlugin({ Reader: Object.assign(readerWith(methods), { canDecodeInput }), readerInfo });
  expect(await failuresOf(readerContract({ plugin, samples: [sample], timeoutMs }), check)).toMatch(says);
});

it("lets a whole-image reader wait for the file when it says so", async () => {
  const plugin = toyPlugin({ Reader: readerWith({ decode: decodeWhole }) });
  expect(await failuresOf(readerContract({ plugin, samples: [TALL], wholeImage: true }), /./)).toBe("");
});

it("says what is wrong with a manifest", async () => {
  const plugin = toyPlugin({ readerInfo: { signatures: ["TOY"] } });
  expect(await failuresOf(readerContract({ plugin, samples: [PAGES] }), /pixels/)).toMatch(/toy was skipped.*not hex/);
});

it("refuses to pass for want of samples", () => {
  expect(() => readerContract({ plugin: toyPlugin(), samples: [] })).toThrow(/at least one sample/);
});
