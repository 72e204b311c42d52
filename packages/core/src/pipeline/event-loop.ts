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

// All operations share one slice of time, and one of those that wait resumes in each turn of the event loop, so that a
// hundred of them block no longer than one.
let sliceStart = 0;
const waiting: (() => void)[] = [];

function startSlice(): void {
  sliceStart = performance.now();
  waiting.shift()!();
  if (waiting.length > 0) schedule(startSlice);
}

/** A promise for a later turn of the event loop, once the slice is used up. */
export function turnIfDue(): Promise<void> | undefined {
  if (performance.now() - sliceStart < SLICE_MS) return undefined;
  return new Promise((resume) => {
    if (waiting.push(resume) === 1) schedule(startSlice);
  });
}
