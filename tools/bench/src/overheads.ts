import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { smallPng } from "./inputs.js";
import { SMALL_JOB } from "./jobs.js";
import { judgeRead } from "./judges.js";
import { type Run, runInTurns } from "./processes.js";
import { race } from "./race.js";
import { printTable, type Row, ratioCells, type Settings } from "./report.js";
import { ratioIn } from "./scores.js";
import { median } from "./timing.js";

async function small(settings: Settings, scratch: string): Promise<number[]> {
  const rounds = await race(SMALL_JOB, judgeRead(SMALL_JOB, []), settings, scratch);
  return rounds.map((round) => ratioIn(round, "scanline"));
}

async function coldStart({ rounds, runs }: Settings, scratch: string): Promise<number[]> {
  const path = join(scratch, "icon.png");
  writeFileSync(path, (await smallPng()).file);
  const wallOf = (all: Run[]) => median(all.map(({ wall }) => wall));
  const ratios = [];
  while (ratios.length < rounds) {
    const [ours, sharp] = await runInTurns(["scanline", "read", path], ["sharp", "read", path], runs);
    ratios.push(wallOf(ours) / wallOf(sharp));
  }
  return ratios;
}

const MEASURES = [
  { name: SMALL_JOB.name, target: SMALL_JOB.target, measure: small },
  { name: "cold start: a process that reads one small PNG, time over sharp's", target: 1, measure: coldStart },
];

/** The fixed costs: of a call and of a process. */
export function benchmarkOverheads(settings: Settings, scratch: string): Promise<void> {
  async function* rows(): AsyncGenerator<Row> {
    for (const { name, target, measure } of MEASURES.filter(({ name }) => settings.wants(name))) {
      yield [name, ...ratioCells(await measure(settings, scratch), target)];
    }
  }
  return printTable("Overheads", ["measure", "Scanline", "range", "target"], rows());
}
