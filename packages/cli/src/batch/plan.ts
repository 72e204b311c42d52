import { statSync } from "node:fs";
import { join, parse } from "node:path";
import type { Input } from "./inputs.js";
import { identityOf, isInside } from "./paths.js";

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

function sizeOf(path: string): number {
  try {
    return statSync(path).size;
  } catch {
    // It is missing, or its conversion will say what is wrong with it.
    return 0;
  }
}

/** A large file that started last would leave all workers but one idle. */
const largestFirst = (tasks: readonly Task[]): Task[] =>
  tasks
    .map((task) => ({ task, size: sizeOf(task.input) }))
    .sort((a, b) => b.size - a.size)
    .map(({ task }) => task);

/** Gives each input its output, and refuses those that would overwrite an input or another's output. */
export function planBatch(inputs: readonly Input[], { outDir, suffix, skipExisting }: PlanOptions) {
  const identities = inputs.map(({ path }) => identityOf(path));
  const sources = new Set(identities);
  const claims = new Map<string, string>();
  const tasks: Task[] = [];
  const refusals: string[] = [];
  let numSkipped = 0;
  for (const [index, { path: input, relativePath }] of inputs.entries()) {
    const { dir, name } = parse(relativePath);
    const output = join(outDir, dir, `${name}.${suffix}`);
    const target = identityOf(output);
    const refuse = (why: string) => refusals.push(`${input}: not converted, since ${why}`);
    if (!isInside(output, outDir)) {
      refuse(`${output} lies outside ${outDir}`);
    } else if (target === identities[index]) {
      // Where outputs lie among the inputs, a rerun finds the earlier run's as both.
      if (skipExisting) numSkipped++;
      else refuse("it would overwrite itself; use another --out-dir, or --skip-existing");
    } else if (claims.has(target)) {
      refuse(`${output} is also the output of ${claims.get(target)}`);
    } else {
      claims.set(target, input);
      // An output appears only once it is whole, so one that is there is finished. A crash of the machine can leave an empty one.
      if (skipExisting && sizeOf(output) > 0) numSkipped++;
      else if (sources.has(target)) refuse(`it would overwrite the input ${output}`);
      else tasks.push({ input, output });
    }
  }
  return { tasks: largestFirst(tasks), refusals, numSkipped };
}
