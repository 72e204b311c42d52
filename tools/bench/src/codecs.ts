import { writeFileSync } from "node:fs";
import { type Bar, drawChart } from "./chart.js";
import type { Library } from "./contestant.js";
import { type Job, READ_JOBS, WHOLE_JOBS, WRITE_JOBS } from "./jobs.js";
import { type Comparison, type JudgeFactory, judgeConversion, judgeRead, judgeWrite } from "./judges.js";
import { type Round, race } from "./race.js";
import { printTable, type Row, ratio, ratioCells, type Settings } from "./report.js";
import { ratioIn, typical, yardstickOf } from "./scores.js";
import { geometricMean, median } from "./timing.js";

interface Table {
  readonly title: string;
  readonly jobs: readonly Job[];
  readonly judge: JudgeFactory;
  /** The columns after those that all tables have. */
  readonly header: Row;
  cells(job: Job, rounds: readonly Round[], comparisons: readonly Comparison[]): Row;
}

const COMMON_HEADER = ["job", "Scanline", "range", "target", "CPU time", "page faults: ours, theirs"];
const NAMED_PEERS: readonly Library[] = ["@napi-rs/image", "jSquash"];
const PEER_HEADER = [...NAMED_PEERS, "best pure JS"];

function peerCells([round]: readonly Round[]): Row {
  const others = [...round!.keys()].slice(2);
  const time = (library: Library) => ratioIn(round!, library);
  const [pure] = others.filter((library) => !NAMED_PEERS.includes(library)).sort((a, b) => time(a) - time(b));
  const named = NAMED_PEERS.map((library) => (others.includes(library) ? ratio(time(library)) : ""));
  return [...named, pure ? `${ratio(time(pure))} (${pure})` : ""];
}

function sizeCell(comparisons: readonly Comparison[]): string {
  const sizes = comparisons.map(({ size }) => size);
  return `${ratio(geometricMean(sizes))}, ${ratio(Math.max(...sizes))}`;
}

const worstPsnr = (comparisons: readonly Comparison[]): number => Math.min(...comparisons.map(({ psnr }) => psnr));

const TABLES: readonly Table[] = [
  {
    title: "Whole jobs",
    jobs: WHOLE_JOBS,
    judge: judgeConversion,
    header: ["our time", "size: mean, worst"],
    cells: (_, rounds, comparisons) => [`${Math.round(typical(rounds, "scanline", "wall"))} ms`, sizeCell(comparisons)],
  },
  { title: "Reading", jobs: READ_JOBS, judge: judgeRead, header: PEER_HEADER, cells: (_, rounds) => peerCells(rounds) },
  {
    title: "Writing",
    jobs: WRITE_JOBS,
    judge: judgeWrite,
    header: [...PEER_HEADER, "size: mean, worst", "PSNR: worst"],
    cells: (job, rounds, comparisons) => [
      ...peerCells(rounds),
      sizeCell(comparisons),
      job.isLossy ? `${worstPsnr(comparisons).toFixed(2)} dB` : "",
    ],
  },
];

/** Whole jobs, and reading and writing whole pictures. */
export async function benchmarkCodecs(settings: Settings, scratch: string): Promise<void> {
  const bars: Bar[] = [];
  async function* rows({ title, jobs, judge, cells }: Table): AsyncGenerator<Row> {
    for (const job of jobs.filter(({ name }) => settings.wants(`${title}: ${name}`))) {
      const comparisons: Comparison[] = [];
      const rounds = await race(job, judge(job, comparisons), settings, scratch);
      if (rounds.length === 0) {
        yield [job.name, "no sample"];
        continue;
      }
      const yardstick = yardstickOf(rounds[0]!);
      const name = yardstick === "sharp" ? job.name : `${job.name} (over ${yardstick})`;
      const times = rounds.map((round) => ratioIn(round, "scanline"));
      const cpu = ratio(median(rounds.map((round) => ratioIn(round, "scanline", "cpu"))));
      const faults = ["scanline" as const, yardstick].map((library) => Math.round(typical(rounds, library, "faults")));
      if (yardstick === "sharp") bars.push({ name, times });
      yield [name, ...ratioCells(times, job.target), cpu, faults.join(", "), ...cells(job, rounds, comparisons)];
    }
  }
  for (const table of TABLES) {
    await printTable(`${table.title}: time over sharp's`, [...COMMON_HEADER, ...table.header], rows(table));
  }
  if (settings.chart) writeFileSync(settings.chart, drawChart(bars));
}
