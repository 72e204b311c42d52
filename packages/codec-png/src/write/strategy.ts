import { DEFAULT_LEVEL, depthOf, MAX_LEVEL } from "@scanline/codec-support";

/** Residuals hold many short matches, which take long to sift for little gain. */
const RESIDUALS_DEPTH_SHARE = 1 / 3;
/** Unfiltered rows have matches that an estimate misses, and most where it finds them cheap already. */
const MAX_PREDICTED_SHARE = { ofBusyRows: 0.95, ofCheapRows: 0.7 };
const MAX_CHEAP_BITS = 0.7;
/** Runs are found much faster than matches, which up to the default level is worth this much in size. */
const MAX_RUNS_LOSS = 1.1;

/** How a band is encoded. */
export interface Strategy {
  /** Whether each row gets the filter that suits it, or None. */
  readonly predicts: boolean;
  /** What is sought: nothing, runs, or matches to this depth. */
  readonly seeks: "none" | "runs" | number;
}

/** The estimated bits per byte of a band: by matches without and with prediction, and by runs alone. */
export interface Estimates {
  readonly plain: number;
  readonly predicted: number;
  readonly predictedRuns: number;
}

export const levelFor = (compressionQuality: number | null | undefined): number =>
  compressionQuality == null ? DEFAULT_LEVEL : Math.round((1 - compressionQuality) * MAX_LEVEL);

/**
 * Text and flat colour repeat exactly, which prediction would hide. A photograph's residuals are noise, in which
 * matches are not worth seeking. Gradients want both.
 */
export function chooseStrategy(level: number, estimate: () => Estimates): Strategy {
  if (level === 0) return { predicts: false, seeks: "none" };
  const depth = depthOf(level);
  const { plain, predicted, predictedRuns } = estimate();
  const maxShare = plain > MAX_CHEAP_BITS ? MAX_PREDICTED_SHARE.ofBusyRows : MAX_PREDICTED_SHARE.ofCheapRows;
  if (Math.min(predicted, predictedRuns) >= plain * maxShare) return { predicts: false, seeks: depth };
  const runsSuffice = predictedRuns <= predicted * (level > DEFAULT_LEVEL ? 1 : MAX_RUNS_LOSS);
  return { predicts: true, seeks: runsSuffice ? "runs" : Math.ceil(depth * RESIDUALS_DEPTH_SHARE) };
}
