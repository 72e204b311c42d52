import { IIOError } from "@scanline/core";
import { unpackError } from "../messages/errors.js";
import { type Port, post } from "../messages/port.js";
import type { FromWorker, Outcome, Requests, WriteBatch } from "../messages/protocol.js";

let numRequests = 0;

/** One job's requests to the calling thread. */
export class CallerLink {
  readonly #port: Port;
  readonly #job: number;
  readonly #controller = new AbortController();
  readonly #waiting = new Map<number, { resolve(value: unknown): void; reject(error: unknown): void }>();

  /** Each method posts its name and arguments, and resolves with the reply. */
  readonly requests = new Proxy({} as Requests, {
    get:
      (_, name: keyof Requests) =>
      (...args: unknown[]) =>
        this.#ask(name, args),
  });

  constructor(port: Port, job: number) {
    this.#port = port;
    this.#job = job;
  }

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  receive(request: number, outcome: Outcome): void {
    const waiter = this.#waiting.get(request);
    this.#waiting.delete(request);
    if ("error" in outcome) waiter?.reject(unpackError(outcome.error));
    else waiter?.resolve(outcome.value);
  }

  /** The calling thread has the real reason, and answers no more requests. */
  abort(): void {
    this.#controller.abort(new IIOError("ILLEGAL_STATE", "the job was cancelled"));
    for (const { reject } of this.#waiting.values()) reject(this.signal.reason);
    this.#waiting.clear();
  }

  #ask(name: keyof Requests, args: unknown[]): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.signal.throwIfAborted();
      const request = numRequests++;
      const moved = name === "write" ? (args[0] as WriteBatch).writes.map(({ bytes }) => bytes.buffer) : [];
      post<FromWorker>(this.#port, { type: "request", job: this.#job, request, name, args }, moved as ArrayBuffer[]);
      this.#waiting.set(request, { resolve, reject });
    });
  }
}
