import { mkdir } from "node:fs/promises";
import { dirname } from "node:path";
import { discoverImageIO } from "../discovery.js";
import { describeFailureOf } from "../failure.js";
import { convertWith } from "../job/convert.js";
import type { Task } from "./plan.js";
import type { Outcome, WorkerSetup } from "./protocol.js";

const { roots, settings, cancelChannel }: WorkerSetup = process.__tinypool_state__.workerData;
const discovering = discoverImageIO(roots);
const controller = new AbortController();
new BroadcastChannel(cancelChannel).onmessage = () => controller.abort();

// The pool replaces a thread that throws, but would wait forever for one that a plug-in ends.
const { exit } = process;
process.exit = () => {
  throw new Error("it tried to end the process");
};
// Node itself ends a thread through this method after an uncaught exception.
process.on("uncaughtExceptionMonitor", () => {
  process.exit = exit;
});

export default async function convertFile({ input, output }: Task): Promise<Outcome> {
  const warnings: string[] = [];
  try {
    await mkdir(dirname(output), { recursive: true });
    await convertWith(await discovering, input, output, {
      ...settings,
      signal: controller.signal,
      onWarning: ({ warning }) => warnings.push(warning),
    });
    return { warnings };
  } catch (error) {
    return { warnings, failure: describeFailureOf(input, error) };
  }
}
