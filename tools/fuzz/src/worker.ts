import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { parentPort, workerData } from "node:worker_threads";
import { Campaign } from "./campaign.js";
import { createIO } from "./plugins.js";

export interface Assignment {
  readonly format: string;
  readonly first: number;
  readonly count: number;
  readonly outDir: string;
  /** Shared with the watchdog: the case that is running. */
  readonly current: Int32Array;
}

/** How many cases ended in each way. */
export type Tally = Record<string, number>;

/** Of CPU time, which a busy machine does not stretch. */
const SLOW_MS = 2000;

const { format, first, count, outDir, current } = workerData as Assignment;
const campaign = await Campaign.open(createIO(), format);
const seen = new Set<string>();

/** Keeps the first file of each kind. */
function report(error: unknown): "finding" {
  const kind = String(error).replace(/\d+/g, "N");
  if (seen.has(kind)) return "finding";
  seen.add(kind);
  const path = join(outDir, `${current[0]}.${format}`);
  mkdirSync(outDir, { recursive: true });
  writeFileSync(path, campaign.file(current[0]!));
  writeFileSync(`${path}.txt`, inspect(error));
  console.log(`${path}: ${JSON.stringify(String(error))}`);
  return "finding";
}

const tally: Tally = {};
const add = (outcome: string) => {
  tally[outcome] = (tally[outcome] ?? 0) + 1;
};
process.on("unhandledRejection", (cause) => add(report(new Error("an unhandled rejection", { cause }))));

for (let number = first; number < first + count; number++) {
  Atomics.store(current, 0, number);
  const start = process.cpuUsage();
  const outcome = await campaign.run(number).catch(report);
  add(process.cpuUsage(start).user / 1000 > SLOW_MS ? report(new Error("the case is slow")) : outcome);
}
parentPort!.postMessage(tally);
