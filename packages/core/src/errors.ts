import { brand } from "./brand.js";

/** Why an operation failed. Later releases may add codes. */
export type IIOErrorCode =
  | "UNKNOWN_FORMAT"
  | "CORRUPT"
  | "EOF"
  | "UNSUPPORTED"
  | "LIMIT_EXCEEDED"
  | "INDEX_OUT_OF_BOUNDS"
  | "ILLEGAL_ARGUMENT"
  | "ILLEGAL_STATE"
  | "IO"
  | "PLUGIN";

/** Where an {@link IIOError} arose. */
export interface IIOErrorDetails {
  /** The format's name. Core fills it in for errors that a codec throws. */
  readonly format?: string;
  /** The position of the bad byte, counted from the start of the image file. */
  readonly offset?: number;
  readonly cause?: unknown;
}

const MAX_WORD_LENGTH = 256;
const MAX_TEXT_LENGTH = 1000;

const elide = (text: string, max: number): string =>
  text.length > max ? `${text.slice(0, max / 2)}...${text.slice(-max / 4)}` : text;

/** Makes a message fit for a log, whatever it quotes: long text is cut, and URLs lose their password and query. */
export function boundText(text: string): string {
  const withoutSecrets = text.replace(/(https?:\/\/)(?:[^\s/?"]*@)?([^\s?"]*)(?:\?[^\s"]*)?/gi, "$1$2");
  return elide(
    withoutSecrets.replace(/\S+/g, (word) => elide(word, MAX_WORD_LENGTH)),
    MAX_TEXT_LENGTH,
  );
}

/**
 * The class of every failure, except for an abort signal's reason and what a listener throws. Branch on `code`; the
 * message is for people.
 */
export class IIOError extends Error {
  static {
    brand(IIOError, "IIOError");
  }

  override readonly name = "IIOError";
  readonly code: IIOErrorCode;
  /** The message without the format and the offset. */
  readonly reason: string;
  readonly format: string | undefined;
  readonly offset: number | undefined;

  constructor(code: IIOErrorCode, reason: string, { format, offset, cause }: IIOErrorDetails = {}) {
    reason = boundText(String(reason));
    // Advice follows a semicolon, and the offset belongs to the fault before it.
    const located = offset === undefined ? reason : reason.replace(/; |$/, ` (at byte ${offset})$&`);
    super(`${format ? `${format}: ` : ""}${located}`, cause === undefined ? undefined : { cause });
    this.code = code;
    this.reason = reason;
    this.format = format;
    this.offset = offset;
  }
}

export const illegalArgument = (reason: string): IIOError => new IIOError("ILLEGAL_ARGUMENT", reason);
export const illegalState = (reason: string): IIOError => new IIOError("ILLEGAL_STATE", reason);
export const outOfBounds = (reason: string): IIOError => new IIOError("INDEX_OUT_OF_BOUNDS", reason);
export const unsupported = (reason: string): IIOError => new IIOError("UNSUPPORTED", reason);

/** It does not use `instanceof Error`, which fails for the platform's errors in a sandbox such as Jest's. */
export const messageOf = (error: unknown): string => String((error as Error | null)?.message ?? error);

export const asIOError = (cause: unknown): IIOError =>
  cause instanceof IIOError ? cause : new IIOError("IO", messageOf(cause), { cause });

/** Adds the format's name to an error from a codec. Anything other than an `IIOError` counts as a bug in the codec. */
export function asCodecError(error: unknown, format: string): IIOError {
  if (!(error instanceof IIOError)) {
    return new IIOError("PLUGIN", `the plug-in failed: ${messageOf(error)}`, { format, cause: error });
  }
  if (error.format || error.code === "IO") return error;
  const named = new IIOError(error.code, error.reason, { format, offset: error.offset, cause: error.cause });
  named.stack = error.stack?.replace(error.message, () => named.message);
  return named;
}
