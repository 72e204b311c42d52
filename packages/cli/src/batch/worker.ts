import { dirname } from "node:path";
import { convert } from "@scanline/convert";
import { discoverImageIO } from "../discovery.js";
import { describeFailureOf } from "../failure.js";
import { optimizeOnlyHotCode } from "./engine-tuning.js";
import { createFolder } from "./folders.js";
import type { Task } from "./plan.js";
import { preload } from "./preload.js";
import type { Outcome, WorkerSetup } from "./protocol.js";

const { roots, settings, cancelChannel }: WorkerSetup = process.__tinypool_state__.workerData;
const discovering = discoverImageIO(roots);
// A changed flag voids the compiled code that Node's own modules come with, so it waits until they are loaded.
optimizeOnlyHotCode();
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
    createFolder(dirname(output));
    const io = await discovering;
    await convert(preload(input), output, {
      ...settings,
      io,
      signal: controller.signal,
      onWarning: ({ warning }) => warnings.push(warning),
    });
    return { warnings };
  } catch (error) {
    return { warnings, failure: describeFailureOf(input, error) };
  }
}
