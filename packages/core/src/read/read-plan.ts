import { colorOf, convertThen, type ImageColor, toSRGB, withoutDescription } from "../color/conversion.js";
import { descriptionOf } from "../color/description.js";
import type { Dimension } from "../geometry.js";
import { allBands, copyBands } from "../image/copy-pixels.js";
import { type ImageTypeSpecifier, typeOfBands } from "../image/image-type.js";
import { changeByMapping, deriveMetadata, type ImageChange, imageChange } from "../metadata/derive.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import { computeMapping, type Mapping, moveMapping } from "../pipeline/regions.js";
import { despiteDamage } from "./damage.js";
import { type BandPlan, checkBandsExist, planBands } from "./destination.js";
import { Orientation } from "./orientation.js";
import { contextFor, type ReadCall, variantRequest } from "./read-session.js";
import type { StoredImage } from "./stored-image.js";

/** Everything that a param decides about a read, before any pixel is decoded. */
export interface ReadPlan extends BandPlan {
  /** The image as the codec listed it. */
  readonly listed: StoredImage;
  /** The variant of it that is decoded, such as a scaled one. Often it is `listed` itself. */
  readonly stored: StoredImage;
  readonly storedType: ImageTypeSpecifier;
  readonly orientation: Orientation;
  /** From the upright picture to the destination. */
  readonly mapping: Mapping;
  /** Present when the read converts the colours to sRGB. */
  readonly color?: { readonly source: ImageColor | undefined };
}

/** Gives null and a warning for broken metadata, so that the pixels can still be read. */
function storedMetadata(call: ReadCall, { listed, stored }: Pick<ReadPlan, "listed" | "stored">, mayFree = false) {
  return despiteDamage(call, "metadata", () =>
    call.session.metadata(call, stored.readMetadata ? stored : listed, mayFree),
  );
}

async function planSource(call: ReadCall, listed: StoredImage, raw: boolean) {
  const request = variantRequest(call, raw);
  const stored = (await listed.variant?.(request, contextFor(call))) ?? listed;
  const storedType = await call.session.type(call, stored);
  const metadata = call.options.autoOrient ? await storedMetadata(call, { listed, stored }) : null;
  return { listed, stored, storedType, orientation: new Orientation(metadata?.standard.orientation ?? 1, stored) };
}

/** Plans the bands, by way of sRGB when the `color` option asks for it. */
async function planColors(call: ReadCall, source: Pick<ReadPlan, "listed" | "stored" | "storedType">) {
  const { options, session } = call;
  const { storedType } = source;
  if (!options.color) return planBands(options, storedType);
  const { warn } = contextFor(call);
  const description = descriptionOf(storedType, (await storedMetadata(call, source))?.standard);
  const color = await colorOf(session.host.registry(), storedType, description, warn);
  const conversion = await toSRGB(storedType, color, warn);
  if (!conversion) return planBands(options, storedType);
  const plan = planBands(options, conversion.type);
  const target = options.sourceBands || options.destinationBands ? null : plan.type;
  return { ...plan, copy: convertThen(conversion, target, plan.copy), color: { source: color } };
}

export async function planImage(call: ReadCall, listed: StoredImage): Promise<ReadPlan> {
  const { options } = call;
  const source = await planSource(call, listed, false);
  const mapping = computeMapping(options, source.orientation.uprightSize, options.destination);
  return { mapping, ...source, ...(await planColors(call, source)) };
}

/** For a raster, `destinationOffset` only sets `minX` and `minY`, and the other destination settings are ignored. */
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

/** The size of a destination that core creates: it ends at the last column and row that are written. */
export const destinationSize = ({ destRegion }: Mapping): Dimension => ({
  width: destRegion.x + destRegion.width,
  height: destRegion.y + destRegion.height,
});

/** The changes from the listed image to the result: the codec's scaling, the orientation, then the param's own. */
export function changesOf(plan: ReadPlan): ImageChange[] {
  const { listed, stored, storedType, orientation, mapping, rearranged, copiedBands, type, color } = plan;
  const isScaled = !stored.readMetadata && (stored.width !== listed.width || stored.height !== listed.height);
  const scale = { x: listed.width / stored.width, y: listed.height / stored.height };
  const upright = orientation.uprightSize;
  return [
    isScaled ? imageChange(stored, { scale }) : null,
    orientation.value === 1 ? null : imageChange(upright, { orientation: orientation.value, altersPicture: true }),
    changeByMapping(upright, mapping, {
      rearranged,
      bands: color ? undefined : copiedBands,
      type: !color && (type === storedType || type.equals(storedType)) ? null : type,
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
  return changesOf(plan).reduce(derive, plan.color ? withoutDescription(metadata, plan.color.source) : metadata);
}
