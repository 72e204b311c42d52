#!/usr/bin/env node
import { Worker } from "bullmq";
import { type Conversion, connection, QUEUE_NAME } from "./queue.js";
import { runJob } from "./run-job.js";

/** How long a worker may be silent before its job goes to another. */
const lockDuration = Number(process.env.LOCK_MS ?? 30_000);

const worker = new Worker<Conversion, string[]>(QUEUE_NAME, runJob, {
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

// Closing lets the job in hand finish.
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => worker.close());
