import type { Clauses } from "../check.js";
import { expect } from "../expect.js";
import { spyOnDecodes } from "./spy.js";
import type { ReaderSubject } from "./subject.js";

// A smaller file may be mostly header, or fit one buffer.
const MIN_BYTES = 32 * 1024;
const MIN_ROWS = 128;
/** Touching more of a file or an image than this counts as going through all of it. */
const MOST = 0.75;
const MIN_TILES = 4;
const MIN_REPORTS = 3;

/** What it takes to read one pixel of the first image: shares of the file and of the pixels, and progress events. */
async function costOfPixel(subject: ReaderSubject, x: number, y: number) {
  const { bytes, blockSize, first } = subject;
  const touched = new Uint8Array(bytes.length);
  const gate = (position: number, length: number) => void touched.fill(1, position, position + length);
  const reader = await subject.open(subject.input({ blockSize, gate }));
  let [numPixels, numReports] = [0, 0];
  spyOnDecodes(reader, (job, decode) =>
    decode({
      ...job,
      put(block) {
        numPixels += block.width * block.height;
        return job.put(block);
      },
    }),
  );
  const sourceRegion = { x, y, width: 1, height: 1 };
  await reader.read(0, subject.param({ sourceRegion, onProgress: () => numReports++ }));
  const fileShare = touched.reduce((sum, flag) => sum + flag, 0) / bytes.length;
  return { fileShare, pixelShare: numPixels / (first.width * first.height), numReports };
}

/** A file may be stored from the top or from the bottom. */
const cornersOf = ({ first }: ReaderSubject) =>
  [
    ["the first pixel", 0, 0],
    ["the last pixel", first.width - 1, first.height - 1],
  ] as const;

const percent = (share: number): string => `${Math.round(share * 100)}%`;

async function hasFewTiles(subject: ReaderSubject): Promise<boolean> {
  const reader = await subject.open();
  const tilePixels = (await reader.getTileWidth(0)) * (await reader.getTileHeight(0));
  return (await reader.isImageTiled(0)) && tilePixels * MIN_TILES > subject.first.width * subject.first.height;
}

export const regions: Clauses<ReaderSubject> = {
  async "claims randomAccess only when a region is cheap"(subject, { step }) {
    const claims = await step("asking", async () => (await subject.open()).isRandomAccessEasy(0));
    if (!claims || subject.first.height < MIN_ROWS || (await hasFewTiles(subject))) return;
    for (const [label, x, y] of cornersOf(subject)) {
      await step(label, async () => {
        const { fileShare, pixelShare } = await costOfPixel(subject, x, y);
        const advice = "use job.region or job.wants to skip the rest, or remove randomAccess";
        const isCheap = pixelShare <= MOST && (fileShare <= MOST || subject.bytes.length < MIN_BYTES);
        const cost = `reads ${percent(fileShare)} of the file and puts ${percent(pixelShare)} of the image`;
        expect(isCheap, `the image claims randomAccess, but one pixel ${cost}; ${advice}`);
      });
    }
  },

  async "reports progress over the rows that it skips"(subject, { step }) {
    const { sample, bytes, first } = subject;
    if (sample.wholeImage || bytes.length < MIN_BYTES || first.height < MIN_ROWS) return;
    if (await step("asking", async () => (await subject.open()).isRandomAccessEasy(0))) return;
    const costs = [];
    for (const [label, x, y] of cornersOf(subject)) costs.push(await step(label, () => costOfPixel(subject, x, y)));
    const longJobs = costs.filter(({ fileShare }) => fileShare > MOST);
    const advice = "put the rows before the region too, ask job.wants about them, or call job.progress";
    expect(
      longJobs.length === 0 || longJobs.some(({ numReports }) => numReports >= MIN_REPORTS),
      `reading one pixel goes through most of the file with next to no progress; ${advice}`,
    );
  },
};
