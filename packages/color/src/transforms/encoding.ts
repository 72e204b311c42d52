import { clamp, encodeSRGB } from "../colorimetry.js";

/** With this many steps, interpolation is off by less than one 16-bit level. */
const NUM_STEPS = 1 << 14;

let table: Float32Array | undefined;

/** Makes a function from linear light to an sRGB sample between 0 and `max`. Storing it in an integer array rounds it. */
export function sRGBEncoder(max: number): (light: number) => number {
  table ??= new Float32Array(NUM_STEPS + 2).map((_, step) => encodeSRGB(Math.min(1, step / NUM_STEPS)));
  const samples = table;
  return (light) => {
    const position = clamp(light) * NUM_STEPS;
    const step = position | 0;
    return (samples[step]! + (samples[step + 1]! - samples[step]!) * (position - step)) * max + 0.5;
  };
}
