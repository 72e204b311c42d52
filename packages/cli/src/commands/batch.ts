import type { ImageIOInstance } from "@scanline/core";
import { TerminalProgressBar } from "@scanline/event-adapters";
import { createFolder } from "../batch/folders.js";
import { findInputs } from "../batch/inputs.js";
import { planBatch, type Task } from "../batch/plan.js";
import { type PoolOptions, runOnPool } from "../batch/pool.js";
import { discoverImageIO, pluginRoots } from "../discovery.js";
import { describeWarning } from "../failure.js";
import { type ConvertFlags, toSettings } from "../flags.js";
import { requireFormat } from "../operands.js";
import { complain, countOf, print } from "../terminal.js";

export interface BatchFlags extends ConvertFlags {
  readonly format: string;
  readonly outDir: string;
  readonly jobs?: number;
  readonly skipExisting?: boolean;
}

/** The format as it was typed when that is one of its suffixes, so that `jpg` and `jpeg` each give their own. */
async function suffixFor(io: ImageIOInstance, format: string, asTyped: string): Promise<string> {
  const suffixes = (await io.createImageWriter(format)).getOriginatingProvider()?.getFileSuffixes() ?? [];
  const typed = asTyped.toLowerCase();
  return suffixes.includes(typed) ? typed : (suffixes[0] ?? typed);
}

/** Gives the number of files that were converted. */
async function convertAll(tasks: readonly Task[], options: PoolOptions): Promise<number> {
  using bar = new TerminalProgressBar(process.stderr, { max: tasks.length });
  bar.value = 0;
  let numConverted = 0;
  await runOnPool(tasks, options, ({ input }, { warnings, failure }) => {
    for (const warning of warnings) complain(describeWarning(input, warning), bar);
    if (failure) complain(failure, bar);
    else numConverted++;
    bar.label = input;
    bar.value++;
  });
  return numConverted;
}

export async function runBatch(operands: string[], flags: BatchFlags, signal: AbortSignal): Promise<boolean> {
  const { outDir, jobs, skipExisting = false } = flags;
  const roots = pluginRoots();
  const io = await discoverImageIO(roots);
  // `--skip-existing` trusts the outputs that it finds, so each must be on the disk before it has its name.
  const settings = { ...(await toSettings(flags, io)), sync: true };
  const suffix = await suffixFor(io, await requireFormat(null, { ...settings, io }), flags.format);
  const found = await findInputs(operands, { outDir, suffixes: await io.getReaderFileSuffixes(), signal });
  const { tasks, refusals, numSkipped } = planBatch(found.inputs, { outDir, suffix, skipExisting });
  const failures = [...found.failures, ...refusals];
  for (const failure of failures) complain(failure);
  // A folder that cannot be made is one error, not one for each file.
  if (tasks.length > 0) createFolder(outDir);
  const numConverted = await convertAll(tasks, { roots, io, settings, jobs, signal });

  const numFailed = failures.length + tasks.length - numConverted;
  const ignored = found.numIgnored > 0 ? `; ignored ${countOf(found.numIgnored, "file")} with no image suffix` : "";
  await print([`${numConverted} converted, ${numSkipped} skipped, ${numFailed} failed${ignored}`]);
  return numFailed === 0;
}
