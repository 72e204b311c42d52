import { describe, expect, it } from "vitest";
import { ByteArrayImageInputStream, ImageTypeSpecifier } from "../src/index.js";
import { ScriptedReader } from "./fixtures.js";

const [WIDTH, HEIGHT] = [8, 200];

const policies = {
  "puts every row": () => true,
  "asks which rows are wanted": (job, row) => job.wants(row),
  "skips rows without a word": ({ region }, { y }) => y >= region.y && y < region.y + region.height,
};

/** The progress events of a read, each with the number of rows that the codec had been through by then. */
async function follow(shouldPut, isBottomUp, param) {
  let numRows = 0;
  const reader = new ScriptedReader({
    width: WIDTH,
    height: HEIGHT,
    type: ImageTypeSpecifier.GRAY8,
    async decode(job) {
      for (; numRows < HEIGHT; numRows++) {
        const row = { x: 0, y: isBottomUp ? HEIGHT - 1 - numRows : numRows, width: WIDTH, height: 1 };
        const data = await job.input.readExactly(WIDTH);
        if (shouldPut(job, row)) await job.put({ ...row, data });
      }
    },
  });
  reader.setInput(new ByteArrayImageInputStream(new Uint8Array(WIDTH * HEIGHT)));
  const events = [];
  await reader.read(0, { ...param, onProgress: ({ percentageDone }) => events.push({ percentageDone, numRows }) });
  return events;
}

function expectToTrackTheWork(events) {
  expect(events.length).toBeGreaterThan(40);
  for (const { percentageDone, numRows } of events) {
    expect(Math.abs(percentageDone - (100 * numRows) / HEIGHT)).toBeLessThan(3);
  }
}

describe.each(Object.entries(policies))("progress of a codec that %s", (_, shouldPut) => {
  it("rises over the rows above a region", async () => {
    expectToTrackTheWork(await follow(shouldPut, false, { sourceRegion: { x: 2, y: 195, width: 3, height: 5 } }));
  });

  it("rises over the rows below a region, in a file that is stored bottom up", async () => {
    expectToTrackTheWork(await follow(shouldPut, true, { sourceRegion: { x: 0, y: 0, width: WIDTH, height: 5 } }));
  });

  it("rises between the rows of a coarse subsampling", async () => {
    expectToTrackTheWork(await follow(shouldPut, false, { sourceSubsampling: { x: 1, y: 199 } }));
  });
});
