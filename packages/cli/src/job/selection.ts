import { IIOError, type ImageReader } from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import { hasImage } from "../reading.js";
import { type Conversion, keepsFormat, metadataOf } from "./conversion.js";
import { formatNameOf, writesAnimations } from "./target.js";

const sizeOf = async (reader: ImageReader, index: number): Promise<string> =>
  `${await reader.getWidth(index)}x${await reader.getHeight(index)}`;

/** The indices of the file's images, found one at a time. */
async function* listImages(conversion: Conversion): AsyncGenerator<number> {
  const { reader, settings } = conversion;
  // An overview means nothing in another format, and cropping it by the same rectangle would keep what was cropped away.
  const keepsOverviews = (await keepsFormat(conversion)) && !settings.region && !settings.strip;
  yield 0;
  for (let index = 1; await hasImage(reader, index); index++) {
    const mayBeLeftOut = !keepsOverviews && (await reader.getWidth(index)) < (await reader.getWidth(0));
    if (!mayBeLeftOut || !(await metadataOf(conversion, index))?.standard.isOverview) yield index;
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
  const { reader, settings, warn } = conversion;
  const sizes = new Set<string>();
  for (const index of indices) sizes.add(await sizeOf(reader, index));
  if (sizes.size > 1) return onlyFirst(conversion, "cannot hold pages of different sizes");
  // An APNG may begin with an image for viewers that cannot play it, which only its own metadata tells from a frame.
  const { isDefaultImage } = Object((await metadataOf(conversion, 0))?.native);
  if (!isDefaultImage || ((await keepsFormat(conversion)) && !settings.strip)) return indices;
  warn("default-image-dropped", "the first image is no frame of the animation, and was left out");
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
