import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { loadPhotos, type Photo } from "./photos.js";
import { runNode } from "./processes.js";
import { atLeast, printTable, type Row, range, ratio, type Settings } from "./report.js";
import { toSharp } from "./sharp.js";
import { median, timeOnce } from "./timing.js";

const TARGET_SPEED_UP = 1.6;
const JPEG_QUALITY = 90;

interface Batch {
  readonly from: "png" | "jpeg";
  readonly to: string;
  readonly numFiles: number;
}

/** The short ones show what the start of a process and its workers costs, which a second core cannot share. */
const BATCHES: readonly Batch[] = [
  { from: "png", to: "jpeg", numFiles: 400 },
  { from: "jpeg", to: "jpeg", numFiles: 400 },
  { from: "jpeg", to: "png", numFiles: 200 },
  { from: "png", to: "webp", numFiles: 40 },
  { from: "png", to: "tiff", numFiles: 100 },
  { from: "png", to: "jpeg", numFiles: 100 },
  { from: "png", to: "jpeg", numFiles: 24 },
];

function commandPath(): string {
  const manifest = createRequire(import.meta.url).resolve("@scanline/cli/package.json");
  return join(dirname(manifest), JSON.parse(readFileSync(manifest, "utf8")).bin.scanline);
}

async function fillFolder(folder: string, photos: readonly Photo[], { from, numFiles }: Batch): Promise<void> {
  const encode = ({ png, pixels }: Photo) =>
    from === "png" ? png : toSharp(pixels).jpeg({ quality: JPEG_QUALITY }).toBuffer();
  const files = await Promise.all(photos.map(encode));
  mkdirSync(folder);
  for (let i = 0; i < numFiles; i++) writeFileSync(join(folder, `${i}.${from}`), files[i % files.length]!);
}

/** The milliseconds of one worker and of two in each round, as whole processes that write to an empty folder. */
async function timeRounds(
  photos: readonly Photo[],
  batch: Batch,
  folder: string,
  numRounds: number,
): Promise<[number, number][]> {
  const [inputs, outputs] = [join(folder, "in"), join(folder, "out")];
  await fillFolder(inputs, photos, batch);
  const timeWith = async (jobs: string) => {
    rmSync(outputs, { recursive: true, force: true });
    const args = ["batch", inputs, "--out-dir", outputs, "--format", batch.to, "--jobs", jobs];
    return (await timeOnce(() => runNode(commandPath(), ...args))).wall;
  };
  const rounds: [number, number][] = [];
  while (rounds.length < numRounds) rounds.push([await timeWith("1"), await timeWith("2")]);
  rmSync(folder, { recursive: true });
  return rounds;
}

/** How much faster `scanline batch` is on two workers than on one. */
export function benchmarkBatches(settings: Settings, scratch: string): Promise<void> {
  async function* rows(): AsyncGenerator<Row> {
    for (const batch of BATCHES) {
      const name = `${batch.numFiles} files, ${batch.from} to ${batch.to}`;
      if (!settings.wants(`batch: ${name}`)) continue;
      const photos = await loadPhotos(settings.folder);
      const rounds = await timeRounds(photos, batch, mkdtempSync(join(scratch, "batch-")), settings.rounds);
      const speedUps = rounds.map(([one, two]) => one / two);
      const [speedUp, seconds] = [median(speedUps), median(rounds.map(([one]) => one)) / 1000];
      yield [
        name,
        `**${ratio(speedUp)}**`,
        range(speedUps),
        atLeast(speedUp, TARGET_SPEED_UP),
        `${seconds.toFixed(1)} s`,
      ];
    }
  }
  return printTable("Batches", ["batch", "speed-up", "range", "target", "one worker takes"], rows());
}
