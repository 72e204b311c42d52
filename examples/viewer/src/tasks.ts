import { IIOError } from "@scanline/core";
import { byId, setText } from "./dom.js";

/** Some work, and how the status bar speaks of it. */
export interface Task {
  /** Shown while it runs, such as "Reading…". */
  readonly label: string;
  /** The heading of its error. */
  readonly failure: string;
  run(signal: AbortSignal): Promise<void>;
}

const NETWORK_ADVICE = "A URL must be reachable, and its server must allow cross-origin requests (CORS).";

export const progressBar = byId<HTMLProgressElement>("progress");

/** Runs one task at a time, with the progress bar, the Cancel button and the error banner. */
export class Tasks {
  #running: { readonly task: Task; readonly controller: AbortController } | undefined;

  get current(): Task | undefined {
    return this.#running?.task;
  }

  /** Cancels the task in progress, and runs this one. Resolves with whether it finished. */
  async start(task: Task): Promise<boolean> {
    this.#running?.controller.abort();
    const controller = new AbortController();
    this.#running = { task, controller };
    progressBar.value = 0;
    showState(task.label, true);
    dismissError();
    try {
      await task.run(controller.signal);
      controller.signal.throwIfAborted();
      this.#end("Ready");
      return true;
    } catch (error) {
      if (controller.signal.aborted) return false;
      this.#end("Failed");
      showError(task.failure, error);
      return false;
    }
  }

  cancel(status: string): void {
    this.#running?.controller.abort();
    this.#end(status);
  }

  #end(status: string): void {
    this.#running = undefined;
    showState(status, false);
  }
}

function showState(status: string, isBusy: boolean): void {
  setText("status", status);
  progressBar.hidden = byId("cancel").hidden = !isBusy;
}

function showError(title: string, error: unknown): void {
  const message = error instanceof Error ? error.message : String(error);
  const isUnanswered = error instanceof IIOError && error.code === "IO" && !message.includes("HTTP status");
  setText("error-title", title);
  setText("error-text", isUnanswered ? `${message}. ${NETWORK_ADVICE}` : message);
  byId("error").hidden = false;
}

export function dismissError(): void {
  byId("error").hidden = true;
}
