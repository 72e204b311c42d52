import { asCodecError, illegalState } from "../errors.js";
import { type Limits, resolveLimits } from "../limits.js";
import type { IIOOptions } from "../param/iio-param.js";
import { Cancellation } from "./cancellation.js";

/** What applies to every operation of a reader or a writer, also to those that take no param. */
export type OperationDefaults = Pick<IIOOptions, "signal" | "limits">;

/** The defaults with every limit filled in, so that each call need not check them again. */
export type ResolvedDefaults = OperationDefaults & { readonly limits?: Limits };

// After `abort()` a read returns a partial image, and that needs the header. This is how long it waits for the header.
const HEADER_GRACE_MS = 250;
const MAX_WARNINGS_PER_CODE = 10;

/** One call on a reader or a writer. */
export class Operation extends Cancellation {
  readonly limits: Limits;
  readonly format: string;
  /** Whether the "aborted" event has been fired. It must be fired only once. */
  hasReportedStop = false;
  #abortReason: Error | undefined;
  #userFailure: { readonly error: unknown } | undefined;
  #hasBegun = false;
  readonly #warnings = new Map<string, Set<string>>();

  constructor(format: string, options: OperationDefaults, defaults: ResolvedDefaults) {
    const limits = resolveLimits(options.limits, defaults.limits);
    super(options.signal, defaults.signal);
    this.limits = limits;
    this.format = format;
  }

  /** Whether the operation was cancelled by `abort()`, rather than by a signal or an error. */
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

  /** False when this warning was given before, or too many with its code were. */
  isNewWarning(code: string, message: string): boolean {
    const seen = this.#warnings.get(code) ?? new Set();
    if (seen.has(message) || seen.size >= MAX_WARNINGS_PER_CODE) return false;
    this.#warnings.set(code, seen.add(message));
    return true;
  }

  /** Runs a listener or a callback. What it throws ends the operation, and reaches the caller unwrapped. */
  runUserCode(callback: () => void): void {
    try {
      callback();
    } catch (error) {
      this.#userFailure ??= { error };
      this.cancel(error);
      throw error;
    }
  }

  /** Awaits the user's code, such as an image's `getData`. Its error ends the operation, and is not blamed on the codec. */
  async awaitUserCode<T>(promise: () => Promise<T>): Promise<T> {
    try {
      return await this.race(promise());
    } catch (error) {
      this.cancel(error);
      throw error;
    }
  }

  /** The error to reject with: the user's own, else the reason for cancelling, else the codec's with the format's name. */
  errorForCaller(error: unknown): unknown {
    if (this.#userFailure) return this.#userFailure.error;
    return this.isCancelled ? this.reason : asCodecError(error, this.format);
  }
}
