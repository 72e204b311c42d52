const MIN_SPAN = 16 * 1024;
const MAX_SPAN = 256 * 1024;

/** Reads a range into a new array, which is shorter only at the end of the data. */
type RangeReader = (position: number, length: number) => Promise<Uint8Array>;

interface Span {
  readonly start: number;
  readonly end: number;
  readonly bytes: Promise<Uint8Array>;
}

/** Serves small reads from one larger read, which grows while they go forward. Big reads pass through. */
export class ReadBuffer {
  readonly #readRange: RangeReader;
  #span: Span | undefined;

  constructor(readRange: RangeReader) {
    this.#readRange = readRange;
  }

  /** Reads from data that is `size` bytes long. */
  async read(position: number, length: number, size: number): Promise<Uint8Array> {
    const end = Math.min(position + length, size);
    if (end <= position) return new Uint8Array(0);
    if (end - position >= MAX_SPAN) return this.#readRange(position, end - position);
    let span = this.#span;
    if (!span || position < span.start || end > span.end) span = this.#fill(position, end, size);
    return (await span.bytes).subarray(position - span.start, end - span.start);
  }

  /** Forgets what was read. */
  clear(): void {
    this.#span = undefined;
  }

  #fill(start: number, neededEnd: number, size: number): Span {
    const last = this.#span;
    const goesOn = last && start >= last.start && start <= last.end;
    const length = goesOn ? Math.min(2 * (last.end - last.start), MAX_SPAN) : MIN_SPAN;
    const end = Math.min(Math.max(start + length, neededEnd), size);
    this.#span = { start, end, bytes: this.#readRange(start, end - start) };
    this.#span.bytes.catch(() => this.clear());
    return this.#span;
  }
}
