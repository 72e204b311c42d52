import type { ImageDestination, ImageIOInstance, ImageWriter, WriteCapabilities } from "@scanline/core";
import { illegalArgument } from "./messages.js";
import type { ConvertOptions } from "./options/types.js";
import { capabilitiesOf } from "./released-plugins.js";

/** The format that is written. */
export interface Target {
  readonly writer: ImageWriter;
  readonly format: string;
  readonly mimeType: string;
  readonly capabilities: WriteCapabilities;
  /** Whether viewers of the format turn the picture as its metadata says. */
  readonly honorsOrientation: boolean;
}

/** The suffix at the end of a path, with its dot. The name of a hidden file is no suffix. */
export const SUFFIX = /(?<=[^/\\])\.[^./\\]+$/;

function suffixOf(destination: ImageDestination | null | undefined): string {
  const path: unknown = typeof destination === "string" ? destination : Object(destination).pathname;
  const suffix = typeof path === "string" && SUFFIX.exec(path)?.[0];
  if (suffix) return suffix;
  throw illegalArgument("the output has no suffix to tell its format by: name one with `format`");
}

async function createWriter(io: ImageIOInstance, typed: string): Promise<ImageWriter> {
  const name = typed.replace(/^\./, "").toLowerCase();
  const has = (names: string[]) => names.some((other) => other.toLowerCase() === name);
  const providers = await io.registry.getServiceProviders("writer");
  const isFormatName = providers.some((provider) => has(provider.getFormatNames()));
  const bySuffix = isFormatName ? undefined : providers.find((provider) => has(provider.getFileSuffixes()));
  return io.createImageWriter(bySuffix?.getFormatNames()[0] ?? name);
}

/** The format that the options, or else the destination's suffix, ask for. It refuses an unknown compression. */
export async function createTarget(
  io: ImageIOInstance,
  { format, compression }: ConvertOptions,
  destination: ImageDestination | null | undefined,
): Promise<Target> {
  const writer = await createWriter(io, format ?? suffixOf(destination));
  const param = writer.getDefaultWriteParam();
  if (compression !== undefined && param.canWriteCompressed()) param.setCompressionType(compression);
  const provider = writer.getOriginatingProvider()!;
  return {
    writer,
    format: provider.getFormatNames()[0]!,
    mimeType: provider.getMIMETypes()[0] ?? "application/octet-stream",
    capabilities: capabilitiesOf(writer),
    honorsOrientation: provider.info.honorsOrientation === true,
  };
}
