import type { PixelCopier } from "../image/copy-pixels.js";
import type { ImageTypeSpecifier } from "../image/image-type.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import type { CodecContext } from "../pipeline/context.js";
import type { ColorDescription } from "./description.js";

/** Converts the pixels of one image to sRGB. */
export interface ColorConversion {
  /** The type of the converted pixels: gray, RGB or a palette. */
  readonly type: ImageTypeSpecifier;
  readonly copy: PixelCopier;
}

/** What a colour engine can do for one image. */
export interface ColorPlan {
  /** Whether 8-bit samples would show bands in the image's own colour space. */
  readonly needsDeepSamples: boolean;
  /** Prepares the conversion. Gives null when the samples stay as they are, as they do when the profile is broken. */
  toSRGB(): Promise<ColorConversion | null>;
  /** Changes `metadata` so that Exif and XMP say that the pixels are sRGB. Core removes the colour description. */
  markAsSRGB(metadata: IIOMetadata): void;
}

/**
 * What a `color` provider exports. Core calls it for each image that is read with `color` or written, unless the image
 * is in sRGB. The conversion may never be needed, so costly work belongs in {@link ColorPlan.toSRGB}.
 */
export type ColorEngine = (
  type: ImageTypeSpecifier,
  description: ColorDescription,
  warn: CodecContext["warn"],
) => ColorPlan;
