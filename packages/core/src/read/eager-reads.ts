import { boundsOf, type Dimension } from "../geometry.js";
import { primeAllocator } from "../image/allocator.js";
import { BufferedImage } from "../image/buffered-image.js";
import { ImageTypeSpecifier } from "../image/image-type.js";
import { createRaster, type Raster } from "../image/raster.js";
import type { IIOImage } from "../image/rendered-image.js";
import type { Limits } from "../limits.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import { placeBlock } from "../pipeline/placement.js";
import type { Subject } from "../pipeline/progress.js";
import { Coverage } from "./coverage.js";
import { despiteDamage } from "./damage.js";
import { Decoding, type PixelSink } from "./decoding.js";
import { changesOf, destinationSize, metadataFor, planImage, planRaster, type ReadPlan } from "./read-plan.js";
import type { ReadCall } from "./read-session.js";
import type { StoredImage } from "./stored-image.js";
import { Updates } from "./updates.js";

/** An image with everything that is stored beside it. */
export interface DecodedIIOImage extends IIOImage {
  readonly image: BufferedImage;
  readonly thumbnails: readonly BufferedImage[];
  readonly metadata: IIOMetadata | null;
}

export function createImage(type: ImageTypeSpecifier, size: Dimension, limits: Limits): BufferedImage {
  primeAllocator(size.width * size.height * type.bytesPerPixel);
  return new BufferedImage({ type, data: createRaster(type, boundsOf(size), limits).data, ...size });
}

function rasterSink(raster: Raster, { mapping, copy }: ReadPlan): PixelSink {
  const coverage = new Coverage(mapping.destRegion);
  return {
    place(block, hits) {
      placeBlock(block, mapping, raster, copy);
      coverage.add(hits);
      return undefined;
    },
    isComplete: () => coverage.isComplete(),
  };
}

/** As in Java, leaves the stream just after the bytes that were read, where another file may follow. */
async function moveInputPast({ session: { input, origin } }: ReadCall, decoding: Decoding): Promise<void> {
  const end = origin + decoding.context.input.getStreamPosition();
  if (end > input.getStreamPosition()) await input.seek(end);
}

/** A blank image, to return when `abort()` came after the size was known but before the type was. */
const blankImage = ({ width, height }: Dimension): StoredImage => ({
  width,
  height,
  type: ImageTypeSpecifier.RGBA8,
  decode: async () => {},
});

async function decodeImage(call: ReadCall, stored: StoredImage, subject: Subject) {
  const { session, operation, options } = call;
  const plan = await planImage(call, stored).catch((error) =>
    operation.wasAborted ? planImage(call, blankImage(stored)) : Promise.reject(error),
  );
  const image = options.destination ?? createImage(plan.type, destinationSize(plan.mapping), operation.limits);
  const isThumbnail = subject.thumbnailIndex !== undefined;
  const updates = new Updates(operation, session.host.listeners.update, { image, bands: plan.bands, isThumbnail });
  const decoding = new Decoding(call, plan, subject, { updates, ...rasterSink(image.raster, plan) });
  let metadata: IIOMetadata | null = null;
  await decoding.run(async () => {
    metadata = await metadataFor(call, plan, options.consumeInput);
    if (!isThumbnail) await moveInputPast(call, decoding);
  });
  if (!options.destination) image.metadata = metadata;
  return { image, metadata, plan, isWhole: decoding.isWhole };
}

export async function readImage(call: ReadCall, imageIndex: number): Promise<BufferedImage> {
  return (await decodeImage(call, await call.session.image(call, imageIndex), { imageIndex })).image;
}

export async function readRaster(call: ReadCall, imageIndex: number): Promise<Raster> {
  const plan = await planRaster(call, await call.session.image(call, imageIndex));
  const raster = createRaster(plan.type, plan.mapping.destRegion, call.operation.limits);
  await new Decoding(call, plan, { imageIndex }, rasterSink(raster, plan)).run();
  return raster;
}

export async function readThumbnail(
  call: ReadCall,
  imageIndex: number,
  thumbnailIndex: number,
): Promise<BufferedImage> {
  const { session } = call;
  const thumbnail = await session.thumbnail(call, await session.image(call, imageIndex), thumbnailIndex);
  return (await decodeImage(call, thumbnail, { imageIndex, thumbnailIndex })).image;
}

/** Reads the thumbnails, leaving out broken ones. Those still fire "complete" and not "aborted", since the read goes on. */
async function readIntactThumbnails(
  { session, operation, options }: ReadCall,
  stored: StoredImage,
  imageIndex: number,
) {
  const call = { session, operation, options: { onWarning: options.onWarning, allowPartial: true } };
  const thumbnails: BufferedImage[] = [];
  try {
    const found = await despiteDamage(call, "thumbnail", () => session.thumbnails(call, stored));
    for (const [thumbnailIndex, thumbnail] of found?.entries() ?? []) {
      operation.throwIfCancelled();
      const decode = () => decodeImage(call, thumbnail, { imageIndex, thumbnailIndex });
      const result = await despiteDamage(call, "thumbnail", decode);
      if (result?.isWhole) thumbnails.push(result.image);
    }
  } catch (error) {
    if (!operation.wasAborted) throw error;
  }
  return thumbnails;
}

export async function readWithThumbnails(call: ReadCall, imageIndex: number): Promise<DecodedIIOImage> {
  const stored = await call.session.image(call, imageIndex);
  const { image, metadata, plan } = await decodeImage(call, stored, { imageIndex });
  // A thumbnail would still show what was cropped away, or have the old colours.
  const isAltered = Boolean(plan.color) || changesOf(plan).some((change) => change.altersPicture);
  return { image, metadata, thumbnails: isAltered ? [] : await readIntactThumbnails(call, stored, imageIndex) };
}
