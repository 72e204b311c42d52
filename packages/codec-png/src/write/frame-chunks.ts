import type { Dimension, FramePlacement } from "@scanline/core";
import { encodeChunk } from "../chunk.js";
import { BLENDS, DISPOSALS, encodeIntegers, encodeRecord, fcTL, SEQUENCE_BYTES } from "../records.js";

const MAX_DELAY_TERM = 0xffff;
/** In order of preference; 60,000 is exact for the usual frame rates. */
const DELAY_DENOMINATORS = [1000, 60_000, 100, 10, 1];

function delayFraction(delayMs: number) {
  const fractions = DELAY_DENOMINATORS.map((delayDenominator) => {
    const delayNumerator = Math.min(MAX_DELAY_TERM, Math.round((delayMs * delayDenominator) / 1000));
    return { delayNumerator, delayDenominator, error: Math.abs((1000 * delayNumerator) / delayDenominator - delayMs) };
  });
  return fractions.reduce((best, fraction) => (fraction.error < best.error ? fraction : best));
}

export function encodeControl(
  sequenceNumber: number,
  { width, height }: Dimension,
  placement: FramePlacement,
  delayMs: number,
): Uint8Array {
  const { x, y, disposal, blend } = placement;
  const ops = { disposeOp: DISPOSALS.indexOf(disposal), blendOp: BLENDS.indexOf(blend) };
  return encodeChunk(
    "fcTL",
    encodeRecord(fcTL, { sequenceNumber, width, height, x, y, ...delayFraction(delayMs), ...ops }),
  );
}

export const encodeFrameData = (sequenceNumber: number, data: Uint8Array): Uint8Array =>
  encodeChunk("fdAT", encodeIntegers([sequenceNumber], SEQUENCE_BYTES), data);
