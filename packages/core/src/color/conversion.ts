import { convertPixels } from "../image/convert.js";
import type { PixelCopier } from "../image/copy-pixels.js";
import { ImageTypeSpecifier } from "../image/image-type.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import type { CodecContext } from "../pipeline/context.js";
import { instantiate } from "../registry/lookup.js";
import type { IIORegistry } from "../registry/registry.js";
import { type ColorDescription, isSRGB, NO_DESCRIPTION } from "./description.js";
import type { ColorConversion, ColorPlan } from "./engine.js";

type Warn = CodecContext["warn"];

export const INSTALL_HINT = "install @scanline/color to convert the colours to sRGB";

/** The colour space of an image that is not in sRGB. */
export interface ImageColor {
  readonly description: ColorDescription;
  /** Undefined when the plug-in is missing. */
  readonly plan: ColorPlan | undefined;
}

/** Asks the colour plug-in about an image. For sRGB it gives undefined, and loads nothing. */
export async function colorOf(
  registry: IIORegistry,
  type: ImageTypeSpecifier,
  description: ColorDescription | undefined,
  warn: Warn,
): Promise<ImageColor | undefined> {
  if (!description || isSRGB(description)) return undefined;
  const [engine] = await instantiate(await registry.getServiceProviders("color"), (provider) => provider.load(), 1);
  return { description, plan: engine?.(type, description, warn) };
}

/** The conversion to sRGB, if any is needed and possible. Without a usable profile, CMYK converts as in `toRGBA8`. */
export async function toSRGB(from: ImageTypeSpecifier, color: ImageColor | undefined, warn: Warn) {
  if (color && !color.plan) warn("color-not-converted", `the image is not in sRGB and may look wrong: ${INSTALL_HINT}`);
  const conversion = await color?.plan?.toSRGB();
  if (conversion || from.colorSpace !== "cmyk") return conversion;
  const type = from.hasTransparency ? ImageTypeSpecifier.RGBA8 : ImageTypeSpecifier.RGB8;
  return { type, copy: convertPixels(from, type) };
}

/** A copy of `metadata` for pixels that were converted to sRGB. */
export function withoutDescription(metadata: IIOMetadata | null, color: ImageColor | undefined): IIOMetadata | null {
  const copy = metadata?.clone().mergeStandard(NO_DESCRIPTION) ?? null;
  if (copy) color?.plan?.markAsSRGB(copy);
  return copy;
}

/** Converts the colours and then runs `next`, unless that would only copy the pixels to a `target` of the same type. */
export function convertThen(
  { type, copy }: ColorConversion,
  target: ImageTypeSpecifier | null,
  next: PixelCopier,
): PixelCopier {
  if (target?.equals(type)) return copy;
  const { numBands } = type;
  let between = type.createSamples(0);
  return (from, fromIndex, fromStep, to, toIndex, toStep, count) => {
    if (between.length < count * numBands) between = type.createSamples(count);
    copy(from, fromIndex, fromStep, between, 0, numBands, count);
    next(between, 0, numBands, to, toIndex, toStep, count);
  };
}
