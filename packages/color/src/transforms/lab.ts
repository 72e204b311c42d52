import { type ColorConversion, ImageTypeSpecifier } from "@scanline/core";
import { corrupt } from "@scanline/core/support";
import { adaptationToD50, multiply, XYZ_TO_SRGB } from "../colorimetry.js";
import { convertSamples, layoutOf } from "../pixels.js";
import type { LabSpace } from "../space.js";
import { sRGBEncoder } from "./encoding.js";
import type { Layout, Transform } from "./transform.js";

/** How samples from 0 to `max` give L*, a* and b*: each is `(sample ^ flip) * scale + offset`. */
function decodingOf(encoding: LabSpace["encoding"], max: number) {
  const [half, unit] = [(max + 1) / 2, 256 / (max + 1)];
  // RFC 2301 section 6.2.3: the default ranges of ITU-T T.42.
  if (encoding === "itulab") {
    const [aScale, bScale] = [170 / max, 200 / max];
    return { flip: 0, lScale: 100 / max, aScale, aOffset: -half * aScale, bScale, bOffset: -0.75 * half * bScale };
  }
  // Adobe's TIFF Technical Note 4: a* and b* are signed in CIELab. ICCLab adds 128 to them, and has white at 0xff00.
  const isSigned = encoding === "cielab";
  const lScale = isSigned ? 100 / max : (100 * unit) / 255;
  return { flip: isSigned ? half : 0, lScale, aScale: unit, aOffset: -128, bScale: unit, bOffset: -128 };
}

/** CIE 15: the inverse of the cube root with a linear foot. */
const expand = (value: number): number => (value > 6 / 29 ? value * value * value : (108 / 841) * (value - 4 / 29));

/** Colours are relative to the white point, which therefore becomes sRGB's white. */
function labTransform({ encoding, white }: LabSpace, { numColors, numAlphas, bitDepth }: Layout): Transform {
  const max = 2 ** bitDepth - 1;
  const encode = sRGBEncoder(max);
  const { flip, lScale, aScale, aOffset, bScale, bOffset } = decodingOf(encoding, max);
  const [[xr, xg, xb], [yr, yg, yb], [zr, zg, zb]] = multiply(XYZ_TO_SRGB, adaptationToD50(white));
  const [whiteX, , whiteZ] = white;
  const step = numColors + numAlphas;
  return (source, target, count) => {
    for (let i = 0; i < count * step; i += step) {
      if (numAlphas) target[i + numColors] = source[i + numColors]!;
      const lightness = (source[i]! * lScale + 16) / 116;
      const y = expand(lightness);
      if (numColors === 1) {
        target[i] = encode(y);
        continue;
      }
      const x = whiteX * expand(lightness + ((source[i + 1]! ^ flip) * aScale + aOffset) / 500);
      const z = whiteZ * expand(lightness - ((source[i + 2]! ^ flip) * bScale + bOffset) / 200);
      target[i] = encode(xr * x + yr * y + zr * z);
      target[i + 1] = encode(xg * x + yg * y + zg * z);
      target[i + 2] = encode(xb * x + yb * y + zb * z);
    }
  };
}

/** Converts L*, a* and b* to RGB, or L* alone to gray. */
export function labConversion(space: LabSpace, type: ImageTypeSpecifier): ColorConversion {
  if (type.sampleFormat !== "unsigned" || ![8, 16].includes(type.bitDepth)) throw corrupt(`Lab cannot be ${type}`);
  // The bands lie as those of gray or RGB do.
  const colorSpace = type.numColorBands < 3 ? "gray" : "rgb";
  const bands = new ImageTypeSpecifier({ ...type, colorSpace });
  const layout = layoutOf(bands);
  return convertSamples(bands, layout, labTransform(space, layout));
}
