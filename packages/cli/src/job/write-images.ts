import { IIOMetadata, type ReadOptions } from "@scanline/core";
import { type Conversion, keepsFormat, metadataOf } from "./conversion.js";
import { toReadOptions, toWriteOptions } from "./options.js";
import { ConversionProgress, type OnProgress } from "./progress.js";
import { honorsOrientation } from "./target.js";

const MAX_SEARCHED_BYTES = 16 * 2 ** 20;

function readOptionsFor({ writer, settings }: Conversion): ReadOptions {
  // A region is of the upright picture, so that it picks the same pixels whatever the format.
  const autoOrient = !honorsOrientation(writer) || Boolean(settings.strip || settings.region);
  return { ...toReadOptions(settings), autoOrient };
}

/**
 * Metadata may follow the pixels, where for a pipe or a region a reader looks only when asked. Going through all of a
 * large file for it would defeat a region.
 */
const wantsLateMetadata = async ({ reader, settings }: Conversion): Promise<boolean> =>
  !settings.region || (await reader.getInput()!.length()) <= MAX_SEARCHED_BYTES;

export async function writeStill(conversion: Conversion, index: number, onProgress: OnProgress): Promise<void> {
  const { reader, writer, settings } = conversion;
  const streamMetadata = settings.strip ? null : await metadataOf(conversion);
  if (await wantsLateMetadata(conversion)) await metadataOf(conversion, index);
  const { onRead, onWritten } = new ConversionProgress(1, onProgress).next();
  const image = await reader.readAsRenderedImage(index, { ...readOptionsFor(conversion), onProgress: onRead });
  await writer.write(streamMetadata, image, {
    ...toWriteOptions(settings),
    metadata: settings.strip ? null : undefined,
    onProgress: onWritten,
  });
}

/** What stripping leaves of a frame's metadata: without it, the animation would be a different one. */
function animationPartOf(metadata: IIOMetadata | null | undefined): IIOMetadata | null {
  const { delayMs, loopCount, frame } = metadata?.standard ?? {};
  return (delayMs ?? loopCount ?? frame) === undefined ? null : IIOMetadata.of({ delayMs, loopCount, frame });
}

/** Removes the standard fields but the loop count. The size of an animation's canvas is none of them, and stays. */
function stripStreamMetadata(metadata: IIOMetadata): IIOMetadata {
  const removals = Object.fromEntries(Object.keys(metadata.standard).map((field) => [field, undefined]));
  return metadata.mergeStandard({ ...removals, loopCount: metadata.standard.loopCount });
}

/** Frames that each fit a palette may show too many colours once drawn over each other, so they are best left apart. */
async function canCopyStoredFrames(conversion: Conversion): Promise<boolean> {
  const { region, subsample = 1 } = conversion.settings;
  if (region || subsample > 1 || !(await keepsFormat(conversion))) return false;
  return ((await metadataOf(conversion, 0))?.standard.orientation ?? 1) === 1;
}

export async function writeSequence(conversion: Conversion, indices: number[], onProgress: OnProgress): Promise<void> {
  const { reader, writer, settings } = conversion;
  const readOptions = { ...readOptionsFor(conversion), composite: !(await canCopyStoredFrames(conversion)) };
  const streamMetadata = await metadataOf(conversion);
  await writer.prepareWriteSequence(
    settings.strip && streamMetadata ? stripStreamMetadata(streamMetadata) : streamMetadata,
  );
  // Going forward only, the reader lets go of each page's metadata once past it.
  const input = reader.getInput()!;
  await input.seek(0);
  reader.setInput(input, true);
  const progress = new ConversionProgress(indices.length, onProgress);
  for (const index of indices) {
    const { onRead, onWritten } = progress.next();
    const image = await reader.readAsRenderedImage(index, { ...readOptions, onProgress: onRead });
    await writer.writeToSequence(image, {
      ...toWriteOptions(settings),
      metadata: settings.strip ? animationPartOf(image.metadata) : undefined,
      onProgress: onWritten,
    });
  }
  await writer.endWriteSequence();
}
