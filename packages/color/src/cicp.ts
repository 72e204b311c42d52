import type { Chromaticities, CICP } from "@scanline/core";
import { corrupt } from "@scanline/core/support";
import {
  type Curve,
  chromaticities,
  colorantsOf,
  D65,
  decodeSRGB,
  powerCurve,
  SRGB_CHROMATICITIES,
} from "./colorimetry.js";
import { decodeHLG, decodePQ, type ToneMap, toneMapHLG, toneMapPQ } from "./hdr.js";
import type { MatrixSpace } from "./space.js";

const ILLUMINANT_C = [0.31, 0.316] as const;
const SMPTE_170M = chromaticities(D65, [0.63, 0.34], [0.31, 0.595], [0.155, 0.07]);

/** ColourPrimaries, from table 2 of ITU-T H.273. Unspecified (2) is taken to be sRGB. */
const PRIMARIES: Readonly<Record<number, Chromaticities>> = {
  1: SRGB_CHROMATICITIES,
  2: SRGB_CHROMATICITIES,
  4: chromaticities(ILLUMINANT_C, [0.67, 0.33], [0.21, 0.71], [0.14, 0.08]),
  5: chromaticities(D65, [0.64, 0.33], [0.29, 0.6], [0.15, 0.06]),
  6: SMPTE_170M,
  7: SMPTE_170M,
  8: chromaticities(ILLUMINANT_C, [0.681, 0.319], [0.243, 0.692], [0.145, 0.049]),
  9: chromaticities(D65, [0.708, 0.292], [0.17, 0.797], [0.131, 0.046]),
  10: chromaticities([1 / 3, 1 / 3], [1, 0], [0, 1], [0, 0]),
  11: chromaticities([0.314, 0.351], [0.68, 0.32], [0.265, 0.69], [0.15, 0.06]),
  12: chromaticities(D65, [0.68, 0.32], [0.265, 0.69], [0.15, 0.06]),
  22: chromaticities(D65, [0.63, 0.34], [0.295, 0.605], [0.155, 0.077]),
};

/** The curve of BT.709 and its relatives is a camera's. Displays, and Chromium, show it by ITU-R BT.1886. */
const BT_1886 = powerCurve(2.4);

const logCurve =
  (decades: number): Curve =>
  (sample) =>
    sample > 0 ? 10 ** ((sample - 1) * decades) : 0;

/** TransferCharacteristics, from table 3 of ITU-T H.273. Unspecified (2) is taken to be sRGB. */
const CURVES: Readonly<Record<number, Curve>> = {
  1: BT_1886,
  2: decodeSRGB,
  4: powerCurve(2.2),
  5: powerCurve(2.8),
  6: BT_1886,
  7: (sample) => (sample < 0.0913 ? sample / 4 : ((sample + 0.1115) / 1.1115) ** (1 / 0.45)),
  8: powerCurve(1),
  9: logCurve(2),
  10: logCurve(2.5),
  11: BT_1886,
  12: BT_1886,
  13: decodeSRGB,
  14: BT_1886,
  15: BT_1886,
  16: decodePQ,
  17: (sample) => (sample ** 2.6 * 52.37) / 48,
  18: decodeHLG,
};

const TONE_MAPS: Readonly<Record<number, ToneMap>> = { 16: toneMapPQ, 18: toneMapHLG };

export const isHDR = ({ transfer }: CICP): boolean => transfer in TONE_MAPS;

export function spaceOfCICP({ primaries, transfer }: CICP): MatrixSpace {
  const [points, curve] = [PRIMARIES[primaries], CURVES[transfer]];
  if (!points) throw corrupt(`${primaries} names no colour primaries`);
  if (!curve) throw corrupt(`${transfer} names no transfer characteristics`);
  const colorants = colorantsOf(points);
  return { kind: "matrix", curves: [curve, curve, curve], colorants, toneMap: TONE_MAPS[transfer] };
}
