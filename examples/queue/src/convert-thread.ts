// The entry of a job's thread. It converts one file, and posts the outcome.

import { parentPort, workerData } from "node:worker_threads";
import { convert } from "@scanline/cli";
import { IIOError } from "@scanline/core";
import type { Conversion } from "./queue.js";

export type Outcome = { readonly warnings: string[] } | { readonly message: string; readonly isPermanent: boolean };

async function attempt({ input, output, options }: Conversion): Promise<Outcome> {
  const warnings: string[] = [];
  try {
    await convert(input, output, { ...options, onWarning: ({ warning }) => warnings.push(warning) });
    return { warnings };
  } catch (error) {
    // A disk or a mount may recover, but a bad file stays bad.
    return { message: (error as Error).message, isPermanent: error instanceof IIOError && error.code !== "IO" };
  }
}

attempt(workerData).then((outcome) => parentPort!.postMessage(outcome));
