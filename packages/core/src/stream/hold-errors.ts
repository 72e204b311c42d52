interface Emitter {
  on(name: "error", listener: () => void): unknown;
  removeListener(name: "error", listener: () => void): unknown;
  readonly destroyed?: boolean;
}

/**
 * Keeps an error listener on a Node stream while `work` runs. An error without a listener ends the process, and a file
 * stream can fail while its provider is still being imported. The provider then finds the error in `stream.errored`.
 */
export async function holdingErrors<T>(target: unknown, work: () => Promise<T>): Promise<T> {
  const emitter = target as Emitter | null;
  if (typeof emitter?.on !== "function" || typeof emitter.removeListener !== "function") return work();
  const ignore = () => {};
  emitter.on("error", ignore);
  try {
    return await work();
  } finally {
    // A destroyed file stream emits its error only after closing its descriptor.
    if (!emitter.destroyed) emitter.removeListener("error", ignore);
  }
}
