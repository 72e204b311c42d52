import {
  IIOMetadata,
  type IIOWarningEvent,
  type ImageDestination,
  type ImageIOInstance,
  type ImageSource,
} from "@scanline/core";
import { isDamage } from "../reading.js";
import { checkExpansion } from "./expansion.js";
import { type ConvertOptions, toReadOptions, toWriteOptions, type Warn } from "./options.js";
import { type Conversion, selectImages } from "./selection.js";
import { createWriter, honorsOrientation } from "./target.js";

/** A fault that every frame has is worth one line. */
function warnOnce(onWarning: ConvertOptions["onWarning"]): Warn {
  const seen = new Set<string>();
  return (code, warning) => {
    if (!seen.has(warning)) onWarning?.({ code, warning });
    seen.add(warning);
  };
}

/** What stripping leaves: without its timing, an animation would be a different one. */
function timingOf(metadata: IIOMetadata | null | undefined): IIOMetadata | null {
  const { delayMs, loopCount } = metadata?.standard ?? {};
  return delayMs === undefined && loopCount === undefined ? null : IIOMetadata.of({ delayMs, loopCount });
}

async function streamMetadataOf({ reader, settings, warn }: Conversion): Promise<IIOMetadata | null> {
  try {
    const metadata = await reader.getStreamMetadata();
    return settings.strip ? timingOf(metadata) : metadata;
  } catch (error) {
    if (!isDamage(error)) throw error;
    warn("broken-metadata", `the metadata could not be read: ${error.reason}`);
    return null;
  }
}

async function writeImages(conversion: Conversion, indices: number[], onProgress: ConvertOptions["onProgress"]) {
  const { reader, writer, settings } = conversion;
  // A region is of the upright picture, so that it picks the same pixels whatever the format.
  const autoOrient = !honorsOrientation(writer) || Boolean(settings.strip || settings.region);
  const streamMetadata = await streamMetadataOf(conversion);
  const isSequence = indices.length > 1;
  if (isSequence) {
    // Going forward only, the reader lets go of each page's metadata once past it.
    const input = reader.getInput()!;
    await input.seek(0);
    reader.setInput(input, true);
    await writer.prepareWriteSequence(streamMetadata);
  }
  for (const [numDone, index] of indices.entries()) {
    const image = await reader.readAsRenderedImage(index, { ...toReadOptions(settings), autoOrient });
    const param = toWriteOptions(settings);
    if (settings.strip) param.metadata = isSequence ? timingOf(image.metadata) : null;
    param.onProgress =
      onProgress &&
      (({ percentageDone }) => onProgress({ percentageDone: (numDone * 100 + percentageDone) / indices.length }));
    await (isSequence ? writer.writeToSequence(image, param) : writer.write(streamMetadata, image, param));
  }
  if (isSequence) await writer.endWriteSequence();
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
    await writeImages(conversion, indices, onProgress);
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
