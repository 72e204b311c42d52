/** A range of the file: from `start` up to, but without, `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The bytes of one request, which can be read while they arrive. */
export class Block implements Span {
  readonly start: number;
  readonly end: number;
  /** How many blocks before this one were read through in a row. */
  readonly streak: number;
  readonly #controller = new AbortController();
  readonly #waiters: (() => void)[] = [];
  #bytes = new Uint8Array(0);
  #filled = 0;
  #readers = 0;
  #isDone = false;
  #failure: { readonly reason: unknown } | undefined;

  constructor({ start, end }: Span, streak: number) {
    this.start = start;
    this.end = end;
    this.streak = streak;
  }

  get size(): number {
    return this.end - this.start;
  }

  get isInUse(): boolean {
    return this.#readers > 0;
  }

  get hasFailed(): boolean {
    return this.#failure !== undefined;
  }

  /** Takes in a download. It never rejects: a failure goes to those who read. */
  async fill(download: (signal: AbortSignal) => AsyncIterable<Uint8Array>): Promise<void> {
    try {
      this.#bytes = new Uint8Array(this.size);
      for await (const chunk of download(this.#controller.signal)) {
        this.#bytes.set(chunk, this.#filled);
        this.#filled += chunk.length;
        this.#wakeReaders();
      }
      this.#isDone = true;
      this.#wakeReaders();
    } catch (error) {
      this.cancel(error);
    }
  }

  /** From 1 to `length` bytes as soon as there are any, or none where the file has ended. */
  async read(position: number, length: number): Promise<Uint8Array> {
    const offset = position - this.start;
    this.#readers++;
    while (offset >= this.#filled && !this.#isDone && !this.#failure) {
      await new Promise<void>((resolve) => this.#waiters.push(resolve));
    }
    this.#readers--;
    if (offset >= this.#filled && this.#failure) throw this.#failure.reason;
    return this.#bytes.subarray(offset, Math.min(offset + length, this.#filled));
  }

  cancel(reason?: unknown): void {
    if (this.#isDone) return;
    this.#failure ??= { reason };
    this.#controller.abort(reason);
    this.#wakeReaders();
  }

  #wakeReaders(): void {
    for (const wake of this.#waiters.splice(0)) wake();
  }
}
