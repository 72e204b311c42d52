import { turnIfDue } from "./event-loop.js";

const cancellationsBySignal = new WeakMap<AbortSignal, Set<Cancellation>>();

// All the operations on a signal share this one listener, because Node warns of a leak when there are more than ten.
function cancelAll(this: AbortSignal): void {
  for (const cancellation of cancellationsBySignal.get(this)!) cancellation.cancel(this.reason);
}

/** Remembers that an operation was cancelled. If a codec catches the error, the next check throws it again. */
export class Cancellation {
  #outcome: { readonly reason: unknown } | undefined;
  #controller: AbortController | undefined;
  readonly #waiters = new Set<(reason: unknown) => void>();
  readonly #cleanups: (() => void)[] = [];

  constructor(...signals: (AbortSignal | null | undefined)[]) {
    for (const signal of signals) {
      if (!signal) continue;
      if (signal.aborted) this.cancel(signal.reason);
      const all = cancellationsBySignal.get(signal) ?? new Set();
      cancellationsBySignal.set(signal, all.add(this));
      signal.addEventListener("abort", cancelAll);
      this.onEnd(() => {
        all.delete(this);
        if (all.size === 0) signal.removeEventListener("abort", cancelAll);
      });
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

  /** Only the first call has an effect. */
  cancel(reason: unknown): void {
    if (this.#outcome) return;
    this.#outcome = { reason };
    this.#controller?.abort(reason);
    for (const reject of this.#waiters) reject(reason);
  }

  throwIfCancelled(): void {
    if (this.#outcome) throw this.#outcome.reason;
  }

  /** Waits for `promise`, but rejects at once on cancellation. */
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
    if (turn) await this.race(turn);
    this.throwIfCancelled();
  }

  onEnd(cleanup: () => void): void {
    this.#cleanups.push(cleanup);
  }

  end(): void {
    for (const cleanup of this.#cleanups.splice(0)) cleanup();
  }
}
