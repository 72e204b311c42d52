import { type ImageDestination, ImageIO, type ImageIOInstance, type OperationDefaults } from "@scanline/core";
import { illegalArgument, translateError, Warnings } from "./messages.js";
import { checkOptions } from "./options/check.js";
import { type FormatOptions, resolveFormatOptions } from "./options/format-options.js";
import type { ConvertOptions } from "./options/types.js";
import type { StageContext } from "./stages/bands.js";
import { createTarget, type Target } from "./target.js";

/** One call, with its options checked and its writer found. */
export interface Job {
  readonly io: ImageIOInstance;
  readonly options: ConvertOptions;
  readonly formatOptions: ReadonlyMap<string, FormatOptions>;
  /** The signal and the limits, which apply to every reader and writer. */
  readonly defaults: OperationDefaults;
  readonly stageContext: StageContext;
  readonly target: Target;
  readonly warnings: Warnings;
  readonly hasColorPlugin: boolean;
  /** Whether samples, masks and no-data values are written as data, rather than made into a picture. */
  readonly keepsMeasurements: boolean;
}

export async function createJob(
  destination: ImageDestination | null | undefined,
  given: ConvertOptions | null | undefined,
): Promise<Job> {
  const { options, others } = checkOptions(given);
  const { io = ImageIO, signal, limits } = options;
  signal?.throwIfAborted();
  const formatOptions = await resolveFormatOptions(io, others);
  const target = await createTarget(io, options, destination);
  const { capabilities, writer, format } = target;
  if (options.sizes && capabilities.sequence !== "sizes") {
    throw illegalArgument(`${format} does not hold a picture in several sizes: use \`resize\` in place of \`sizes\``);
  }
  const warnings = new Warnings(options);
  writer.setDefaults({ signal, limits });
  writer.addIIOWriteWarningListener(warnings.writeListener);
  return {
    io,
    options,
    formatOptions,
    defaults: { signal, limits },
    stageContext: { signal, limits, warn: (code, message) => warnings.add(code, message) },
    target,
    warnings,
    hasColorPlugin: (await io.registry.getServiceProviders("color")).length > 0,
    keepsMeasurements: capabilities.canWriteMeasurements === true && !options.range && !options.colors,
  };
}

/**
 * The name of the format that `convert` would write. It rejects as `convert` would for wrong options, so that they can
 * be checked once before many conversions. It opens no file.
 */
export async function resolveFormat(destination: ImageDestination | null, options?: ConvertOptions): Promise<string> {
  const { target } = await createJob(destination, options).catch((error) => Promise.reject(translateError(error)));
  return target.format;
}

/** Warns of the options that the format or the other options leave without effect, and of a likely mistake. */
export function warnOfIgnoredOptions(job: Job, inputFormats: ReadonlySet<string>): void {
  const { options, target, warnings } = job;
  const { format, capabilities } = target;
  const reasons = {
    keep: !options.strip && options.keep?.length && "it applies only with `strip`",
    colors: options.colors && !capabilities.canWritePalette && `${format} has no palette`,
    delay: options.delay !== undefined && capabilities.sequence !== "frames" && `${format} has no animation`,
    loop: options.loop !== undefined && capabilities.sequence !== "frames" && `${format} has no animation`,
  };
  for (const [name, reason] of Object.entries(reasons)) {
    if (reason) warnings.add("option-ignored", `\`${name}\` was ignored, since ${reason}`);
  }
  // Canvases and core take a quality from 0 to 1, so this is an easy mistake, and it ruins the picture.
  const { quality = 0 } = options;
  if (quality > 0 && quality < 1) {
    warnings.add(
      "low-quality",
      `\`quality\` runs from 0 to 100; did you mean ${Math.round(quality * 100)} rather than ${quality}?`,
    );
  }
  warnOfUnusedFormatOptions(job, inputFormats);
}

/** Warns of formats' own options that neither the inputs' readers nor the writer take. */
function warnOfUnusedFormatOptions({ formatOptions, target, warnings }: Job, read: ReadonlySet<string>): void {
  for (const [format, sides] of formatOptions) {
    const used = { ...(read.has(format) && sides.read), ...(format === target.format && sides.write) };
    for (const key of Object.keys({ ...sides.read, ...sides.write }).filter((name) => !(name in used))) {
      const side = key in sides.write ? "output" : "input";
      warnings.add("option-ignored", `\`${format}.${key}\` was ignored, since the ${side} is not ${format}`);
    }
  }
}
