import { convert, info } from "@scanline/convert";
import type { ImageIOInstance } from "@scanline/core";
import type { Transfers } from "../messages/buffers.js";
import { packImage, unpackWritable } from "../messages/images.js";
import { unpackOptions } from "../messages/options.js";
import type { Call, ListenerName, Requests } from "../messages/protocol.js";
import { returnStreams, unpackDestination, unpackSource } from "./endpoints.js";

export interface CallContext {
  readonly io: ImageIOInstance;
  readonly caller: Requests;
  readonly signal: AbortSignal;
  /** Receives the buffers of the result. */
  readonly transfers: Transfers;
  emit(name: ListenerName, event: object): void;
}

/** Makes the library's call, and gives its result in a form that can be posted. */
export async function runCall(call: Call, { io, caller, signal, transfers, emit }: CallContext): Promise<unknown> {
  const given = await unpackOptions(io, call.options, emit);
  const options = { ...given, signal };
  if (call.method === "encode") {
    return transfers.add(await io.encode(await unpackWritable(io, call.image, caller), call.formatName, options));
  }
  const isReadWhole = call.method !== "info" && !given.region && !given.sourceRegion;
  const source = await unpackSource(io, call.source, caller, isReadWhole);
  if (call.method === "convert") {
    const destination = call.destination && unpackDestination(call.destination, caller);
    const result = await convert(source, destination, { ...options, io });
    await returnStreams(caller, source, destination);
    return result.bytes ? { ...result, bytes: transfers.add(result.bytes) } : result;
  }
  const result =
    call.method === "info"
      ? await info(source, { ...options, io })
      : packImage(await io.read(source, options), transfers);
  await returnStreams(caller, source);
  return result;
}
