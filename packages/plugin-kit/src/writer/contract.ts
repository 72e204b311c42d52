import { type Check, type Clauses, checksOf } from "../check.js";
import { expect } from "../expect.js";
import { interruptions } from "../interruptions.js";
import { anyImage } from "./any-image.js";
import { destinations } from "./destinations.js";
import { encoding } from "./encoding.js";
import { WriterCodec, type WriterContractOptions, WriterSubject } from "./subject.js";

const CLAUSES: Clauses<WriterSubject> = { ...encoding, ...interruptions, ...destinations };

/**
 * The checks that a writer must pass, on every sample and on images that the kit makes. What it writes is read back by
 * the plug-in's own reader, or by one in `plugins`.
 * @example
 * ```ts
 * for (const { name, run } of writerContract({ plugin, samples })) it(name, run);
 * ```
 */
export function writerContract(options: WriterContractOptions): Check[] {
  expect(options.samples.length > 0, "writerContract needs at least one sample");
  return [
    ...options.samples.flatMap((sample) =>
      checksOf(`writing ${sample.name}`, CLAUSES, () => WriterSubject.prepare(options, sample), options),
    ),
    ...checksOf("writing", anyImage, () => WriterCodec.prepare(options), options),
  ];
}
