import { type ReadOptions, toReadOptions } from "../param/read-param.js";
import { type DecodedIIOImage, readWithThumbnails } from "./eager-reads.js";
import type { ReadSession } from "./read-session.js";

/** Reads the images from `minIndex` on, each when it is asked for. */
export async function* readSequence(
  session: ReadSession,
  params: Iterator<ReadOptions | null | undefined> | undefined,
): AsyncGenerator<DecodedIIOImage, void> {
  const { queue, listeners } = session.host;
  const { minIndex } = session;
  // A read that stops reports that itself; the sequence must not report it again.
  let hasEnded = false;
  const watcher = {
    readAborted: () => {
      hasEnded = true;
    },
  };
  listeners.progress.emit("sequenceStarted", { minIndex });
  try {
    for (let index = minIndex, wasAborted = false; !wasAborted; index++) {
      const options = toReadOptions(params?.next().value);
      const result = await queue.runAbortable(options, async (operation) => {
        const call = { session, operation, options };
        if (!(await session.find(call, index))) return null;
        listeners.progress.add(watcher);
        operation.onEnd(() => {
          listeners.progress.remove(watcher);
          wasAborted = operation.wasAborted;
        });
        const image = await readWithThumbnails(call, index);
        // A thumbnail that was skipped as broken does not end the sequence.
        hasEnded &&= operation.wasAborted;
        return image;
      });
      if (!result) {
        hasEnded = true;
        return listeners.progress.emit("sequenceComplete", {});
      }
      yield result;
    }
  } finally {
    if (!hasEnded) listeners.progress.emit("readAborted", {});
  }
}
