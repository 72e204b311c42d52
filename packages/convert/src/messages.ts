import { IIOError } from "@scanline/core";
import type { ConvertOptions, ConvertWarning } from "./options/types.js";

// A message of this package puts the name of an option in backticks, so that a command line can show its flag instead.

/** Core's options, as its messages name them, and the options of a conversion that set them. */
export const OPTIONS: Readonly<Record<string, string>> = {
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

/** Losses of metadata, which need no warning when `strip` asks for them. */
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

/** Adds advice to the error for a source that no stream opens, if it is one of two common mistakes. */
export function explainSource(error: unknown, source: unknown): unknown {
  const { then, getData } = Object(source);
  if (!(error instanceof IIOError) || !(then || getData)) return error;
  const advice = then
    ? "it is a promise, so await it first"
    : "it is a decoded image, so use ImageIO.write or ImageIO.encode";
  return reword(error, `${error.reason}; ${advice}`);
}

/** Says which of several inputs an error is about. Errors of input and output name their file themselves. */
export const inInput = (error: unknown, number: number): unknown =>
  error instanceof IIOError && error.code !== "IO" ? reword(error, `input ${number}: ${error.reason}`) : error;

/** Collects warnings. A fault that every frame has is worth one line. */
export class Warnings {
  readonly list: ConvertWarning[] = [];
  readonly #seen = new Set<string>();
  readonly #options: ConvertOptions;
  /** Core's warning that an alpha band is being dropped, while no transparent pixel has been seen. */
  #flattening: string | undefined;
  #hasSeenTransparency = false;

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

  /** Screenshots, canvases and frames often have an alpha band that is opaque all over, and lose nothing with it. */
  readonly noteTransparency = (): void => {
    this.#hasSeenTransparency = true;
    if (this.#flattening) this.add("alpha-flattened", this.#flattening);
  };

  readonly readListener = { warningOccurred: ({ code, warning }: ConvertWarning) => this.add(code, warning) };
  /** What a writer drops had been kept on purpose. */
  readonly writeListener = {
    warningOccurred: ({ code, warning }: ConvertWarning) => {
      if (code === "alpha-flattened" && !this.#hasSeenTransparency) this.#flattening = warning;
      else this.add(code, warning, true);
    },
  };
}
