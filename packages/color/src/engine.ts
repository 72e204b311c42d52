import { type ColorConversion, type ColorEngine, ImageTypeSpecifier } from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import { markAsSRGB } from "@scanline/exif";
import type { RenderingIntent } from "./intent.js";
import { convertPalette, convertSamples, layoutOf } from "./pixels.js";
import { needsDeepSamples, type Space, spaceOf } from "./space.js";
import { labConversion } from "./transforms/lab.js";
import { matrixTransform } from "./transforms/matrix.js";
import type { Layout, Transform } from "./transforms/transform.js";

async function transformFor(space: Exclude<Space, { kind: "lab" }>, layout: Layout, intent: RenderingIntent) {
  if (space.kind === "matrix") return matrixTransform(space, layout);
  const { tableTransform } = await import("./lcms/transforms.js");
  return tableTransform(space.profile, layout, intent);
}

async function conversionFor(space: Space, type: ImageTypeSpecifier, intent: RenderingIntent) {
  if (space.kind === "lab") return labConversion(space, type);
  // Black and white stay black and white, and a fax stays at one bit.
  if (type.colorSpace === "gray" && type.bitDepth === 1) return null;
  const layout = layoutOf(type.palette ? ImageTypeSpecifier.RGBA8 : type);
  const transform: Transform = await transformFor(space, layout, intent);
  return type.palette ? convertPalette(type, transform) : convertSamples(type, layout, transform);
}

export function createEngine(intent: RenderingIntent): ColorEngine {
  return (type, description, warn) => {
    const warnOfBrokenProfile = (error: unknown): null => {
      if (!isDamage(error)) throw error;
      warn("broken-profile", "the colour description cannot be used, so the colours are not converted: {reason}", {
        reason: error.reason,
      });
      return null;
    };
    let space: Space | null;
    try {
      space = spaceOf(description, type);
    } catch (error) {
      space = warnOfBrokenProfile(error);
    }
    let conversion: Promise<ColorConversion | null> | undefined;
    return {
      needsDeepSamples: space !== null && needsDeepSamples(space),
      async toSRGB() {
        if (!space) return null;
        conversion ??= conversionFor(space, type, intent).catch(warnOfBrokenProfile);
        const result = await conversion;
        if (result && (type.bitDepth > 16 || type.sampleFormat === "float")) {
          warn("depth-reduced", `${type} was reduced to ${result.type}`);
        }
        return result;
      },
      markAsSRGB,
    };
  };
}

export const colorEngine: ColorEngine = /* @__PURE__ */ createEngine("perceptual");
