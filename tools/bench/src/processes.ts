import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { median } from "./timing.js";

/** What a child process prints as it ends. */
export interface Usage {
  readonly cpu: number;
  readonly peakBytes: number;
}

const run = promisify(execFile);

export const runNode = async (...args: string[]): Promise<string> => (await run(process.execPath, args)).stdout;

export const besideThis = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** Runs one of child.ts's tasks as a process of its own. */
export async function runTask(...args: string[]): Promise<Usage & { wall: number }> {
  const start = performance.now();
  const usage: Usage = JSON.parse(await runNode(besideThis("child.js"), ...args));
  return { ...usage, wall: performance.now() - start };
}

/** Runs tasks in turns, and gives each one's medians. */
export async function runInTurns(tasks: readonly string[][], runs: number) {
  const samples = tasks.map((): Awaited<ReturnType<typeof runTask>>[] => []);
  for (let round = 0; round < runs; round++) {
    for (const [index, task] of tasks.entries()) samples[index]!.push(await runTask(...task));
  }
  return samples.map((all) => {
    const of = (key: keyof (typeof all)[number]) => median(all.map((sample) => sample[key]));
    return { wall: of("wall"), cpu: of("cpu"), peakBytes: of("peakBytes") };
  });
}
