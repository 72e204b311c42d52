import type { SampleArray } from "@scanline/core";
import type { Workspace } from "@scanline/core/support";
import type { Columns, Job } from "./job.js";
import type { Kernels } from "./kernels.js";
import type { SourceRows } from "./source-rows.js";

/** What a pass gives its arithmetic. */
export interface PassLayout {
  readonly job: Job;
  readonly workspace: Workspace<Kernels>;
  /** The columns of the result, and those of the source that they need. */
  readonly columns: Columns;
  readonly sourceColumns: Columns;
  /** The samples in a band of the source. */
  readonly bandLength: number;
  /** Allocates in the workspace, within the limits. It empties every view of the workspace. */
  allocate(numBytes: number): number;
}

/**
 * The steps of a filter that depend on how samples are represented. The vertical pass works on lines, each of which
 * holds `rowsPerLine` source rows.
 */
export interface Arithmetic {
  readonly rowsPerLine: number;
  /** The size of a line, and of a row of partial sums. */
  readonly lineBytes: number;
  /** Called once, after the last allocation. Gives the array that bands of the source are pulled into. */
  start(): SampleArray;
  /** Makes a line of the source rows from `y` on. */
  loadLine(rows: SourceRows, y: number, line: number): void;
  /** Turns the weights of some source rows into the form that `setTap` takes, in place. */
  prepareWeights(weights: Float64Array): void;
  /** Stores the weights of one line, which start at `index`. */
  setTap(address: number, weights: Float64Array, index: number): void;
  /** Adds weighted lines to the sums at `partial`, or to nothing when that is 0, and stores the new sums. */
  accumulate(taps: number, numTaps: number, partial: number, sums: number): void;
  /** Adds the last lines likewise, filters the row across, and stores it in `target` from `index` on. */
  finishRow(taps: number, numTaps: number, partial: number, target: SampleArray, index: number): void;
}

/** Sets each column's first source column in `starts`, and hands its `numTaps` weights to `store`. */
export function weighColumns(
  { job: { across }, columns, sourceColumns }: PassLayout,
  starts: Uint32Array,
  numTaps: number,
  store: (weights: Float64Array, x: number) => void,
): void {
  const weights = new Float64Array(numTaps);
  for (let i = 0; i < columns.width; i++) {
    const start = across.start(columns.x + i);
    starts[i] = start - sourceColumns.x;
    across.weigh(columns.x + i, start, weights);
    store(weights, i);
  }
}
