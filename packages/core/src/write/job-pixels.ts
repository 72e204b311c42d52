import {
  colorOf,
  convertThen,
  type ImageColor,
  INSTALL_HINT,
  toSRGB,
  withoutDescription,
} from "../color/conversion.js";
import { type ColorDescription, descriptionOf, fits, profileFits } from "../color/description.js";
import { unsupported } from "../errors.js";
import { convertPixels } from "../image/convert.js";
import type { ImageTypeSpecifier } from "../image/image-type.js";
import { deriveMetadata, imageChange } from "../metadata/derive.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import type { WriteCapabilities } from "../param/capabilities.js";
import type { CodecContext } from "../pipeline/context.js";
import { warnOfConversion } from "./losses.js";
import { convertRows, type RowSource } from "./row-source.js";
import type { WriteCall } from "./write-call.js";
import type { WriteSource } from "./write-source.js";

// A write keeps the look: the file gets the colour description, or else the pixels are converted to sRGB.

type Warn = CodecContext["warn"];

/** The pixels that a writer gets, and the metadata that is true of them. */
export interface JobPixels {
  readonly rows: RowSource;
  readonly metadata: IIOMetadata | null;
  /** Present while the pixels are not in sRGB. */
  readonly color?: ImageColor | undefined;
  /** Whether the colours were converted. Thumbnails were not, so they no longer match. */
  readonly isRecolored?: boolean;
}

/** Whether the file will hold the description, and the format's viewers will honour it. */
function isCarried(description: ColorDescription, { rows, metadata }: JobPixels, capabilities: WriteCapabilities) {
  // A writer that declares no fields and has no metadata format of its own is taken to store nothing.
  const isStored = (field: keyof ColorDescription) =>
    metadata?.standard[field] && (capabilities.metadata?.includes(field) ?? metadata.format.name !== "standard");
  const isHonored = capabilities.profileColorSpaces?.includes(rows.type.colorSpace) ?? true;
  return isHonored && (Object.keys(description) as (keyof ColorDescription)[]).every(isStored);
}

const withRows = (rows: RowSource, metadata: IIOMetadata | null, warn: Warn): JobPixels => ({
  rows,
  metadata: deriveMetadata(metadata, imageChange(rows, { type: rows.type }), warn),
});

/** Converts the pixels to sRGB if the `color` option asks for it, or if the file cannot say what they mean. */
export async function keepLook(call: WriteCall, source: WriteSource, given: JobPixels, warn: Warn): Promise<JobPixels> {
  const { host, operation, options } = call;
  const { rows } = given;
  const { type } = rows;
  let { metadata } = given;
  const profile = metadata?.standard.iccProfile;
  if (profile && !profileFits(profile, type)) metadata = withRows(rows, metadata, warn).metadata;
  // Metadata that leaves out the image's own description does not change what its samples mean.
  const description =
    descriptionOf(type, source.metadata?.standard) ?? descriptionOf(type, source.image.metadata?.standard);
  const color = await colorOf(host.registry(), type, description, warn);
  if (!options.color && (!color || isCarried(color.description, { rows, metadata }, host.capabilities))) {
    return { rows, metadata, color };
  }
  const conversion = await toSRGB(type, color, warn);
  if (!conversion) return { rows, metadata, color };
  const recolored = convertRows(rows, conversion.type, operation, () => conversion.copy);
  return { ...withRows(recolored, withoutDescription(metadata, color), warn), isRecolored: true };
}

/** Converts to the type that a writer asks for, by way of sRGB when the colour description does not suit that type. */
export function convertType({ operation }: WriteCall, pixels: JobPixels, target: ImageTypeSpecifier, warn: Warn) {
  const { rows, metadata, color, isRecolored } = pixels;
  const { type } = rows;
  const plan = color?.plan;
  const description = color?.description ?? descriptionOf(type, metadata?.standard) ?? {};
  if (description.lab && !plan) throw unsupported(`Lab cannot be converted to ${target}: ${INSTALL_HINT}`);
  const wouldBand = plan?.needsDeepSamples && type.bitDepth > 8 && target.bitDepth <= 8;
  const isLost = wouldBand || !fits(description, target);
  // Making the copier here lets `as` throw for a conversion that core cannot do.
  const direct = isLost && plan ? undefined : convertPixels(type, target);
  const converted = convertRows(rows, target, operation, async () => {
    const conversion = !direct && (await plan!.toSRGB());
    if (conversion) return convertThen(conversion, target, convertPixels(conversion.type, target));
    return direct ?? convertPixels(type, target);
  });
  warnOfConversion(type, target, warn);
  if (!isLost) return { ...pixels, ...withRows(converted, metadata, warn) };
  if (color && !plan) warn("profile-dropped", `the ICC profile does not describe ${target}: ${INSTALL_HINT}`);
  return { ...withRows(converted, withoutDescription(metadata, color), warn), isRecolored: isRecolored || !direct };
}
