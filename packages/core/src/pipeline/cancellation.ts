import { turnIfDue } from "./event-loop.js";

/** A cancellation that sticks, so that a codec cannot lose it by catching an error. */
export class Cancellation {
  #outcome: { readonly reason: unknown } | undefined;
  #controller: AbortController | undefined;
  readonly #waiters = new Set<(reason: unknown) => void>();
  readonly #cleanups: (() => void)[] = [];

  constructor(...signals: (AbortSignal | null | undefined)[]) {
    for (const signal of signals) {
      if (!signal) continue;
      const cancel = () => this.cancel(signal.reason);
      if (signal.aborted) cancel();
      signal.addEventListener("abort", cancel);
      this.onEnd(() => signal.removeEventListener("abort", cancel));
    }
  }

  get isCancelled(): boolean {
    return this.#outcome !== undefined;
  }

  get reason(): unknown {
    return this.#outcome?.reason;
  }

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.isCancelled) this.#controller.abort(this.reason);
    return this.#controller.signal;
  }

  /** The first reason stands. */
  cancel(reason: unknown): void {
    if (this.#outcome) return;
    this.#outcome = { reason };
    this.#controller?.abort(reason);
    for (const reject of this.#waiters) reject(reason);
  }

  throwIfCancelled(): void {
    if (this.#outcome) throw this.#outcome.reason;
  }

  /** Stops waiting for `promise` on cancellation. */
  race<T>(promise: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#outcome) reject(this.#outcome.reason);
      this.#waiters.add(reject);
      Promise.resolve(promise)
        .then(resolve, reject)
        .then(() => this.#waiters.delete(reject));
    });
  }

  /** Lets the event loop turn when that is due, and throws when cancelled. */
  async checkpoint(): Promise<void> {
    const turn = this.#outcome ? undefined : turnIfDue();
    if (turn) await turn;
    this.throwIfCancelled();
  }

  onEnd(cleanup: () => void): void {
    this.#cleanups.push(cleanup);
  }

  end(): void {
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
  }
}
