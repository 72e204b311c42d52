import { grayRamp } from "@scanline/codec-support";
import { IIOError, ImageTypeSpecifier } from "@scanline/core";
import { type BitField, fieldsFor, typeOfFields } from "./bit-fields.js";
import type { Settings } from "./options.js";

/** How an image is going to be stored. */
export interface Layout {
  /** What its pixels must be converted to. */
  readonly type: ImageTypeSpecifier;
  readonly bitsPerPixel: number;
  /** Of R, G, B and perhaps A; none for indices. */
  readonly fields: readonly BitField[];
  /** R, G, B, A for each index; empty for direct colour. */
  readonly palette: Uint8Array;
}

const INDEX_DEPTHS = [1, 4, 8];
const NO_PALETTE = new Uint8Array(0);
const BLACK = Uint8Array.of(0, 0, 0, 255);

/** Picks the layout by the rules in the README. */
export function chooseLayout(type: ImageTypeSpecifier, { bitsPerPixel, isRle }: Settings): Layout {
  if (bitsPerPixel && bitsPerPixel > 8) return directLayout(type, bitsPerPixel);
  const indexed = indexedLayout(type, bitsPerPixel, isRle ? 4 : 1);
  if (indexed) return indexed;
  if (!bitsPerPixel && !isRle) return directLayout(type, fitsWord(type) ? 16 : type.hasTransparency ? 32 : 24);
  const what = bitsPerPixel ? `a ${bitsPerPixel}-bit file` : "RLE";
  const reason = `${what} needs an opaque image that is gray or has up to ${2 ** (bitsPerPixel ?? 8)} palette entries`;
  throw new IIOError("UNSUPPORTED", `${reason}, not ${type}`);
}

function indexedLayout(type: ImageTypeSpecifier, wanted: number | undefined, least: number): Layout | null {
  if (type.hasTransparency) return null;
  const depthFor = (bits: number) => wanted ?? INDEX_DEPTHS.find((depth) => depth >= Math.max(bits, least)) ?? 8;
  const bitsPerPixel = depthFor(type.bitDepth);
  if (type.colorSpace === "gray") {
    const bitsPerSample = Math.min(type.bitDepth, bitsPerPixel);
    const gray = new ImageTypeSpecifier({ colorSpace: "gray", bitsPerSample });
    return { type: gray, bitsPerPixel, fields: [], palette: grayRamp(bitsPerSample) };
  }
  if (!type.palette || type.bytesPerPixel > 1) return null;
  const palette = type.palette.subarray(0, 4 * 2 ** type.bitDepth);
  if (palette.length / 4 > 2 ** bitsPerPixel) return null;
  return { type, bitsPerPixel, fields: [], palette: palette.length > 0 ? palette : BLACK };
}

/** Whether a type's own depths make a 16-bit pixel. */
function fitsWord(type: ImageTypeSpecifier): boolean {
  const isPlain = type.colorSpace === "rgb" && !type.colorKey && type.numBands === (type.alpha === "none" ? 3 : 4);
  return isPlain && type.bitDepth <= 8 && type.bitsPerSample.reduce((sum, bits) => sum + bits) <= 16;
}

function directLayout(type: ImageTypeSpecifier, bitsPerPixel: number): Layout {
  const wordDepths = fitsWord(type) ? type.bitsPerSample : type.hasTransparency ? [4, 4, 4, 4] : [5, 6, 5];
  const fields = fieldsFor(bitsPerPixel === 16 ? wordDepths : new Array(bitsPerPixel / 8).fill(8));
  return { type: typeOfFields(fields), bitsPerPixel, fields, palette: NO_PALETTE };
}
