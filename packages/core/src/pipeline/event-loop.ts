const SLICE_MS = 6;

// setImmediate is captured at import, so that an application's fake timers cannot stall a read. Browsers lack it, and
// get a MessageChannel, because they throttle timers.
export const schedule: (callback: () => void) => void =
  (globalThis as { setImmediate?: (callback: () => void) => void }).setImmediate ??
  ((callback) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      callback();
    };
    port2.postMessage(null);
  });

// All operations share one time slice, and only one waiting operation resumes in each turn of the event loop. A hundred
// operations therefore block the loop no longer than a single one does.
let sliceStart = 0;
const waiting: (() => void)[] = [];

function startSlice(): void {
  sliceStart = performance.now();
  waiting.shift()!();
  if (waiting.length > 0) schedule(startSlice);
}

/** Once the time slice is used up, returns a promise that resolves in a later turn of the event loop. */
export function turnIfDue(): Promise<void> | undefined {
  if (performance.now() - sliceStart < SLICE_MS) return undefined;
  return new Promise((resume) => {
    if (waiting.push(resume) === 1) schedule(startSlice);
  });
}
