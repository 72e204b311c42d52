const listenersBySignal = new WeakMap<AbortSignal, Set<() => void>>();

// All the jobs on a signal share this one listener, because Node warns of a leak when there are more than ten.
function notifyAll(this: AbortSignal): void {
  for (const listener of listenersBySignal.get(this)!) listener();
}

/** Calls `listener` when the signal aborts, or at once if it has. Gives the function that stops listening. */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  const listeners = listenersBySignal.get(signal) ?? new Set();
  listenersBySignal.set(signal, listeners.add(listener));
  signal.addEventListener("abort", notifyAll);
  if (signal.aborted) listener();
  return () => {
    listeners.delete(listener);
    if (listeners.size === 0) signal.removeEventListener("abort", notifyAll);
  };
}
