import { IIOError, ImageIO, type ImageIOInstance } from "@scanline/core";
import { portToCaller } from "#platform";
import { Transfers } from "../messages/buffers.js";
import { packError } from "../messages/errors.js";
import { onMessage, type Port, post } from "../messages/port.js";
import type { Call, FromWorker, ListenerName, Setup, ToWorker } from "../messages/protocol.js";
import { CallerLink } from "./caller-link.js";
import { registerRemoteStreams } from "./endpoints.js";
import { runCall } from "./run-call.js";

interface Plugins {
  readonly io: ImageIOInstance;
  /** The names of those that the calling thread has and this one lacks. */
  readonly missing: readonly string[];
}

/** The library's advice for a plug-in that it lacks is to install it, which the application has done already. */
function withAdvice(error: unknown, missing: readonly string[]): unknown {
  if (missing.length === 0 || !(error instanceof IIOError) || !/^(UNKNOWN_FORMAT|UNSUPPORTED)$/.test(error.code)) {
    return error;
  }
  const advice = `the pool's workers did not find ${missing.join(", ")}: give createPool \`roots\` or a \`worker\``;
  return new IIOError(error.code, `${error.reason}; ${advice}`, error);
}

async function runJob(port: Port, { io, missing }: Plugins, job: number, call: Call, link: CallerLink): Promise<void> {
  const transfers = new Transfers(true);
  const emit = (name: ListenerName, event: object) => post<FromWorker>(port, { type: "event", job, name, event });
  try {
    const value = await runCall(call, { io, caller: link.requests, signal: link.signal, transfers, emit });
    post<FromWorker>(port, { type: "done", job, outcome: { value } }, transfers.list);
  } catch (error) {
    post<FromWorker>(port, { type: "done", job, outcome: { error: packError(withAdvice(error, missing)) } });
  }
}

/** Takes jobs, one at a time, from the pool that started this worker. */
export function listen(prepare: (setup: Setup) => Promise<Plugins>): void {
  const port = portToCaller();
  if (!port) throw new IIOError("ILLEGAL_STATE", "serve() must be called in a worker");
  let plugins: Plugins;
  let link: CallerLink | undefined;

  const setUp = async (setup: Setup) => {
    try {
      plugins = await prepare(setup);
      registerRemoteStreams(plugins.io);
      post<FromWorker>(port, { type: "ready" });
    } catch (error) {
      post<FromWorker>(port, { type: "broken", error: packError(error) });
    }
  };

  onMessage<ToWorker>(port, (message) => {
    if (message.type === "setup") void setUp(message.setup);
    else if (message.type === "abort") link?.abort();
    else if (message.type === "reply") link?.receive(message.request, message.outcome);
    else if (message.type === "job") {
      link = new CallerLink(port, message.job);
      void runJob(port, plugins, message.job, message.call, link);
    }
  });
  // A Web Worker loses the messages that arrive before it listens, as when its entry awaits something first.
  post<FromWorker>(port, { type: "listening" });
}

/**
 * Makes this worker run a pool's jobs. Call it once, in the module that `createPool`'s `worker` option names.
 * @param io - Has the plug-ins for the jobs. Default: this thread's shared `ImageIO`.
 */
export function serve(io: ImageIOInstance = ImageIO): void {
  listen(async () => ({ io, missing: [] }));
}
