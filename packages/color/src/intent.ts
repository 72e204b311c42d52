/** How a profile maps colours that sRGB cannot show. `relative` is media-relative colorimetric. */
export type RenderingIntent = "perceptual" | "relative" | "saturation";

/** In the order of their numbers in ICC.1 section 7.2.15. */
export const INTENTS: readonly RenderingIntent[] = ["perceptual", "relative", "saturation"];
