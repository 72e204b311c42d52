import { IIOError } from "@scanline/core";

/** The caller's source or destination. */
export interface Peer {
  /** Stops using it. It stays open, unless we own it. */
  release(): void | Promise<void>;
  /** Stops using it, and cancels or destroys it. A returned promise resolves once that has begun, and never rejects. */
  abort(reason: unknown): unknown;
}

/** The connection to a peer. A failure, an abort or a release closes it for good, and interrupts a pending wait. */
export class PeerLink {
  readonly #peer: Peer;
  readonly #role: "source" | "destination";
  readonly #signal: AbortSignal | null | undefined;
  #failure: { readonly reason: unknown } | undefined;
  #interrupt: ((reason: unknown) => void) | undefined;
  #isHeld = true;
  #aborting: unknown;

  constructor(peer: Peer, role: "source" | "destination", signal?: AbortSignal | null) {
    this.#peer = peer;
    this.#role = role;
    this.#signal = signal;
    if (signal?.aborted) this.#abort();
    else signal?.addEventListener("abort", this.#abort);
  }

  get hasFailed(): boolean {
    return this.#failure !== undefined;
  }

  throwIfFailed(): void {
    if (this.#failure) throw this.#failure.reason;
  }

  /** Whether an error is the signal's reason, which callers get as it is. */
  isAbort(error: unknown): boolean {
    return this.#signal?.aborted === true && error === this.#signal.reason;
  }

  /** Waits for one exchange with the peer. Calls must not overlap. */
  wait<T>(exchange: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      this.throwIfFailed();
      this.#interrupt = reject;
      exchange().then(resolve, (cause) => {
        const reason = `the ${this.#role} failed: ${cause?.message ?? String(cause)}`;
        this.fail(cause instanceof IIOError ? cause : new IIOError("IO", reason, { cause }));
      });
    });
  }

  /** Makes the current wait and all later ones throw. The first reason stands. */
  fail(reason: unknown): void {
    this.#failure ??= { reason };
    this.#interrupt?.(this.#failure.reason);
  }

  async release(): Promise<void> {
    this.fail(new IIOError("IO", "the stream is closed"));
    await (this.#letGo() ? this.#peer.release() : this.#aborting);
  }

  /** Cancels the transfer. */
  abort(reason: unknown): void {
    this.fail(reason);
    if (this.#letGo()) this.#aborting = this.#peer.abort(reason);
  }

  readonly #abort = (): void => this.abort(this.#signal?.reason);

  #letGo(): boolean {
    const wasHeld = this.#isHeld;
    this.#isHeld = false;
    this.#signal?.removeEventListener("abort", this.#abort);
    return wasHeld;
  }
}
