import { once } from "node:events";
import { parseArgs } from "node:util";
import { Worker } from "node:worker_threads";
import { FORMATS } from "./mutators/index.js";
import type { Assignment, Tally } from "./worker.js";

const HANG_MS = 30_000;
const HEAP_MB = 512;

const USAGE = `Usage: npm run fuzz -- [FORMAT...] [--cases N] [--first N] [--out DIR]

Reads mutated files of each format (${FORMATS.join(", ")}): 200,000 cases from number 1 on, unless told otherwise.
Findings go to DIR (default: findings). To run one again: --first ITS_NUMBER --cases 1`;

/** In a thread of its own, which can be stopped when a case never ends. */
async function fuzz(assignment: Assignment): Promise<Tally> {
  const worker = new Worker(new URL("worker.js", import.meta.url), {
    workerData: assignment,
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MB },
  });
  const { current, format } = assignment;
  let last: number | undefined;
  const watchdog = setInterval(() => {
    if (Atomics.load(current, 0) === last) worker.terminate();
    last = Atomics.load(current, 0);
  }, HANG_MS);
  let tally: Tally | undefined;
  worker.once("message", (result: Tally) => {
    tally = result;
  });
  const failure = await once(worker, "exit").then(
    () => "hangs",
    (error) => `crashes: ${error}`,
  );
  clearInterval(watchdog);
  if (!tally) console.log(`${format}: case ${current[0]} ${failure}`);
  return tally ?? { finding: 1 };
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    cases: { type: "string", default: "200000" },
    first: { type: "string", default: "1" },
    out: { type: "string", default: "findings" },
    help: { type: "boolean" },
  },
});
const [first, count] = [Number(values.first), Number(values.cases)];

if (values.help || !(first >= 0 && count > 0) || positionals.some((format) => !FORMATS.includes(format))) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 2);
}
for (const format of positionals.length > 0 ? positionals : FORMATS) {
  const tally = await fuzz({
    format,
    first,
    count,
    outDir: values.out,
    current: new Int32Array(new SharedArrayBuffer(4)),
  });
  console.log(
    `${format}: ${Object.entries(tally)
      .map(([outcome, number]) => `${number} ${outcome}`)
      .join(", ")}`,
  );
  if (tally.finding) process.exitCode = 1;
}
