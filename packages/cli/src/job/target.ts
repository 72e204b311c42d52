import { extname } from "node:path";
import { IIOError, type ImageDestination, type ImageIOInstance, type ImageWriter } from "@scanline/core";
import type { ConvertSettings } from "./options.js";

function suffixOf(output: ImageDestination | undefined): string {
  const path = output instanceof URL ? output.pathname : output;
  const suffix = typeof path === "string" ? extname(path).slice(1) : "";
  if (suffix) return suffix;
  throw new IIOError("ILLEGAL_ARGUMENT", "the output has no suffix to tell its format by: name one with --format");
}

/** The writer that the settings, or else the output's suffix, ask for. It refuses a compression that it does not know. */
export async function createWriter(
  io: ImageIOInstance,
  { format, compression }: ConvertSettings,
  output?: ImageDestination,
): Promise<ImageWriter> {
  const name = (format ?? suffixOf(output)).toLowerCase();
  const has = (names: string[]) => names.some((other) => other.toLowerCase() === name);
  const providers = await io.registry.getServiceProviders("writer");
  const isFormatName = providers.some((provider) => has(provider.getFormatNames()));
  const bySuffix = isFormatName ? undefined : providers.find((provider) => has(provider.getFileSuffixes()));
  const writer = await io.createImageWriter(bySuffix?.getFormatNames()[0] ?? name);
  const param = writer.getDefaultWriteParam();
  if (compression !== undefined && param.canWriteCompressed()) param.setCompressionType(compression);
  return writer;
}

export const formatNameOf = (writer: ImageWriter): string => writer.getOriginatingProvider()!.getFormatNames()[0]!;

/** Whether viewers of the format turn the picture as its metadata says. */
export const honorsOrientation = (writer: ImageWriter): boolean =>
  writer.getOriginatingProvider()?.info.honorsOrientation === true;

/** Whether the format's images are frames on one canvas, rather than pages: it is so when it can store a delay. */
export const writesAnimations = (writer: ImageWriter): boolean =>
  writer.getDefaultImageMetadata()?.mergeStandard({ delayMs: 1000 }).standard.delayMs !== undefined;
