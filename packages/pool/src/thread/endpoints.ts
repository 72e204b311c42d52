// Turns a call's packed source and destination into what the library takes.
import {
  type ImageDestination,
  ImageInputStreamSpi,
  type ImageIOInstance,
  ImageOutputStreamSpi,
  type ImageSource,
} from "@scanline/core";
import { localSource } from "#platform";
import type { PackedSource, RemoteEndpoint, Requests } from "../messages/protocol.js";
import { RemoteInputStream, RemoteOutputStream } from "./remote-streams.js";

/** Stands for a source or destination that the calling thread opens when the library asks for it. */
class Unopened {
  constructor(
    readonly caller: Requests,
    /** `convert` takes the format from this, as it does from a URL's. */
    readonly pathname?: string,
  ) {}
}

async function openInput(target: unknown) {
  if (!(target instanceof Unopened)) return null;
  return new RemoteInputStream(target.caller, await target.caller.openSource());
}

async function openOutput(target: unknown) {
  if (!(target instanceof Unopened)) return null;
  return new RemoteOutputStream(target.caller, await target.caller.openDestination());
}

export function registerRemoteStreams({ registry }: ImageIOInstance): void {
  const info = { description: "Streams on the thread that called the pool", accepts: ["object"] };
  registry.registerServiceProvider(new ImageInputStreamSpi(info, () => openInput));
  registry.registerServiceProvider(new ImageOutputStreamSpi(info, () => openOutput));
}

/** @param isReadWhole - Whether the call is likely to need all of the file. */
export async function unpackSource(
  { registry }: ImageIOInstance,
  source: PackedSource,
  caller: Requests,
  isReadWhole: boolean,
): Promise<ImageSource> {
  if (source.kind === "bytes") return source.bytes;
  if (source.kind === "url") return new URL(source.href);
  if (source.kind === "remote") {
    return source.borrowed ? new RemoteInputStream(caller, source.borrowed) : new Unopened(caller);
  }
  const local = localSource(source.path, isReadWhole);
  if (typeof local !== "string") return local ?? new Unopened(caller);
  const providers = await registry.getServiceProviders("input-stream");
  return providers.some(({ info }) => info.accepts?.includes("path")) ? local : new Unopened(caller);
}

export const unpackDestination = ({ borrowed, pathname }: RemoteEndpoint, caller: Requests): ImageDestination =>
  borrowed ? new RemoteOutputStream(caller, borrowed) : new Unopened(caller, pathname);

/** Leaves the caller's own streams where the library would have left them. */
export async function returnStreams(caller: Requests, source: unknown, destination?: unknown): Promise<void> {
  if (source instanceof RemoteInputStream) await caller.seekSource(source.getStreamPosition());
  if (!(destination instanceof RemoteOutputStream)) return;
  await destination.drain();
  await caller.seekDestination(destination.getStreamPosition());
}
