import type { DeflateOptions } from "@scanline/deflate";

const MAX_LEVEL = 9;
const DEFAULT_LEVEL = 6;
/** Residuals hold many short matches, which higher levels take several times as long to sift, for a few percent. */
const DEFAULT_RESIDUALS_LEVEL = 4;
/** Unfiltered rows have matches that an estimate misses, so prediction must promise clearly more. */
const MIN_PREDICTION_GAIN = 0.93;
/** Runs are found much faster than matches, which up to the default level is worth this much in size. */
const MAX_RUNS_LOSS = 1.15;

/** How a band is encoded. */
export interface Strategy extends DeflateOptions {
  /** Whether each row gets the filter that suits it, or None. */
  readonly predicts: boolean;
}

/** The estimated size of a band, with or without prediction, by matches or by runs alone. */
export type Estimate = (predicts: boolean, runsOnly: boolean) => number;

/**
 * Text and flat colour repeat exactly, which prediction would hide. A photograph's residuals are noise, in which
 * matches are not worth seeking. Gradients want both.
 */
export function chooseStrategy(estimate: Estimate, compressionQuality: number | null | undefined): Strategy {
  const level = compressionQuality == null ? DEFAULT_LEVEL : Math.round((1 - compressionQuality) * MAX_LEVEL);
  if (level === 0) return { predicts: false, level };
  const [byRuns, byMatches] = [estimate(true, true), estimate(true, false)];
  if (Math.min(byRuns, byMatches) >= estimate(false, false) * MIN_PREDICTION_GAIN) return { predicts: false, level };
  if (byRuns <= byMatches * (level > DEFAULT_LEVEL ? 1 : MAX_RUNS_LOSS))
    return { predicts: true, level, strategy: "rle" };
  return { predicts: true, level: compressionQuality == null ? DEFAULT_RESIDUALS_LEVEL : level };
}
