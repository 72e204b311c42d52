import { despiteDamage } from "./damage.js";
import { contextFor, type ReadCall } from "./read-session.js";
import type { StoredImage } from "./stored-image.js";

const BITS_PER_BYTE = 8;

/** Readers that predate `role` still give their frames a delay. */
async function isFrame(call: ReadCall, image: StoredImage): Promise<boolean> {
  const metadata = await despiteDamage(call, "metadata", () => call.session.metadata(call, image));
  return metadata?.standard.role === "frame" || metadata?.standard.delayMs !== undefined;
}

/**
 * Charges an image to the total for all the images that a caller is going to read. The other limits apply to each
 * image alone, so a few bytes that claim many large pages could otherwise fill a disk.
 */
export async function checkExpansion(call: ReadCall, imageIndex: number): Promise<void> {
  const { session, operation, options } = call;
  const { limits } = operation;
  const image = await session.image(call, imageIndex);
  const region = options.sourceRegion ?? image;
  // Subsampling earns no discount, since most formats must decode the pixels that it skips.
  const { width, height } = region.width * region.height < image.width * image.height ? region : image;
  // Samples count as packed, because most outputs store the pixels of a fax that way.
  const bitsPerPixel = (await session.type(call, image)).bitsPerSample.reduce((sum, bits) => sum + bits);
  const expense = { imageIndex, bytes: Math.ceil((width * height * bitsPerPixel) / BITS_PER_BYTE) };
  const isFree = session.budget.totalWith("converted", expense) <= limits.maxImageBytes;
  if (!isFree && imageIndex > 0) session.hasFrames ??= await isFrame(call, image);
  const context = contextFor(call);
  const terms = { kind: session.hasFrames ? "frame" : "pixels", fileBytes: isFree ? Infinity : undefined } as const;
  await session.budget.spend({ ...expense, ...terms }, context.input, limits, "converted");
  await image.checkExpansion?.({ width, height }, context);
}
