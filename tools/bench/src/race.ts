import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Library, Reply, Request, StoredInput } from "./contestant.js";
import type { TaskName } from "./contestants/task.js";
import type { Sample } from "./inputs.js";
import type { Job } from "./jobs.js";
import { besideThis } from "./processes.js";
import type { Settings } from "./report.js";
import { median, sampleInTurns } from "./timing.js";

/** A process is warm after it has run every input, and has worked for this long: V8 has then compiled the hot code. */
const WARM_UP_MS = 800;
/** A contestant makes no more runs on an input once they have taken this long. */
const MAX_MS_PER_INPUT = 400;

export type Score = Pick<Reply, "wall" | "cpu" | "faults">;

/** Each contestant's medians on each input. Scanline comes first, and the yardstick second. */
export type Round = Map<Library, Score[]>;

/** A contestant's output: a file, or pixels of `size`. */
export interface Result {
  readonly data: Buffer;
  readonly size: Reply["size"];
}

/** Looks at every contestant's output for one input, and throws if one is wrong. */
export type Judge = (results: Map<Library, Result>, sample: Sample) => Promise<void>;

async function startContestant(library: Library, task: TaskName) {
  const child = fork(besideThis("contestant.js"), [library, task]);
  const exit = once(child, "exit");
  const death = exit.then(() => Promise.reject(new Error(`the process of ${library} ended during "${task}"`)));
  const next = async (): Promise<Reply> => (await Promise.race([once(child, "message"), death]))[0];
  await next();
  return {
    library,
    run(request: Request) {
      child.send(request);
      return next();
    },
    stop() {
      child.kill();
      return exit;
    },
  };
}

type Contestant = Awaited<ReturnType<typeof startContestant>>;

function store({ width, height, file, pixels, rgba }: Sample, stem: string): StoredInput {
  for (const [suffix, data] of Object.entries({ file, rgb: pixels?.data, rgba: rgba?.data })) {
    if (data) writeFileSync(`${stem}.${suffix}`, data);
  }
  return { stem, width, height };
}

/** Also gives the outputs, one for each input, when `keepsOutputs` is set. */
async function warmUp({ library, run }: Contestant, inputs: readonly StoredInput[], keepsOutputs: boolean) {
  const results: Result[] = [];
  for (let i = 0, spent = 0; i < inputs.length || spent < WARM_UP_MS; i++) {
    const input = inputs[i % inputs.length]!;
    const saveAs = keepsOutputs && i < inputs.length ? `${input.stem}.${encodeURIComponent(library)}` : undefined;
    const { wall, cpu, size } = await run({ input, saveAs });
    if (saveAs) results.push({ data: readFileSync(saveAs), size });
    // Neither waiting for a busy machine nor work on a second thread warms the code any further.
    spent += Math.min(wall, cpu);
  }
  return results;
}

async function timeRound(field: readonly Contestant[], inputs: readonly StoredInput[], runs: number): Promise<Round> {
  const round: Round = new Map(field.map(({ library }) => [library, []]));
  for (const input of inputs) {
    const turns = field.map((contestant) => () => contestant.run({ input }));
    for (const [i, replies] of (await sampleInTurns(turns, runs, MAX_MS_PER_INPUT)).entries()) {
      const of = (key: keyof Score) => median(replies.map((reply) => reply[key]));
      round.get(field[i]!.library)!.push({ wall: of("wall"), cpu: of("cpu"), faults: of("faults") });
    }
  }
  return round;
}

/**
 * Times a job. Each round starts a new process for each contestant, and only one of them works at a time. The first round
 * also checks the outputs, and is the only one with the peers other than the yardstick. No inputs give no rounds.
 */
export async function race(job: Job, judge: Judge, settings: Settings, scratch: string): Promise<Round[]> {
  const samples = await job.samples(settings.folder);
  const folder = mkdtempSync(join(scratch, "race-"));
  const inputs = samples.map((sample, i) => store(sample, join(folder, `${i}`)));
  const rounds: Round[] = [];
  while (samples.length > 0 && rounds.length < settings.rounds) {
    const isFirst = rounds.length === 0;
    const peers = (job.peers ?? ["sharp"]).slice(0, isFirst && settings.withAllPeers ? undefined : 1);
    const field = await Promise.all(["scanline" as const, ...peers].map((name) => startContestant(name, job.task)));
    try {
      const outputs: Result[][] = [];
      for (const contestant of field) outputs.push(await warmUp(contestant, inputs, isFirst));
      for (const [i, sample] of isFirst ? samples.entries() : []) {
        await judge(new Map(field.map(({ library }, n) => [library, outputs[n]![i]!])), sample);
      }
      rounds.push(await timeRound(field, inputs, settings.runs));
    } finally {
      await Promise.all(field.map(({ stop }) => stop()));
    }
  }
  rmSync(folder, { recursive: true });
  return rounds;
}
