import type { ConvertOptions } from "@scanline/cli";
import type { ConnectionOptions } from "bullmq";

export const QUEUE_NAME = "scanline";

/** A job's data. The paths are absolute, on storage that every worker mounts in the same place. */
export interface Conversion {
  readonly input: string;
  readonly output: string;
  readonly options: Omit<ConvertOptions, "signal" | "onProgress" | "onWarning">;
}

export function fail(message: string, exitCode = 2): never {
  console.error(message);
  process.exit(exitCode);
}

export const connection: ConnectionOptions = {
  url: process.env.REDIS_URL ?? fail("Set REDIS_URL, for example to redis://127.0.0.1:6379"),
};
