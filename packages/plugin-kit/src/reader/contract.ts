import { type Check, type Clauses, checksOf } from "../check.js";
import { expect } from "../expect.js";
import { interruptions } from "../interruptions.js";
import { damage } from "./damage.js";
import { decoding } from "./decoding.js";
import { events } from "./events.js";
import { limits } from "./limits.js";
import { params } from "./params.js";
import { regions } from "./regions.js";
import { sources } from "./sources.js";
import { type ReaderContractOptions, ReaderSubject } from "./subject.js";

const CLAUSES: Clauses<ReaderSubject> = {
  ...decoding,
  ...params,
  ...events,
  ...interruptions,
  ...sources,
  ...regions,
  ...damage,
  ...limits,
};

/**
 * The checks that a reader must pass, each on every sample.
 * @example
 * ```ts
 * for (const { name, run } of readerContract({ plugin, samples })) it(name, run);
 * ```
 */
export function readerContract(options: ReaderContractOptions): Check[] {
  expect(options.samples.length > 0, "readerContract needs at least one sample");
  return options.samples.flatMap((sample) =>
    checksOf(`reading ${sample.name}`, CLAUSES, () => ReaderSubject.prepare(options, sample), options),
  );
}
