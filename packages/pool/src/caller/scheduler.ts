import { IIOError } from "@scanline/core";
import { messageOf } from "../messages/errors.js";
import type { WorkerLike } from "../messages/port.js";
import type { Setup } from "../messages/protocol.js";
import type { Job } from "./job.js";
import { Thread } from "./thread.js";

/** A pool has too many jobs waiting. Its code is `LIMIT_EXCEEDED`, but the same call may succeed later. */
export class QueueFullError extends IIOError {
  constructor(maxQueue: number) {
    super("LIMIT_EXCEEDED", `the pool's queue is full, with ${maxQueue} jobs; try again later, or raise maxQueue`);
  }
}

export interface SchedulerOptions {
  readonly threads: number;
  readonly maxQueue: number;
  startWorker(): WorkerLike;
  getSetup(): Promise<Setup>;
}

/** Hands jobs to workers in their order, and starts workers as they are needed. */
export class Scheduler {
  readonly #options: SchedulerOptions;
  readonly #threads = new Set<Thread>();
  readonly #queue = new Set<Job>();

  constructor(options: SchedulerOptions) {
    this.#options = options;
  }

  submit(job: Job): void {
    const { threads, maxQueue } = this.#options;
    // A job that waits only for its worker to start takes no place in the queue.
    if (this.#queue.size + this.#count("busy") >= threads + maxQueue) {
      job.cancel(new QueueFullError(maxQueue));
      return;
    }
    this.#queue.add(job);
    job.onCancel = () => this.#queue.delete(job);
    this.#dispatch();
  }

  async endWorkers(): Promise<void> {
    await Promise.all([...this.#threads].map((thread) => thread.end()));
    this.#threads.clear();
  }

  #count(state: Thread["state"]): number {
    return [...this.#threads].filter((thread) => thread.state === state).length;
  }

  get #next(): Job | undefined {
    return this.#queue.values().next().value;
  }

  #dispatch(): void {
    for (const thread of this.#threads) {
      const job = this.#next;
      if (!job) return;
      if (thread.state !== "idle") continue;
      this.#queue.delete(job);
      void thread.run(job);
    }
    while (this.#queue.size > this.#count("starting") && this.#threads.size < this.#options.threads) this.#addThread();
  }

  /** Each worker that cannot start fails one job, so that a broken entry is not started over and over. */
  #addThread(): void {
    const onEnd = (thread: Thread, startFailure?: IIOError) => {
      this.#threads.delete(thread);
      if (startFailure) this.#next?.cancel(startFailure);
      this.#dispatch();
    };
    const { startWorker, getSetup } = this.#options;
    try {
      this.#threads.add(new Thread(startWorker(), { getSetup, onEnd, onIdle: () => this.#dispatch() }));
    } catch (cause) {
      const reason = `a worker failed to start: ${messageOf(cause)}`;
      this.#next?.cancel(cause instanceof IIOError ? cause : new IIOError("PLUGIN", reason, { cause }));
    }
  }
}
