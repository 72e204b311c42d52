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
  /** The byte at fault, counted from the start of the image file. */
  readonly offset?: number;
  readonly cause?: unknown;
}

/** Every failure but a signal's or a listener's own. Branch on `code`; the message is for people. */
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
    const message = `${format ? `${format}: ` : ""}${reason}${offset === undefined ? "" : ` (at byte ${offset})`}`;
    super(message, cause === undefined ? undefined : { cause });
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

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const asIOError = (cause: unknown): IIOError =>
  cause instanceof IIOError ? cause : new IIOError("IO", messageOf(cause), { cause });

/** Names the format in what a codec threw. Anything but an `IIOError` is a fault of the codec. */
export function asCodecError(error: unknown, format: string): IIOError {
  if (!(error instanceof IIOError)) {
    return new IIOError("PLUGIN", `the plug-in failed: ${messageOf(error)}`, { format, cause: error });
  }
  if (error.format || error.code === "IO") return error;
  const named = new IIOError(error.code, error.reason, { format, offset: error.offset, cause: error.cause });
  named.stack = error.stack?.replace(error.message, () => named.message);
  return named;
}
