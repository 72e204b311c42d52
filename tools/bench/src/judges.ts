import { napiDecoder } from "./contestants/napi.js";
import type { Job } from "./jobs.js";
import { type Pixels, psnr } from "./pixels.js";
import type { Judge, Result } from "./race.js";
import { decodeWithSharp, fromSharp, toSharp } from "./sharp.js";

/** Two decoders of one lossy file differ by rounding and upsampling alone. jpeg-js and libheif do not smooth chroma. */
const MIN_DECODER_PSNR = { exact: 45, unsmoothed: 28 };
const MIN_ENCODER_PSNR = 24;
/** Two conversions differ by the losses of two encoders. Those average out in a reduced copy, and a wrong colour does not. */
const MIN_CONVERSION_PSNR = { full: 30, reduced: 44 };
const REDUCTION = 16;

/** Scanline's output beside the yardstick's, for one input. */
export interface Comparison {
  /** Its bytes over the yardstick's. */
  readonly size: number;
  /** For a write, its PSNR minus the yardstick's. For a conversion, the PSNR between the two. */
  readonly psnr: number;
}

/** Makes a job's judge, which may add to `comparisons`. */
export type JudgeFactory = (job: Job, comparisons: Comparison[]) => Judge;

export function checkAgreement(job: string, library: string, found: number, least: number): void {
  if (!(found >= least)) throw new Error(`${job}: the pixels of ${library} disagree (${found.toFixed(1)} dB)`);
}

const pixelsOf = ({ data, size }: Result): Pixels => ({ ...size!, data });

export const judgeRead: JudgeFactory = (job) => async (results) => {
  const [yardstick, expected] = [...results][1]!;
  for (const [library, result] of results) {
    const isExact = library === "scanline" && yardstick === "sharp";
    const least = job.isLossy ? MIN_DECODER_PSNR[isExact ? "exact" : "unsmoothed"] : Number.POSITIVE_INFINITY;
    checkAgreement(job.name, library, psnr(pixelsOf(result), pixelsOf(expected)), least);
  }
};

export const judgeWrite: JudgeFactory = (job, comparisons) => async (results, sample) => {
  const decode = results.has("sharp") ? decodeWithSharp : (file: Buffer) => napiDecoder(file, sample);
  const scores = [];
  for (const [library, { data }] of results) {
    const quality = psnr(await decode(data), sample.pixels!);
    checkAgreement(job.name, library, quality, job.isLossy ? MIN_ENCODER_PSNR : Number.POSITIVE_INFINITY);
    scores.push({ quality, length: data.length });
  }
  const [own, other] = [scores[0]!, scores[1]!];
  comparisons.push({ size: own.length / other.length, psnr: own.quality - other.quality });
};

const reduce = (pixels: Pixels) => fromSharp(toSharp(pixels).resize(Math.ceil(pixels.width / REDUCTION)));

export const judgeConversion: JudgeFactory = (job, comparisons) => async (results) => {
  const [own, other] = [results.get("scanline")!.data, results.get("sharp")!.data];
  const [ours, sharps] = [await decodeWithSharp(own), await decodeWithSharp(other)];
  const found = psnr(ours, sharps);
  checkAgreement(job.name, "scanline", found, MIN_CONVERSION_PSNR.full);
  checkAgreement(job.name, "scanline", psnr(await reduce(ours), await reduce(sharps)), MIN_CONVERSION_PSNR.reduced);
  comparisons.push({ size: own.length / other.length, psnr: found });
};
