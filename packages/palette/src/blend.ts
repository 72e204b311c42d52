// Colours are compared as they look over mid gray, with their alpha as a fourth coordinate. Distance there is close to
// the mean error over a black and a white page, so the colour of a faint pixel counts for little. Opaque colours stay
// as they are.

export const OPAQUE = 255;
export const ALPHA = 3;
const MID_GRAY = 128;

export const blendSample = (sample: number, alpha: number): number => MID_GRAY + ((sample - MID_GRAY) * alpha) / OPAQUE;

export const unblendSample = (blended: number, alpha: number): number =>
  Math.max(0, Math.min(OPAQUE, MID_GRAY + ((blended - MID_GRAY) * OPAQUE) / alpha));

/** Blends RGBA pixels in place. */
export function blendPixels(rgba: Uint8Array): Uint8Array {
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = rgba[at + ALPHA]!;
    if (alpha === OPAQUE) continue;
    for (let band = 0; band < ALPHA; band++) rgba[at + band] = blendSample(rgba[at + band]!, alpha) + 0.5;
  }
  return rgba;
}
