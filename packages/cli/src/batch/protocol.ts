import type { ConvertSettings } from "../flags.js";

/** What every worker is told at its start. */
export interface WorkerSetup {
  readonly roots: readonly string[];
  readonly settings: ConvertSettings;
  /** The name of a `BroadcastChannel`, on which any message cancels the work. */
  readonly cancelChannel: string;
}

/** How a task went. */
export interface Outcome {
  readonly warnings: readonly string[];
  /** A line that names the input and the cause. */
  readonly failure?: string;
}
