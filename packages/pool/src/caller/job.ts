import { Transfers } from "../messages/buffers.js";
import { illegalArgument, messageOf, packError, unpackError } from "../messages/errors.js";
import type { Call, JobMessage, ListenerName, Outcome, Requests, ToWorker } from "../messages/protocol.js";

export type Send = (message: ToWorker, transfer?: readonly ArrayBuffer[]) => void;

export interface JobInit {
  /** Builds the call once a worker is free, so that a waiting job holds no copy of the caller's bytes. */
  pack(transfers: Transfers): Promise<Call>;
  readonly mayDetach: boolean;
  readonly requests: Requests;
  readonly listeners: Readonly<Record<string, unknown>>;
}

let numJobs = 0;

/** The calling thread's side of one call. */
export class Job {
  readonly id = numJobs++;
  /** What the worker gives. */
  readonly result: Promise<unknown>;
  /** Set by whoever holds the job, the queue and then a thread, to hear that it has failed on this side. */
  onCancel: (() => void) | undefined;
  readonly #init: JobInit;
  #resolve!: (value: unknown) => void;
  #reject!: (reason: unknown) => void;
  #isSettled = false;
  /** What a stream or an image on this thread has thrown. */
  #ownError: unknown;

  constructor(init: JobInit) {
    this.#init = init;
    this.result = new Promise((resolve, reject) => {
      [this.#resolve, this.#reject] = [resolve, reject];
    });
  }

  /** Posts the job to a worker. Resolves with false if it failed or was cancelled before that. */
  async start(send: Send, onCancel: () => void): Promise<boolean> {
    this.onCancel = undefined;
    try {
      const transfers = new Transfers(this.#init.mayDetach);
      const call = await this.#init.pack(transfers);
      if (this.#isSettled) return false;
      send({ type: "job", job: this.id, call }, transfers.list);
      this.onCancel = onCancel;
      return true;
    } catch (error) {
      const isUnsendable = /^(DataCloneError|TypeError|RangeError)$/.test(Object(error).name);
      this.cancel(isUnsendable ? illegalArgument(`an argument cannot go to a worker: ${messageOf(error)}`) : error);
      return false;
    }
  }

  cancel(reason: unknown): void {
    if (this.#isSettled) return;
    this.#isSettled = true;
    this.#reject(reason);
    this.onCancel?.();
  }

  receive(message: JobMessage, send: Send): void {
    if (this.#isSettled) return;
    if (message.type === "done") this.#finish(message.outcome);
    else if (message.type === "request") void this.#answer(message, send);
    else this.#notify(message.name, message.event);
  }

  #finish(outcome: Outcome): void {
    this.#isSettled = true;
    if ("value" in outcome) this.#resolve(outcome.value);
    else this.#reject(this.#originalOf(unpackError(outcome.error)));
  }

  /** An error that began on this thread has crossed twice, and only the original still has its class and its cause. */
  #originalOf(error: Error): unknown {
    return this.#ownError !== undefined && messageOf(this.#ownError) === error.message ? this.#ownError : error;
  }

  #notify(name: ListenerName, event: object): void {
    try {
      (this.#init.listeners[name] as (event: object) => void)(event);
    } catch (error) {
      this.cancel(error);
    }
  }

  async #answer({ request, name, args }: JobMessage & { type: "request" }, send: Send): Promise<void> {
    // A stream may hand out its own memory, so a copy is sent.
    const transfers = new Transfers(false);
    let outcome: Outcome;
    try {
      const value: unknown = await Reflect.apply(this.#init.requests[name], undefined, args);
      outcome = { value: ArrayBuffer.isView(value) ? transfers.add(value) : value };
    } catch (error) {
      this.#ownError ??= error;
      outcome = { error: packError(error) };
    }
    if (!this.#isSettled) send({ type: "reply", request, outcome }, transfers.list);
  }
}
