import { IIOError, type IIOErrorCode } from "@scanline/core";

/** An error as plain data. Structured cloning would lose its class and its fields. */
export interface PackedError {
  readonly message: string;
  /** The name, the stack, and the other fields that are primitives, such as a system error's `code`. */
  readonly fields: Readonly<Record<string, unknown>>;
  readonly isIIOError: boolean;
  readonly cause?: PackedError | undefined;
}

/** A chain of causes may be a loop. */
const MAX_CAUSES = 4;

export const messageOf = (error: unknown): string => String(Object(error).message ?? error);

export function packError(error: unknown, depth = 0): PackedError {
  const { name = "Error", stack, cause } = Object(error);
  const entries = Object.entries(typeof error === "object" ? { ...error, name, stack } : {});
  return {
    message: messageOf(error),
    fields: Object.fromEntries(entries.filter(([, value]) => /^(string|number|boolean)$/.test(typeof value))),
    isIIOError: error instanceof IIOError,
    cause: cause === undefined || depth === MAX_CAUSES ? undefined : packError(cause, depth + 1),
  };
}

export function unpackError({ message, fields, isIIOError, cause }: PackedError): Error {
  const details = cause ? { cause: unpackError(cause) } : {};
  if (!isIIOError) return Object.assign(new Error(message, details), fields);
  const error = new IIOError(fields.code as IIOErrorCode, fields.reason as string, { ...fields, ...details });
  return Object.assign(error, { stack: fields.stack ?? error.stack });
}

export const illegalArgument = (reason: string): IIOError => new IIOError("ILLEGAL_ARGUMENT", reason);
