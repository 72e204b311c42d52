import { availableParallelism } from "node:os";
import { Tinypool } from "tinypool";
import { describeFailureOf } from "../failure.js";
import type { Task } from "./plan.js";
import type { Outcome, WorkerSetup } from "./protocol.js";

export interface PoolOptions extends Omit<WorkerSetup, "cancelChannel"> {
  readonly jobs: number | undefined;
  readonly signal: AbortSignal;
}

const CANCEL_CHANNEL = "scanline-batch-cancel";
/** A worker that is still starting misses a message, so it is sent again and again. */
const CANCEL_REPEAT_MS = 20;

/** Ending the threads would leave their temporary files behind, so they are asked to stop. */
function forwardCancellation(signal: AbortSignal): Disposable {
  const channel = new BroadcastChannel(CANCEL_CHANNEL);
  const timer = setInterval(() => signal.aborted && channel.postMessage(null), CANCEL_REPEAT_MS);
  return {
    [Symbol.dispose]() {
      clearInterval(timer);
      channel.close();
    },
  };
}

/** Runs the tasks on worker threads, and reports each as it ends. */
export async function runOnPool(
  tasks: readonly Task[],
  { jobs = availableParallelism(), signal, ...setup }: PoolOptions,
  report: (task: Task, outcome: Outcome) => void,
): Promise<void> {
  const numWorkers = Math.min(jobs, tasks.length);
  if (numWorkers === 0) return;
  using _forwarding = forwardCancellation(signal);
  const pool = new Tinypool({
    filename: import.meta.resolve("#batch-worker"),
    minThreads: numWorkers,
    maxThreads: numWorkers,
    workerData: { ...setup, cancelChannel: CANCEL_CHANNEL } satisfies WorkerSetup,
    // Waiting on atomics would stop an idle worker's event loop.
    useAtomics: false,
  });
  // An idle worker that a plug-in brings down is replaced, and no file was its to fail.
  pool.on("error", () => {});
  const waiting = tasks.values();
  const feedWorker = async () => {
    for (const task of waiting) {
      const outcome: Outcome = await pool
        .run(task)
        .catch((error) => ({ warnings: [], failure: describeFailureOf(task.input, error) }));
      if (signal.aborted) return;
      report(task, outcome);
    }
  };
  await Promise.all(Array.from({ length: numWorkers }, feedWorker)).finally(() => pool.destroy());
  signal.throwIfAborted();
}
