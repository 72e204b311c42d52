import type { ImageIOInstance } from "@scanline/core";
import type { Mutator } from "./mutators/bytes.js";

/** How to fuzz one format. */
export interface Target {
  /** Changes a file and keeps its framing whole. */
  readonly mutate: Mutator;
  /**
   * Small valid files with features that `writtenSeeds` does not reach. They must be the same on every run.
   * A format without a writer needs some.
   */
  seeds?(io: ImageIOInstance): Promise<Uint8Array[]> | Uint8Array[];
  /** The codecs that read the cases, in place of all of ours. */
  createIO?(): ImageIOInstance;
  /** The formats whose writers and public files give seeds. Default: the one that the target is named after. */
  readonly formats?: readonly string[];
  /** The largest of other programs' files to take as a seed, for a format that is slow to decode. Default: 24,000. */
  readonly maxSeedBytes?: number;
}
