import { type Curve, type Matrix, multiply, XYZ_TO_SRGB } from "../colorimetry.js";
import type { MatrixSpace } from "../space.js";
import { sRGBEncoder } from "./encoding.js";
import { simdTransform } from "./simd.js";
import type { Layout, Transform } from "./transform.js";

const tabulate = (curve: Curve, max: number): Float32Array =>
  new Float32Array(max + 1).map((_, sample) => curve(sample / max));

function grayTransform({ curves: [curve], toneMap }: MatrixSpace, { numAlphas, bitDepth }: Layout): Transform {
  const max = 2 ** bitDepth - 1;
  const encode = sRGBEncoder(max);
  const table = Uint16Array.from(tabulate(curve, max), (light) =>
    encode(light * (toneMap?.(light, light, light) ?? 1)),
  );
  const step = 1 + numAlphas;
  return (source, target, count) => {
    for (let i = 0; i < count * step; i += step) {
      target[i] = table[source[i]!]!;
      if (numAlphas) target[i + 1] = source[i + 1]!;
    }
  };
}

function rgbTransform({ curves, toneMap }: MatrixSpace, matrix: Matrix, { numAlphas, bitDepth }: Layout): Transform {
  const max = 2 ** bitDepth - 1;
  const encode = sRGBEncoder(max);
  const reds = tabulate(curves[0], max);
  const tableOf = (curve: Curve) => (curve === curves[0] ? reds : tabulate(curve, max));
  const [greens, blues] = [tableOf(curves[1]), tableOf(curves[2])];
  const [[rr, rg, rb], [gr, gg, gb], [br, bg, bb]] = matrix;
  const step = 3 + numAlphas;
  return (source, target, count) => {
    for (let i = 0; i < count * step; i += step) {
      const red = reds[source[i]!]!;
      const green = greens[source[i + 1]!]!;
      const blue = blues[source[i + 2]!]!;
      const gain = toneMap ? toneMap(red, green, blue) : 1;
      target[i] = encode(gain * (rr * red + gr * green + br * blue));
      target[i + 1] = encode(gain * (rg * red + gg * green + bg * blue));
      target[i + 2] = encode(gain * (rb * red + gb * green + bb * blue));
      if (numAlphas) target[i + 3] = source[i + 3]!;
    }
  };
}

/** Converts by curves and a matrix, and clips the colours that sRGB cannot show. */
export function matrixTransform(space: MatrixSpace, layout: Layout): Transform {
  if (layout.numColors === 1) return grayTransform(space, layout);
  const matrix = multiply(XYZ_TO_SRGB, space.colorants);
  if (layout.bitDepth === 8 && !space.toneMap) return simdTransform(space.curves, matrix, 3 + layout.numAlphas);
  return rgbTransform(space, matrix, layout);
}
