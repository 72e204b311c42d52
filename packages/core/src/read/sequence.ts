import { type ReadOptions, toReadOptions } from "../param/read-param.js";
import type { Operation } from "../pipeline/operation.js";
import { type DecodedIIOImage, readWithThumbnails } from "./eager-reads.js";
import type { ReadSession } from "./read-session.js";

/** Reads the images from `minIndex` on, each when it is asked for. `abort()` ends it, also between two images. */
export async function* readSequence(
  session: ReadSession,
  params: Iterator<ReadOptions | null | undefined> | undefined,
): AsyncGenerator<DecodedIIOImage, void> {
  const { queue, listeners } = session.host;
  const { minIndex } = session;
  let latest: Operation | undefined;
  let isComplete = false;
  queue.abortRequested = false;
  try {
    listeners.progress.emit("sequenceStarted", { minIndex });
    for (let index = minIndex; !isComplete && !queue.abortRequested && !latest?.wasAborted; index++) {
      const options = toReadOptions(params?.next().value);
      const result = await queue.runAbortable(options, async (operation) => {
        latest = operation;
        const call = { session, operation, options };
        return (await session.find(call, index)) && readWithThumbnails(call, index);
      });
      if (result) yield result;
      else isComplete = true;
    }
  } catch (error) {
    if (!latest?.wasAborted) throw error;
  } finally {
    if (!latest?.hasReportedStop) listeners.progress.emit(isComplete ? "sequenceComplete" : "readAborted", {});
  }
}
