import type { Curve } from "./colorimetry.js";

// High dynamic range by ITU-R BT.2100. Light is counted in multiples of the reference white.

/** ITU-R BT.2408's reference white, and the peak that pictures are taken to be made for, in cd/m². */
const REFERENCE_WHITE = 203;
const PEAK_LUMINANCE = 1000;
const PQ_MAX_LUMINANCE = 10000;
const PEAK = PEAK_LUMINANCE / REFERENCE_WHITE;

/** The factor that brings a pixel's linear R, G and B into the range from 0 to 1. */
export type ToneMap = (red: number, green: number, blue: number) => number;

const PQ = { m1: 2610 / 16384, m2: 2523 / 32, c1: 3424 / 4096, c2: 2413 / 128, c3: 2392 / 128 };

export const decodePQ: Curve = (sample) => {
  const power = sample ** (1 / PQ.m2);
  const light = (Math.max(power - PQ.c1, 0) / (PQ.c2 - PQ.c3 * power)) ** (1 / PQ.m1);
  return (light * PQ_MAX_LUMINANCE) / REFERENCE_WHITE;
};

const HLG = { a: 0.17883277, b: 0.28466892, c: 0.55991073, systemGamma: 1.2 };

/** Gives the light of the scene, from 0 to 1. */
export const decodeHLG: Curve = (sample) =>
  sample <= 0.5 ? (sample * sample) / 3 : (Math.exp((sample - HLG.c) / HLG.a) + HLG.b) / 12;

// The tone curve is a straight line up to the reference white, which gets half of sRGB's light. From there a quadratic
// Bézier curve leaves with the same slope and ends at the peak. Chromium shows HDR on an ordinary display the same way.
const KNEE = 0.5;
const CONTROL = { x: 1.65, y: 1.65 * KNEE };

function gainFor(light: number): number {
  if (light <= 1) return KNEE;
  if (light >= PEAK) return 1 / light;
  const [a, halfB] = [1 - 2 * CONTROL.x + PEAK, CONTROL.x - 1];
  const t = (Math.sqrt(halfB * halfB + a * (light - 1)) - halfB) / a;
  return ((1 - t) * (1 - t) * KNEE + 2 * t * (1 - t) * CONTROL.y + t * t) / light;
}

/** The brightest band sets the factor for all three, which keeps the hue. */
export const toneMapPQ: ToneMap = (red, green, blue) => gainFor(Math.max(red, green, blue));

/** Turns scene light into display light first, by BT.2100's opto-optical transfer function. */
export const toneMapHLG: ToneMap = (red, green, blue) => {
  const luminance = 0.2627 * red + 0.678 * green + 0.0593 * blue;
  // In V8 this is much faster than the power operator.
  const toDisplay = PEAK * Math.exp(Math.log(luminance) * (HLG.systemGamma - 1));
  return toDisplay * gainFor(toDisplay * Math.max(red, green, blue));
};
