import { join } from "node:path";
import { GROWTH_JOBS, readerOf } from "./growth-jobs.js";
import { runScript } from "./processes.js";
import { megabytes, printTable, type Row, ratio, type Settings } from "./report.js";
import { median, sampleInTurns, timeOnce } from "./timing.js";

const FACTOR = 10;
/** The small job is short, so it takes a few more runs to compile its code. */
const WARM_UP_RUNS = 2;

type GrowthJob = (typeof GROWTH_JOBS)[number];

/** The time of the large job over that of the small one, for reading and for writing. */
async function timeCells({ format, prepare }: GrowthJob, runs: number): Promise<Row> {
  const writes = [await prepare(format, 1), await prepare(format, FACTOR)];
  const reads = await Promise.all(writes.map((write) => write().then(readerOf)));
  for (let run = 0; run < WARM_UP_RUNS; run++) await reads[0]!().then(writes[0]);
  const samples = await sampleInTurns(
    [...reads, ...writes].map((work) => () => timeOnce(work)),
    runs,
  );
  const [read, readMore, write, writeMore] = samples.map((times) => median(times.map(({ wall }) => wall)));
  return [ratio(readMore! / read!), ratio(writeMore! / write!)];
}

/** The peaks of a process for the small job and for the large one, for reading and for writing. */
async function memoryCells(index: number, scratch: string): Promise<Row> {
  async function peaks(direction: "read" | "write"): Promise<string> {
    const run = (scale: number) =>
      runScript("growth-child.js", direction, `${index}`, `${scale}`, join(scratch, `growth-${scale}`));
    return `${megabytes((await run(1)).peakBytes)}, ${megabytes((await run(FACTOR)).peakBytes)}`;
  }
  const write = await peaks("write");
  return [await peaks("read"), write];
}

/** A ratio of times near the factor is linear growth. */
export function benchmarkGrowth({ wants, rounds }: Settings, scratch: string): Promise<void> {
  async function* rows(): AsyncGenerator<Row> {
    for (const [index, job] of GROWTH_JOBS.entries()) {
      const name = `${job.format}: ${job.what}`;
      if (!wants(`growth: ${name}`)) continue;
      const times = await timeCells(job, rounds);
      yield [name, ...times, ...(job.showsMemory ? await memoryCells(index, scratch) : ["", ""])];
    }
  }
  const header = ["job", "read time", "write time", "read peak: once, ten times", "write peak: once, ten times"];
  return printTable(`At ${FACTOR} times the job: the time over the job's, and peak memory`, header, rows());
}
