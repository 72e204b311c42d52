#!/usr/bin/env node
import { Worker } from "bullmq";
import { type Conversion, connection, QUEUE_NAME } from "./queue.js";
import { runJob } from "./run-job.js";

/** How long a worker may be silent before its job goes to another. */
const lockDuration = Number(process.env.LOCK_MS ?? 30_000);

/** How long to wait for Redis to record the last result. It may be down, and BullMQ would wait for it for ever. */
const SHUTDOWN_MS = 3000;

let currentJob: Promise<string[]> | undefined;
const processJob: typeof runJob = (...args) => {
  currentJob = runJob(...args);
  return currentJob;
};

const worker = new Worker<Conversion, string[]>(QUEUE_NAME, processJob, {
  connection,
  lockDuration,
  stalledInterval: lockDuration,
  maxStalledCount: 3,
});

// JSON keeps a file's name, and what an error quotes from the file, on one line.
const log = (event: string, details: object) => console.log(JSON.stringify({ event, ...details }));

worker.on("active", ({ data }) => log("started", { input: data.input }));
worker.on("completed", ({ data }, warnings) => log("converted", { input: data.input, warnings }));
worker.on("failed", (job, { message }) => log("failed", { input: job?.data.input, message }));
worker.on("error", ({ message }) => log("error", { message }));

async function finishAndEnd(): Promise<void> {
  void worker.close();
  await currentJob?.catch(() => {});
  setTimeout(() => process.exit(), SHUTDOWN_MS).unref();
}

for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, finishAndEnd);
