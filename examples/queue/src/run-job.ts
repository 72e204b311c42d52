import { createHash } from "node:crypto";
import { mkdir, rename, rm } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { convert } from "@scanline/cli";
import { IIOError } from "@scanline/core";
import { type Job, UnrecoverableError } from "bullmq";
import type { Conversion } from "./queue.js";

/**
 * A killed worker cannot remove its temporary file. So every attempt at an output works in the same folder beside it,
 * and whichever attempt ends removes the folder, with all that earlier ones left.
 */
export function stagingFolderOf(output: string): string {
  return join(dirname(output), `.staging-${createHash("sha1").update(basename(output)).digest("hex")}`);
}

/** Converts a job's file, and gives the warnings. Running it twice does no harm. */
export async function runJob({ data: { input, output, options } }: Job<Conversion>): Promise<string[]> {
  const folder = stagingFolderOf(output);
  const staged = join(folder, basename(output));
  const warnings: string[] = [];
  await mkdir(folder, { recursive: true });
  try {
    await convert(input, staged, { ...options, onWarning: ({ warning }) => warnings.push(warning) });
    await rename(staged, output);
    return warnings;
  } catch (error) {
    // A disk or a mount may recover, but a bad file stays bad.
    throw error instanceof IIOError && error.code !== "IO" ? new UnrecoverableError(error.message) : error;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
