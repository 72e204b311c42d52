import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, parse, resolve } from "node:path";
import type { Input } from "./inputs.js";

/** One file's conversion. */
export interface Task {
  readonly input: string;
  readonly output: string;
}

interface PlanOptions {
  readonly outDir: string;
  readonly suffix: string;
  readonly skipExisting: boolean;
}

/** The usual file systems of these platforms take names that differ in case or composition for one. */
const FOLDS_NAMES = process.platform === "darwin" || process.platform === "win32";

/** Where a path leads through any links, also when its end does not exist yet. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  const parent = dirname(path);
  return parent === path ? path : join(realPath(parent), basename(path));
}

function identityOf(path: string): string {
  const real = realPath(resolve(path));
  return FOLDS_NAMES ? real.normalize().toLowerCase() : real;
}

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    // Its conversion will say why.
    return 0;
  }
}

/** A large file that started last would leave all workers but one idle. */
const largestFirst = (tasks: readonly Task[]): Task[] =>
  tasks
    .map((task) => ({ task, size: sizeOf(task.input) }))
    .sort((a, b) => b.size - a.size)
    .map(({ task }) => task);

/** Gives each input its output, and refuses those that would overwrite another input or another's output. */
export function planBatch(inputs: readonly Input[], { outDir, suffix, skipExisting }: PlanOptions) {
  const sources = new Set(inputs.map(({ path }) => identityOf(path)));
  const claims = new Map<string, string>();
  const tasks: Task[] = [];
  const refusals: string[] = [];
  let numSkipped = 0;
  for (const { path: input, relativePath } of inputs) {
    const { dir, name } = parse(relativePath);
    const output = join(outDir, dir, `${name}.${suffix}`);
    const target = identityOf(output);
    if (skipExisting && sources.has(target)) {
      // Where outputs lie among the inputs, a rerun finds the earlier run's as both.
      numSkipped++;
    } else if (claims.has(target)) {
      refusals.push(`${input}: not converted, since ${output} is also the output of ${claims.get(target)}`);
    } else if (sources.has(target) && target !== identityOf(input)) {
      refusals.push(`${input}: not converted, since it would overwrite the input ${output}`);
    } else {
      claims.set(target, input);
      // An output appears only once it is whole, so one that is there is finished.
      if (skipExisting && existsSync(output)) numSkipped++;
      else tasks.push({ input, output });
    }
  }
  return { tasks: largestFirst(tasks), refusals, numSkipped };
}
