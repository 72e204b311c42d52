import { once } from "node:events";
import { Worker as Thread } from "node:worker_threads";
import { type Job, UnrecoverableError } from "bullmq";
import type { Outcome } from "./convert-thread.js";
import type { Conversion } from "./queue.js";
import { withStagedFile } from "./staging.js";

/**
 * BullMQ renews a job's lock from a timer on this thread. Some encoders, such as WebP's, run for a long time without
 * yielding, so on this thread they would let the lock expire.
 */
async function convertInThread(conversion: Conversion): Promise<string[]> {
  const thread = new Thread(new URL("convert-thread.js", import.meta.url), { workerData: conversion });
  const [outcome] = (await once(thread, "message")) as [Outcome];
  if ("warnings" in outcome) return outcome.warnings;
  throw outcome.isPermanent ? new UnrecoverableError(outcome.message) : new Error(outcome.message);
}

/** Converts a job's file, and returns the warnings. Running it twice does no harm. */
export function runJob({ data }: Job<Conversion>): Promise<string[]> {
  return withStagedFile(data.output, (staged) => convertInThread({ ...data, output: staged }));
}
