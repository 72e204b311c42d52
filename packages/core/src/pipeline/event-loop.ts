const SLICE_MS = 6;

// Taken now, so that an application's fake timers cannot stall a read. A message is not throttled as timers are.
const schedule: (callback: () => void) => void =
  (globalThis as { setImmediate?: (callback: () => void) => void }).setImmediate ??
  ((callback) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      callback();
    };
    port2.postMessage(null);
  });

// All operations share one slice of time, so that a hundred of them block no longer than one.
let sliceStart = 0;
let turn: Promise<void> | undefined;

/** A promise for the event loop's next turn, when one is due. */
export function turnIfDue(): Promise<void> | undefined {
  if (turn || performance.now() - sliceStart < SLICE_MS) return turn;
  turn = new Promise((resolve) =>
    schedule(() => {
      sliceStart = performance.now();
      turn = undefined;
      resolve();
    }),
  );
  return turn;
}
