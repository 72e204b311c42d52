import { Worker } from "node:worker_threads";
import { describeFailure } from "../failure.js";

export interface CheckupSetup {
  readonly roots: readonly string[];
  /** The package's. */
  readonly name: string;
}

/** For each of a package's providers, why it cannot be loaded, or null. */
export type Failures = readonly (string | null)[];

const LOAD_SECONDS = 20;
/** How long what a package left running is watched for an error. */
const LINGER_MS = 500;

/** Only running a package shows that it works. Gives one reason for all its providers when it brings its thread down. */
export function checkPackage(setup: CheckupSetup): Promise<Failures | string> {
  // What a package prints must not get into the report.
  const worker = new Worker(new URL(import.meta.resolve("#checkup-worker")), { workerData: setup, stdout: true });
  let outcome: Failures | string = "it ends the process, or never finishes loading";
  let timer = setTimeout(() => {
    outcome = `it has not loaded after ${LOAD_SECONDS} seconds`;
    void worker.terminate();
  }, LOAD_SECONDS * 1000);
  let crash: string | undefined;
  worker.on("message", (failures: Failures) => {
    outcome = failures;
    clearTimeout(timer);
    timer = setTimeout(() => worker.terminate(), LINGER_MS);
  });
  worker.on("error", (error) => {
    crash = `importing it causes an uncaught error: ${describeFailure(error)}`;
  });
  return new Promise((resolve) => {
    worker.on("exit", () => {
      clearTimeout(timer);
      resolve(crash ?? outcome);
    });
  });
}
