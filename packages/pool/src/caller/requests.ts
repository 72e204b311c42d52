import type { ImageInputStream, RenderedImage } from "@scanline/core";
import type { Requests } from "../messages/protocol.js";
import { type Destination, type Source, stateOf } from "./endpoints.js";

/** What stays on the calling thread. A worker asks only for what its call has. */
export interface Resources {
  readonly source?: Source | undefined;
  readonly destination?: Destination | undefined;
  readonly lazyImages?: readonly RenderedImage[];
}

async function flushTo(stream: ImageInputStream, position: number): Promise<void> {
  if (position <= stream.getFlushedPosition()) return;
  await stream.seek(position);
  await stream.flushBefore(position);
}

/** Answers a worker's requests. */
export function requestsOn({ source, destination, lazyImages }: Resources): Requests {
  const input = () => source!.open();
  const output = () => destination!.open();
  return {
    openSource: async () => stateOf(await input()),
    sourceLength: async () => (await input()).length(),
    readSource: async (position, length) => (await input()).readAt(position, length, 1),
    prefetch: async (ranges) => (await input()).prefetch(ranges),
    flushSource: async (position) => flushTo(await input(), position),
    seekSource: async (position) => (await input()).seek(position),
    openDestination: async () => stateOf(await output()),
    destinationLength: async () => (await output()).length(),
    readDestination: async (position, length) => (await output()).readAt(position, length, 1),
    async write({ writes, flushedPosition, sync }) {
      const stream = await output();
      for (const { position, bytes } of writes) await stream.writeAt(position, bytes);
      await flushTo(stream, flushedPosition);
      if (sync) await stream.sync(sync);
    },
    seekDestination: async (position) => (await output()).seek(position),
    getData: async (index, rectangle) => (await lazyImages![index]!.getData(rectangle)).data,
  };
}
