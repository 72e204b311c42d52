import { asCodecError, illegalState } from "../errors.js";
import { type Limits, resolveLimits } from "../limits.js";
import type { IIOOptions } from "../param/iio-param.js";
import { Cancellation } from "./cancellation.js";

/** What applies to every operation of a reader or a writer, also to those that take no param. */
export type OperationDefaults = Pick<IIOOptions, "signal" | "limits">;

// `abort()` returns a partial image, which needs the header. A source that stalls before it gets this long.
const HEADER_GRACE_MS = 250;
const MAX_WARNINGS_PER_CODE = 10;

/** One call on a reader or a writer. */
export class Operation extends Cancellation {
  readonly limits: Limits;
  readonly format: string;
  /** Whether listeners have heard that it stopped, which they must only once. */
  hasReportedStop = false;
  #abortReason: Error | undefined;
  #userFailure: { readonly error: unknown } | undefined;
  #hasBegun = false;
  readonly #warnings = new Map<string, Set<string>>();

  constructor(format: string, options: OperationDefaults, defaults: OperationDefaults) {
    const limits = resolveLimits(options.limits, resolveLimits(defaults.limits));
    super(options.signal, defaults.signal);
    this.limits = limits;
    this.format = format;
  }

  /** Whether `abort()`, and nothing before it, has cancelled the operation. */
  get wasAborted(): boolean {
    return this.#abortReason !== undefined && this.reason === this.#abortReason && !this.#userFailure;
  }

  /** Java's `abort()`. */
  abort(): void {
    if (this.#abortReason) return;
    this.#abortReason = illegalState("the operation was aborted");
    if (this.#hasBegun) this.begin();
    else {
      const timer = setTimeout(() => this.begin(), HEADER_GRACE_MS);
      this.onEnd(() => clearTimeout(timer));
    }
  }

  /** From here on, `abort()` takes effect at once. */
  begin(): void {
    this.#hasBegun = true;
    if (this.#abortReason) this.cancel(this.#abortReason);
  }

  /** False for a repeat, and for the rest of a flood. */
  isNewWarning(code: string, message: string): boolean {
    const seen = this.#warnings.get(code) ?? new Set();
    if (seen.has(message) || seen.size >= MAX_WARNINGS_PER_CODE) return false;
    this.#warnings.set(code, seen.add(message));
    return true;
  }

  /** Runs the user's code. What it throws ends the operation, and reaches the caller untouched. */
  runUserCode(callback: () => void): void {
    try {
      callback();
    } catch (error) {
      this.#userFailure ??= { error };
      this.cancel(error);
      throw error;
    }
  }

  /** Rejects with what `promise` rejects with, untouched: the failure is the user's, not the codec's. */
  async awaitUserCode<T>(promise: () => Promise<T>): Promise<T> {
    try {
      return await this.race(promise());
    } catch (error) {
      this.cancel(error);
      throw error;
    }
  }

  /** What the caller is to see of an error that ended the operation. */
  errorForCaller(error: unknown): unknown {
    if (this.#userFailure) return this.#userFailure.error;
    return this.isCancelled ? this.reason : asCodecError(error, this.format);
  }
}
