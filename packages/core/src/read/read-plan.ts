import type { Dimension } from "../geometry.js";
import { allBands, copyBands } from "../image/copy-pixels.js";
import { type ImageTypeSpecifier, typeOfBands } from "../image/image-type.js";
import { changeByMapping, deriveMetadata, type ImageChange, imageChange } from "../metadata/derive.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import { computeMapping, type Mapping, moveMapping } from "../pipeline/regions.js";
import { despiteDamage } from "./damage.js";
import { type BandPlan, checkBandsExist, planBands } from "./destination.js";
import { Orientation } from "./orientation.js";
import { contextFor, type ReadCall } from "./read-session.js";
import type { StoredImage } from "./stored-image.js";

/** Everything that a param decides about a read, before any pixel is decoded. */
export interface ReadPlan extends BandPlan {
  /** The image as listed, and the variant of it that is decoded. */
  readonly listed: StoredImage;
  readonly stored: StoredImage;
  readonly storedType: ImageTypeSpecifier;
  readonly orientation: Orientation;
  /** From the upright picture to the destination. */
  readonly mapping: Mapping;
}

/** Broken metadata never costs the pixels. */
function storedMetadata(call: ReadCall, { listed, stored }: Pick<ReadPlan, "listed" | "stored">, mayFree = false) {
  return despiteDamage(call, "metadata", () =>
    call.session.metadata(call, stored.readMetadata ? stored : listed, mayFree),
  );
}

async function planSource(call: ReadCall, listed: StoredImage, raw: boolean) {
  const { update, progress } = call.session.host.listeners;
  const isFollowed = !progress.isEmpty || Boolean(call.options.onProgress);
  const request = { param: call.options, raw, isWatched: !update.isEmpty, isFollowed };
  const stored = (await listed.variant?.(request, contextFor(call))) ?? listed;
  const storedType = await call.session.type(call, stored);
  const metadata = call.options.autoOrient ? await storedMetadata(call, { listed, stored }) : null;
  return { listed, stored, storedType, orientation: new Orientation(metadata?.standard.orientation ?? 1, stored) };
}

export async function planImage(call: ReadCall, listed: StoredImage): Promise<ReadPlan> {
  const { options } = call;
  const source = await planSource(call, listed, false);
  const mapping = computeMapping(options, source.orientation.uprightSize, options.destination);
  return { mapping, ...source, ...planBands(options, source.storedType) };
}

/** For a raster the offset only names the origin, and the other destination settings do not count. */
export async function planRaster(call: ReadCall, listed: StoredImage): Promise<ReadPlan> {
  const { sourceRegion, sourceSubsampling, sourceBands, destinationOffset } = call.options;
  const source = await planSource(call, listed, true);
  checkBandsExist("sourceBands", sourceBands, source.storedType.numBands);
  const from = sourceBands ?? allBands(source.storedType.numBands);
  const mapping = computeMapping({ sourceRegion, sourceSubsampling }, source.orientation.uprightSize);
  return {
    ...source,
    type: typeOfBands(source.storedType, from),
    bands: allBands(from.length),
    rearranged: Boolean(sourceBands),
    copy: copyBands(from),
    mapping: destinationOffset ? moveMapping(mapping, destinationOffset) : mapping,
  };
}

/** A new destination ends at the last column and row written. */
export const destinationSize = ({ destRegion }: Mapping): Dimension => ({
  width: destRegion.x + destRegion.width,
  height: destRegion.y + destRegion.height,
});

/** The steps from the listed image to the result: the codec's variant, the turn, and the param's own. */
export function changesOf({
  listed,
  stored,
  storedType,
  orientation,
  mapping,
  rearranged,
  type,
}: ReadPlan): ImageChange[] {
  const isScaled = !stored.readMetadata && (stored.width !== listed.width || stored.height !== listed.height);
  const scale = { x: listed.width / stored.width, y: listed.height / stored.height };
  const upright = orientation.uprightSize;
  return [
    isScaled ? imageChange(stored, { scale }) : null,
    orientation.value === 1 ? null : imageChange(upright, { orientation: orientation.value, altersPicture: true }),
    changeByMapping(upright, mapping, {
      rearranged,
      type: type === storedType || type.equals(storedType) ? null : type,
    }),
  ].filter((change) => change !== null);
}

/** The metadata of the result. */
export async function metadataFor(call: ReadCall, plan: ReadPlan, mayFree = false): Promise<IIOMetadata | null> {
  if (call.session.ignoreMetadata) return null;
  const metadata = await storedMetadata(call, plan, mayFree);
  if (!metadata) return null;
  const derive = (current: IIOMetadata | null, change: ImageChange) =>
    deriveMetadata(current, change, contextFor(call).warn);
  return changesOf(plan).reduce(derive, metadata);
}
