import { type EncodeJob, IIOError, ImageTypeSpecifier } from "@scanline/core";
import { type JPEGColorModel, RGB_IDS } from "../color-model.js";
import { createFrame, type Frame, LAST_COEFFICIENT, MAX_COMPONENTS, PRECISION, type Scan } from "../frame.js";
import { LUMA_FACTORS } from "../options.js";
import type { WriteSettings } from "./settings.js";

const MAX_DIMENSION = 0xffff;
export const LIBJPEG_MAX_DIMENSION = 65_500;
const FULL_SIZE = { h: 1, v: 1 };

/** The type that pixels are converted to, and what the file's components then are. */
export function chooseModel(
  type: ImageTypeSpecifier,
  { bare, colorTransform }: WriteSettings,
): { type: ImageTypeSpecifier; model: JPEGColorModel } {
  const isBytes = type.sampleFormat === "unsigned" && type.bitsPerSample.every((bits) => bits === PRECISION);
  const isPlain = isBytes && !type.palette && type.numBands <= MAX_COMPONENTS;
  if (isPlain && bare && !colorTransform) return { type, model: "raw" };
  if (isPlain && type.colorSpace === "cmyk") return { type, model: bare ? "raw" : "cmyk" };
  if (type.colorSpace === "gray") return { type: ImageTypeSpecifier.GRAY8, model: "gray" };
  return { type: ImageTypeSpecifier.RGB8, model: colorTransform ? "ycbcr" : "rgb" };
}

export function checkSize({ width, height, warn }: EncodeJob): void {
  const side = Math.max(width, height);
  if (side > MAX_DIMENSION) {
    throw new IIOError("UNSUPPORTED", `an image can be at most ${MAX_DIMENSION} pixels a side, not ${width}x${height}`);
  }
  if (side <= LIBJPEG_MAX_DIMENSION) return;
  const message = "a side of {side} pixels is valid JPEG, but libjpeg, and so most viewers, refuse more than {max}";
  warn("size-unsupported", message, { side, max: LIBJPEG_MAX_DIMENSION });
}

export function planFrame(job: EncodeJob, model: JPEGColorModel, { chromaSubsampling }: WriteSettings): Frame {
  const { type, param } = job;
  const isRgb = type.numBands === 3 && model !== "ycbcr";
  const components = Array.from({ length: type.numBands }, (_, index) => ({
    id: isRgb ? RGB_IDS[index]! : index + 1,
    ...(model === "ycbcr" && index === 0 ? LUMA_FACTORS[chromaSubsampling] : FULL_SIZE),
    quantizationTable: model === "ycbcr" && index > 0 ? 1 : 0,
  }));
  return createFrame(job, Boolean(param.progressive), components);
}

/** A coarse picture first, then the detail of the luminance before that of the chrominance. */
export function planScans(frame: Frame): Scan[] {
  const all = frame.components.map(({ quantizationTable: id }, index) => ({ index, dcTable: id, acTable: id }));
  if (!frame.isProgressive) return [{ components: all, first: 0, last: LAST_COEFFICIENT, high: 0, low: 0 }];
  const [luma, chroma] = [all.filter(({ acTable }) => acTable === 0), all.filter(({ acTable }) => acTable === 1)];
  const each = (components: typeof all, first: number, last: number, high: number, low: number) =>
    components.map((component) => ({ components: [component], first, last, high, low }));
  return [
    { components: all, first: 0, last: 0, high: 0, low: 1 },
    ...each(luma, 1, 5, 0, 2),
    ...each(chroma, 1, LAST_COEFFICIENT, 0, 1),
    ...each(luma, 6, LAST_COEFFICIENT, 0, 2),
    ...each(luma, 1, LAST_COEFFICIENT, 2, 1),
    { components: all, first: 0, last: 0, high: 1, low: 0 },
    ...each([...chroma, ...luma], 1, LAST_COEFFICIENT, 1, 0),
  ];
}
