import type { ImageIOInstance, OptionDeclarations } from "@scanline/core";
import { checkOption } from "@scanline/core/support";
import { illegalArgument } from "../messages.js";
import { givenEntries, OPTION_NAMES, unknownOption } from "./check.js";

/** One format's own options, sorted into those of its reader and those of its writer. */
export interface FormatOptions {
  readonly read: Readonly<Record<string, unknown>>;
  readonly write: Readonly<Record<string, unknown>>;
}

async function declarationsOf(io: ImageIOInstance, format: string) {
  const [reader] = await io.getImageReadersByFormatName(format);
  const [writer] = await io.getImageWritersByFormatName(format);
  // A plug-in that extends an older copy of core lacks these methods.
  return { read: reader ? reader.getDeclaredOptions?.() : {}, write: writer ? writer.getCapabilities?.().options : {} };
}

/** The options that one side takes. A side that declares nothing takes whatever the other does not declare. */
function pick(format: string, given: object, own: OptionDeclarations | undefined, other: OptionDeclarations = {}) {
  const entries = givenEntries(given).filter(([key]) => (own ? Object.hasOwn(own, key) : !Object.hasOwn(other, key)));
  if (own) for (const [key, value] of entries) checkOption(`\`${format}.${key}\``, value, own[key]!);
  return Object.fromEntries(entries);
}

async function sortOptions(io: ImageIOInstance, format: string, given: unknown): Promise<FormatOptions> {
  if (typeof given !== "object") throw illegalArgument(`the ${format} options must be an object`);
  const { read, write } = await declarationsOf(io, format);
  const names = Object.keys({ ...read, ...write });
  const unknown = (read || write) && givenEntries(given!).find(([key]) => !names.includes(key));
  if (unknown && write) throw unknownOption(unknown[0], names, `${format}.`);
  return { read: pick(format, given!, read, write), write: pick(format, given!, write, read) };
}

/** Checks the options that are not this package's against what the installed codecs declare. */
export async function resolveFormatOptions(
  io: ImageIOInstance,
  entries: readonly [string, unknown][],
): Promise<Map<string, FormatOptions>> {
  const resolved = new Map<string, FormatOptions>();
  if (entries.length === 0) return resolved;
  const providers = [
    ...(await io.registry.getServiceProviders("writer")),
    ...(await io.registry.getServiceProviders("reader")),
  ];
  const formats = providers.map((provider) => provider.getFormatNames());
  for (const [name, given] of entries) {
    const format = formats.find((names) => names.includes(name))?.[0];
    if (!format) throw unknownOption(name, [...OPTION_NAMES, ...formats.flat()]);
    resolved.set(format, await sortOptions(io, format, given));
  }
  return resolved;
}
