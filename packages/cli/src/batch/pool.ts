import { availableParallelism } from "node:os";
import { dirname } from "node:path";
import { Worker } from "node:worker_threads";
import type { ImageIOInstance } from "@scanline/core";
import { createPool, type Pool } from "@scanline/pool";
import { describeFailureOf } from "../failure.js";
import type { ConvertSettings } from "../flags.js";
import { createFolder } from "./folders.js";
import type { Task } from "./plan.js";

export interface PoolOptions {
  /** Where `io` found its plug-ins, for the workers to find them too. */
  readonly roots: readonly string[];
  readonly io: ImageIOInstance;
  readonly settings: ConvertSettings;
  readonly jobs: number | undefined;
  readonly signal: AbortSignal;
}

/** How a task went. */
interface Outcome {
  readonly warnings: readonly string[];
  /** A line that names the input and the cause. */
  readonly failure?: string;
}

/** A worker starts on its next file while this thread gives the last one its name. */
const TASKS_PER_WORKER = 2;

async function convertFile(pool: Pool, { input, output }: Task, { settings, signal }: PoolOptions): Promise<Outcome> {
  const warnings: string[] = [];
  try {
    createFolder(dirname(output));
    await pool.convert(input, output, { ...settings, signal, onWarning: ({ warning }) => warnings.push(warning) });
    return { warnings };
  } catch (error) {
    return { warnings, failure: describeFailureOf(input, error) };
  }
}

/** Runs the tasks on worker threads, and reports each as it ends. */
export async function runOnPool(
  tasks: readonly Task[],
  options: PoolOptions,
  report: (task: Task, outcome: Outcome) => void,
): Promise<void> {
  const { jobs: threads = availableParallelism(), signal, roots, io } = options;
  const worker = () => new Worker(new URL(import.meta.resolve("#batch-worker")), { workerData: roots });
  await using pool = createPool({ threads, maxQueue: Infinity, worker, io });
  const waiting = tasks.values();
  const feedPool = async () => {
    for (const task of waiting) {
      const outcome = await convertFile(pool, task, options);
      if (signal.aborted) return;
      report(task, outcome);
    }
  };
  await Promise.all(Array.from({ length: Math.min(threads * TASKS_PER_WORKER, tasks.length) }, feedPool));
  signal.throwIfAborted();
}
