import { bytesOfChunk, type ChunkSource, sourceOf } from "@scanline/stream-cache";

/** `setTimeout` treats a longer delay as 1 ms. */
const MAX_DELAY = 2 ** 31 - 1;

/** One request and its body. Every wait ends on the signal or the timeout, also if `fetch` ignores its signal. */
export class Exchange {
  readonly #controller = new AbortController();
  readonly #signal: AbortSignal;
  readonly #timeout: number;
  #body: ChunkSource | undefined;
  #interrupt: ((reason: unknown) => void) | undefined;

  constructor(signal: AbortSignal, timeout: number) {
    signal.throwIfAborted();
    this.#signal = signal;
    this.#timeout = timeout;
    signal.addEventListener("abort", this.end);
  }

  async send(request: (signal: AbortSignal) => Promise<Response>): Promise<Response> {
    const response = await this.#wait(request(this.#controller.signal));
    this.#body = sourceOf(response.body ?? new Blob(), { isOwned: true });
    return response;
  }

  /** The next bytes of the body, or null at its end. */
  async next(): Promise<Uint8Array | null> {
    this.#signal.throwIfAborted();
    const { done, value } = await this.#wait(this.#body!.next());
    return done ? null : bytesOfChunk(value);
  }

  /** Drops what is left of the response. */
  readonly end = (): void => {
    this.#signal.removeEventListener("abort", this.end);
    this.#interrupt?.(this.#signal.reason);
    this.#body?.abort(undefined);
    this.#body = undefined;
    this.#controller.abort();
  };

  #wait<T>(promise: Promise<T>): Promise<T> {
    let timer: ReturnType<typeof setTimeout>;
    return new Promise<T>((resolve, reject) => {
      const timeOut = () => reject(new Error(`the server sent nothing for ${this.#timeout} ms`));
      timer = setTimeout(timeOut, Math.min(this.#timeout, MAX_DELAY));
      this.#interrupt = reject;
      promise.then(resolve, reject);
    }).finally(() => clearTimeout(timer));
  }
}
