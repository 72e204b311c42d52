import type { Limits, RenderedImage } from "@scanline/core";
import type { Transfers } from "../messages/buffers.js";
import { illegalArgument } from "../messages/errors.js";
import { packOptions } from "../messages/options.js";
import type { Call } from "../messages/protocol.js";
import { Destination, type GetStreams, Source } from "./endpoints.js";
import { Job } from "./job.js";
import { type Resources, requestsOn } from "./requests.js";
import { onAbort } from "./signals.js";

type WithoutOptions<Each> = Each extends unknown ? Omit<Each, "options"> : never;

/** One call's arguments. */
export interface CallInit {
  readonly options: object | null | undefined;
  /** In a list, since the caller may wrongly give undefined, which the library must get to refuse. */
  readonly source?: readonly [unknown];
  readonly destination?: unknown;
  readonly lazyImages?: readonly RenderedImage[];
  pack(resources: Resources, transfers: Transfers): Promise<WithoutOptions<Call>>;
}

interface CommonOptions {
  readonly signal?: AbortSignal | null;
  readonly transfer?: boolean;
  readonly limits?: Partial<Limits> | null;
  readonly [name: string]: unknown;
}

/** Checks the options that the pool takes for itself, or cannot send. The library checks all others. */
function checkOptions(given: unknown): void {
  if (given != null && typeof given !== "object") throw illegalArgument("the options must be an object");
  const { signal, transfer, io, original }: CommonOptions = Object(given);
  if (signal != null && typeof signal.addEventListener !== "function") {
    throw illegalArgument("`signal` must be an AbortSignal");
  }
  if (transfer != null && typeof transfer !== "boolean") throw illegalArgument("`transfer` must be true or false");
  if (io != null) throw illegalArgument("`io` cannot go to a worker: give it to createPool");
  if (original != null) throw illegalArgument("`original` cannot go to a worker: use the pool's convert");
}

/** Runs a call as a job. However it ends, its streams are closed and what is left of its source is discarded. */
export async function makeCall(getStreams: GetStreams, init: CallInit, submit: (job: Job) => void): Promise<unknown> {
  const { signal, transfer, ...options }: CommonOptions = { ...init.options };
  const streamOptions = { signal, limits: options.limits };
  const source = init.source && new Source(init.source[0], getStreams, streamOptions);
  const destination =
    init.destination == null ? undefined : new Destination(init.destination, getStreams, streamOptions);
  const resources = { source, destination, lazyImages: init.lazyImages };
  let stopListening: (() => void) | undefined;
  try {
    checkOptions(init.options);
    signal?.throwIfAborted();
    const job = new Job({
      pack: async (transfers) => ({
        ...(await init.pack(resources, transfers)),
        options: packOptions(options),
      }),
      mayDetach: transfer === true,
      requests: requestsOn(resources),
      listeners: options,
    });
    if (signal) stopListening = onAbort(signal, () => job.cancel(signal.reason));
    submit(job);
    const result = await job.result;
    // Windows cannot replace a file that is open, and the source may be the destination.
    await source?.close();
    signal?.throwIfAborted();
    await destination?.commit();
    return result;
  } catch (error) {
    if (signal?.aborted) await destination?.abandon();
    await source?.close();
    throw signal?.aborted ? signal.reason : error;
  } finally {
    stopListening?.();
    await destination?.close();
  }
}
