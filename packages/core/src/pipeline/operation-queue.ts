import { illegalState } from "../errors.js";
import { Operation, type OperationDefaults, type ResolvedDefaults } from "./operation.js";

/** Runs the operations of one reader or writer one at a time, in the order of the calls. */
export class OperationQueue {
  defaults: ResolvedDefaults = {};
  /** Whether `abort` was called since the latest read or write was requested. */
  abortRequested = false;
  readonly #format: () => string;
  readonly #pending = new Map<Operation, { readonly abortable: boolean }>();
  #tail: Promise<unknown> = Promise.resolve();

  constructor(format: () => string) {
    this.#format = format;
  }

  /** Creates an operation that does not wait in the queue. The caller must end it. */
  detach(options: OperationDefaults): Operation {
    return new Operation(this.#format(), options, this.defaults);
  }

  /** Runs work that `abort()` does not affect, such as reading a header. */
  run<T>(work: (operation: Operation) => Promise<T>, options: OperationDefaults = {}): Promise<T> {
    return this.#enqueue(options, false, work);
  }

  runAbortable<T>(options: OperationDefaults, work: (operation: Operation) => Promise<T>): Promise<T> {
    this.abortRequested = false;
    return this.#enqueue(options, true, work);
  }

  /** Aborts the oldest pending read or write of pixels. */
  abort(): void {
    this.abortRequested = true;
    [...this.#pending].find(([, { abortable }]) => abortable)?.[0].abort();
  }

  cancelAll(reason: string): void {
    for (const operation of this.#pending.keys()) operation.cancel(illegalState(reason));
  }

  async #enqueue<T>(options: OperationDefaults, abortable: boolean, work: (operation: Operation) => Promise<T>) {
    const operation = this.detach(options);
    const previous = this.#pending.size > 0 ? this.#tail : undefined;
    let finish!: (after: unknown) => void;
    this.#tail = new Promise((resolve) => {
      finish = resolve;
    });
    this.#pending.set(operation, { abortable });
    try {
      if (previous) await operation.race(previous);
      operation.throwIfCancelled();
      return await work(operation);
    } catch (error) {
      throw operation.errorForCaller(error);
    } finally {
      operation.end();
      this.#pending.delete(operation);
      // If this one was cancelled while waiting, the previous one may still be running, and the next must wait for that.
      finish(previous);
    }
  }
}
