import { IIOError } from "@scanline/core";
import { messageOf, unpackError } from "../messages/errors.js";
import { onEnd, onMessage, post, type WorkerLike } from "../messages/port.js";
import type { FromWorker, Setup } from "../messages/protocol.js";
import type { Job, Send } from "./job.js";

/**
 * How long a cancelled job has to stop before its worker is replaced. Our own codecs stop within milliseconds, and a new
 * worker costs more than that. libwebp and the AVIF encoder cannot be interrupted at all.
 */
const GRACE_MS = 200;

export interface ThreadOwner {
  getSetup(): Promise<Setup>;
  onIdle(): void;
  /** @param startFailure - Is given if the worker never became ready. */
  onEnd(thread: Thread, startFailure?: IIOError): void;
}

/** One worker, and the job that it runs. */
export class Thread {
  state: "starting" | "idle" | "busy" | "ended" = "starting";
  readonly #worker: WorkerLike;
  readonly #owner: ThreadOwner;
  readonly #send: Send;
  #job: Job | undefined;
  #graceTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(worker: WorkerLike, owner: ThreadOwner) {
    this.#worker = worker;
    this.#owner = owner;
    this.#send = (message, transfer) => post(worker, message, transfer);
    onMessage<FromWorker>(worker, (message) => this.#receive(message));
    onEnd(worker, (cause) => this.#fail(cause));
  }

  async run(job: Job): Promise<void> {
    this.state = "busy";
    this.#job = job;
    this.#worker.ref?.();
    if (!(await job.start(this.#send, () => this.#stopJob()))) this.#becomeIdle();
  }

  async end(): Promise<void> {
    this.state = "ended";
    clearTimeout(this.#graceTimer);
    await this.#worker.terminate();
  }

  #receive(message: FromWorker): void {
    if (this.state === "ended") return;
    if (message.type === "listening") this.#setUp().catch((error) => this.#fail(error));
    else if (message.type === "ready") this.#becomeIdle();
    else if (message.type === "broken") this.#fail(unpackError(message.error));
    else if (this.#job && message.job === this.#job.id) {
      this.#job.receive(message, this.#send);
      if (message.type === "done") this.#becomeIdle();
    }
  }

  async #setUp(): Promise<void> {
    this.#send({ type: "setup", setup: await this.#owner.getSetup() });
  }

  #becomeIdle(): void {
    if (this.state === "ended") return;
    this.state = "idle";
    this.#job = undefined;
    clearTimeout(this.#graceTimer);
    this.#worker.unref?.();
    this.#owner.onIdle();
  }

  #stopJob(): void {
    if (this.state === "ended") return;
    this.#send({ type: "abort" });
    this.#graceTimer = setTimeout(() => this.#fail(new Error("it did not stop its job")), GRACE_MS);
  }

  #fail(cause: unknown): void {
    if (this.state === "ended") return;
    const isStarting = this.state === "starting";
    void this.end();
    const what = isStarting ? "a worker failed to start" : "the worker ended before its job did";
    const error = new IIOError("PLUGIN", `${what}: ${messageOf(cause)}`, { cause });
    this.#job?.cancel(error);
    this.#owner.onEnd(this, isStarting ? error : undefined);
  }
}
