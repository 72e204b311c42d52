import { BufferedImage, IIOMetadata, type ImageIOInstance, ImageTypeSpecifier } from "@scanline/core";
import { compact, Transfers } from "./buffers.js";
import { type PackedImage, packImage, unpackBufferedImage } from "./images.js";
import { type PackedMetadata, packMetadata, unpackMetadata } from "./metadata.js";
import type { ListenerName, PackedOptions } from "./protocol.js";

const LISTENERS: readonly ListenerName[] = ["onProgress", "onWarning"];

/** An option that is an instance of one of core's classes, which cloning would lose. */
interface PackedInstance {
  readonly packedImage?: PackedImage;
  readonly packedMetadata?: PackedMetadata | null;
  readonly packedType?: ImageTypeSpecifier;
}

function packValue(value: unknown): unknown {
  // A read's `destination` gets its pixels back, so it is never detached.
  if (value instanceof BufferedImage)
    return { packedImage: packImage(value, new Transfers(false)) } satisfies PackedInstance;
  if (value instanceof IIOMetadata) return { packedMetadata: packMetadata(value) } satisfies PackedInstance;
  return value instanceof ImageTypeSpecifier ? ({ packedType: compact(value) } satisfies PackedInstance) : value;
}

function unpackValue(io: ImageIOInstance, value: unknown): unknown {
  const { packedImage, packedMetadata, packedType }: PackedInstance = Object(value);
  if (packedImage) return unpackBufferedImage(io, packedImage);
  if (packedMetadata) return unpackMetadata(io, packedMetadata);
  return packedType ? new ImageTypeSpecifier(packedType) : value;
}

/** A wrong value is passed on as it is, for the library to refuse in its own words. */
export function packOptions(options: Readonly<Record<string, unknown>>): PackedOptions {
  const listeners = LISTENERS.filter((name) => typeof options[name] === "function");
  const entries = Object.entries(options).filter(([name]) => !listeners.includes(name as ListenerName));
  return { fields: Object.fromEntries(entries.map(([name, value]) => [name, packValue(value)])), listeners };
}

export async function unpackOptions(
  io: ImageIOInstance,
  { fields, listeners }: PackedOptions,
  emit: (name: ListenerName, event: object) => void,
): Promise<Record<string, unknown>> {
  const entries: [string, unknown][] = [];
  for (const [name, value] of Object.entries(fields)) entries.push([name, await unpackValue(io, value)]);
  // An event's source is a reader or a writer, which stays on its thread.
  for (const name of listeners) entries.push([name, ({ source, ...event }: { source?: unknown }) => emit(name, event)]);
  return Object.fromEntries(entries);
}
