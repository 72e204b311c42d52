import { availableParallelism } from "node:os";
import type { Limits } from "@scanline/core";

export interface Settings {
  readonly threads: number;
  /** How many received uploads may wait for a worker. */
  readonly maxQueue: number;
  /** How many requests may be open at once. With `maxUploadBytes`, this bounds the memory that uploads take. */
  readonly maxRequests: number;
  readonly maxUploadBytes: number;
  /** How long a client may take to send its file. */
  readonly uploadMs: number;
  /** How long a conversion may take, with its wait in the queue. */
  readonly convertMs: number;
  readonly limits: Partial<Limits>;
}

export const DEFAULT_SETTINGS: Settings = {
  threads: availableParallelism(),
  maxQueue: 32,
  maxRequests: 64,
  maxUploadBytes: 20 * 2 ** 20,
  uploadMs: 30_000,
  convertMs: 20_000,
  limits: { maxImageBytes: 256 * 2 ** 20, maxMetadataBytes: 4 * 2 ** 20, maxImages: 1000 },
};
