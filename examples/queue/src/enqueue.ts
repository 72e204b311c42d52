#!/usr/bin/env node
import { parse, resolve } from "node:path";
import { parseArgs } from "node:util";
import { Queue } from "bullmq";
import { type Conversion, connection, fail, QUEUE_NAME } from "./queue.js";

const USAGE = "Usage: enqueue.js --out-dir DIR --format F FILE...";

function parseFlags() {
  try {
    return parseArgs({
      options: { "out-dir": { type: "string" }, format: { type: "string" } },
      allowPositionals: true,
    });
  } catch {
    return fail(USAGE);
  }
}

function parseConversions(): Conversion[] {
  const { values, positionals } = parseFlags();
  const { "out-dir": outDir, format } = values;
  if (!outDir || !format || positionals.length === 0) fail(USAGE);
  const byOutput = new Map<string, Conversion>();
  for (const input of positionals) {
    const output = resolve(outDir, `${parse(input).name}.${format}`);
    if (byOutput.has(output)) fail(`Two files would be written to ${JSON.stringify(output)}`);
    byOutput.set(output, { input: resolve(input), output, options: { format } });
  }
  return [...byOutput.values()];
}

async function enqueue(conversions: Conversion[]): Promise<void> {
  const queue = new Queue<Conversion>(QUEUE_NAME, {
    connection,
    defaultJobOptions: { attempts: 3, backoff: { type: "exponential", delay: 1000 } },
  });
  // A worker waits for Redis to come back, but someone at a terminal wants to know.
  queue.on("error", ({ message }) => fail(`Cannot reach Redis: ${message}`, 1));
  await queue.addBulk(conversions.map((data) => ({ name: "convert", data }))).finally(() => queue.close());
  console.log(`queued ${conversions.length}`);
}

enqueue(parseConversions());
