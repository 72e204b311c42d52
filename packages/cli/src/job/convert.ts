import type { IIOWarningEvent, ImageDestination, ImageIOInstance, ImageSource } from "@scanline/core";
import { checkExpansion } from "./expansion.js";
import type { ConvertOptions, Warn } from "./options.js";
import { selectImages } from "./selection.js";
import { createWriter } from "./target.js";
import { writeSequence, writeStill } from "./write-images.js";

/** A fault that every frame has is worth one line. */
function warnOnce(onWarning: ConvertOptions["onWarning"]): Warn {
  const seen = new Set<string>();
  return (code, warning) => {
    if (!seen.has(warning)) onWarning?.({ code, warning });
    seen.add(warning);
  };
}

/** Streams the images of one file into another, which takes the old one's place only when it is whole. */
export async function convertWith(
  io: ImageIOInstance,
  source: ImageSource,
  destination: ImageDestination,
  { signal, onProgress, onWarning, ...settings }: ConvertOptions,
): Promise<void> {
  signal?.throwIfAborted();
  const defaults = { signal, limits: settings.limits };
  const warn = warnOnce(onWarning);
  const listener = { warningOccurred: ({ code, warning }: IIOWarningEvent<unknown>) => warn(code, warning) };
  try {
    await using writer = await createWriter(io, settings, destination);
    writer.setDefaults(defaults);
    writer.addIIOWriteWarningListener(listener);
    await using input = await io.createImageInputStream(source, { ...defaults, oneShot: true });
    await using reader = await io.createImageReader(input);
    reader.setDefaults(defaults);
    reader.addIIOReadWarningListener(listener);

    const conversion = { reader, writer, settings, warn };
    const indices = await selectImages(conversion);
    await checkExpansion(reader, indices, settings);
    await using output = await io.createImageOutputStream(destination, { ...defaults, oneShot: true, replace: true });
    writer.setOutput(output);
    if (indices.length > 1) await writeSequence(conversion, indices, onProgress);
    else await writeStill(conversion, indices[0]!, onProgress);
    // Windows cannot replace a file that is open, and the input may be the output.
    await input.close();
    signal?.throwIfAborted();
    await output.commit();
  } catch (error) {
    throw signal?.aborted ? signal.reason : firstFailure(error);
  }
}

/** When closing fails after the work did, `await using` wraps the two. The work's failure is the cause. */
const firstFailure = (error: unknown): unknown =>
  error instanceof Error && "suppressed" in error ? firstFailure(error.suppressed) : error;
