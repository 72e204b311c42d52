import { IIOError } from "@scanline/core";
import type { ConvertOptions, ConvertWarning } from "./options/types.js";

// A message of this package puts the name of an option in backticks, so that a command line can show its flag instead.

/** Core's options, as its messages name them, and the options of a conversion that set them. */
const OPTIONS: Readonly<Record<string, string>> = {
  sourceRegion: "region",
  sourceBands: "bands",
  compressionType: "compression",
  compressionQuality: "quality",
  allowPartial: "partial",
  tiling: "tile",
};
const CORE_OPTION =
  /(?<!")`?\b(sourceRegion|sourceBands|compressionType|compressionQuality|allowPartial|(?:tiling|progressive|pyramid)(?=\.tile| setting))(?:\.tile\w+)?\b`?/g;

/** What a conversion can do about one of core's warnings. */
const ADVICE: Readonly<Record<string, string>> = {
  "alpha-flattened": "choose another colour with `background`",
  "bands-dropped": "pick others with `bands`",
};

/** Losses of metadata that are no news to someone who strips it. */
const STRIPPED = ["metadata-dropped", "georeferencing-dropped", "description-dropped"];

const inOwnTerms = (message: string): string =>
  message.replace(CORE_OPTION, (_, name: string) => `\`${OPTIONS[name] ?? name}\``);

export const illegalArgument = (reason: string): IIOError => new IIOError("ILLEGAL_ARGUMENT", reason);

/** The same error with other words. */
export function reword(error: IIOError, reason: string): IIOError {
  const { code, format, offset, cause } = error;
  return reason === error.reason ? error : new IIOError(code, reason, { format, offset, cause });
}

/** Names a conversion's options where an error names core's. Errors of input and output quote paths, and stay. */
export const translateError = (error: unknown): unknown =>
  error instanceof IIOError && error.code !== "IO" ? reword(error, inOwnTerms(error.reason)) : error;

/** Collects warnings. A fault that every frame has is worth one line. */
export class Warnings {
  readonly list: ConvertWarning[] = [];
  readonly #seen = new Set<string>();
  readonly #options: ConvertOptions;

  constructor(options: ConvertOptions) {
    this.#options = options;
  }

  add(code: string, message: string, isFromWriter = false): void {
    const isAskedFor = this.#options.strip && STRIPPED.includes(code) && !isFromWriter;
    if (isAskedFor || this.#seen.has(message)) return;
    this.#seen.add(message);
    const warning = inOwnTerms(Object.hasOwn(ADVICE, code) ? `${message}; ${ADVICE[code]}` : message);
    this.list.push({ code, warning });
    this.#options.onWarning?.({ code, warning });
  }

  readonly readListener = { warningOccurred: ({ code, warning }: ConvertWarning) => this.add(code, warning) };
  /** What a writer drops had been kept on purpose. */
  readonly writeListener = { warningOccurred: ({ code, warning }: ConvertWarning) => this.add(code, warning, true) };
}
