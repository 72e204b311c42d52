import { IIOError, type ImageReader, type ImageWriter, type StandardMetadata } from "@scanline/core";
import { hasImage, isDamage } from "../reading.js";
import type { ConvertSettings, Warn } from "./options.js";
import { formatNameOf, writesAnimations } from "./target.js";

/** The two ends of a conversion. */
export interface Conversion {
  readonly reader: ImageReader;
  readonly writer: ImageWriter;
  readonly settings: ConvertSettings;
  readonly warn: Warn;
}

async function standardOf(reader: ImageReader, index: number): Promise<StandardMetadata> {
  try {
    return (await reader.getImageMetadata(index))?.standard ?? {};
  } catch (error) {
    // Reading the pixels warns of it.
    if (isDamage(error)) return {};
    throw error;
  }
}

const sizeOf = async (reader: ImageReader, index: number): Promise<string> =>
  `${await reader.getWidth(index)}x${await reader.getHeight(index)}`;

/** The indices of the file's images, found one at a time. */
async function* listImages({ reader, writer, settings }: Conversion): AsyncGenerator<number> {
  // An overview means nothing in another format, and cropping it by the same rectangle would keep what was cropped away.
  const keepsOverviews = (await reader.getFormatName()) === formatNameOf(writer) && !settings.region && !settings.strip;
  yield 0;
  for (let index = 1; await hasImage(reader, index); index++) {
    const mayBeLeftOut = !keepsOverviews && (await reader.getWidth(index)) < (await reader.getWidth(0));
    if (!mayBeLeftOut || !(await standardOf(reader, index)).isOverview) yield index;
  }
}

/** Looks no further than the second image, and survives damage there, which the output does not depend on. */
async function hasSeveralImages(conversion: Conversion): Promise<boolean> {
  try {
    for await (const index of listImages(conversion)) if (index > 0) return true;
    return false;
  } catch (error) {
    if (isDamage(error) || (error instanceof IIOError && error.code === "UNSUPPORTED")) return true;
    throw error;
  }
}

function onlyFirst({ writer, warn }: Conversion, why: string): number[] {
  const reason = `${formatNameOf(writer)} ${why}`;
  warn("images-dropped", `wrote only the first image, since ${reason}; pick another with --image`);
  return [0];
}

async function selectFrames(conversion: Conversion, indices: number[]): Promise<number[]> {
  const { reader, writer, warn } = conversion;
  const sizes = new Set<string>();
  for (const index of indices) sizes.add(await sizeOf(reader, index));
  if (sizes.size > 1) return onlyFirst(conversion, "cannot hold pages of different sizes");
  if ((await reader.getFormatName()) === formatNameOf(writer)) return indices;
  const isFrame = async (index: number) => (await standardOf(reader, index)).delayMs !== undefined;
  if ((await isFrame(0)) || !(await isFrame(indices[1]!))) return indices;
  // Such as the default image of an APNG, for viewers that cannot play it.
  warn("poster-dropped", "the first image is no frame of the animation, and was left out");
  return indices.slice(1);
}

/** The indices of the images to write. It warns of those that the output cannot hold. */
export async function selectImages(conversion: Conversion): Promise<number[]> {
  const { writer, settings } = conversion;
  if (settings.image !== undefined) return [settings.image];
  if (!writer.canWriteSequence()) {
    return (await hasSeveralImages(conversion)) ? onlyFirst(conversion, "holds only one") : [0];
  }
  const indices: number[] = [];
  for await (const index of listImages(conversion)) indices.push(index);
  return indices.length > 1 && writesAnimations(writer) ? selectFrames(conversion, indices) : indices;
}
