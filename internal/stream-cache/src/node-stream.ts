/** What Node's readable and writable streams share. It is spelled out so that browser projects need no Node types. */
export interface NodeStream {
  on(event: string, listener: (error?: unknown) => void): unknown;
  removeListener(event: string, listener: (error?: unknown) => void): unknown;
  destroy?(): unknown;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
}

/** Follows a Node stream's events, so that its state can be awaited. */
export class NodeStreamWatcher {
  readonly #stream: NodeStream;
  readonly #listeners: [event: string, listener: (error?: unknown) => void][];
  #error: unknown;
  #isClosed = false;
  #wake = () => {};

  constructor(stream: NodeStream, handlers: Readonly<Record<string, () => void>>) {
    this.#stream = stream;
    const all: Record<string, (error?: unknown) => void> = {
      ...handlers,
      error: (error) => (this.#error ??= error),
      close: () => (this.#isClosed = true),
    };
    this.#listeners = Object.entries(all).map(([event, handle]) => [
      event,
      (error) => {
        handle(error);
        this.wake();
      },
    ]);
    for (const [event, listener] of this.#listeners) stream.on(event, listener);
  }

  /** Resolves at the next event. */
  change(): Promise<void> {
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  /** Reports a change that no event tells of. */
  wake(error?: unknown): void {
    this.#error ??= error;
    this.#wake();
  }

  throwIfFailed(): void {
    const error = this.#error ?? this.#stream.errored;
    if (error) throw error;
  }

  throwIfClosed(): void {
    this.throwIfFailed();
    if (this.#isClosed || this.#stream.destroyed) throw new Error("it was closed early");
  }

  /** Removes the listeners, and with `destroy` ends the stream. */
  stop(destroy: boolean): void {
    const stream = this.#stream;
    if (destroy) stream.destroy?.();
    // A broken stream may emit its error later still, and an error that nobody listens to ends the process.
    const isBroken = destroy || this.#error || stream.errored;
    for (const [event, listener] of this.#listeners) {
      if (event !== "error" || !isBroken) stream.removeListener(event, listener);
    }
  }
}
