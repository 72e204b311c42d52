import { IIOError, type IIOErrorCode } from "@scanline/core";
import { QueueFullError } from "@scanline/pool";

/** A request that gets no picture, and the status that says why. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export const busy = (): Refusal => new Refusal(503, "the server is busy");

/** The errors that the client's file or query causes. All others are the server's. */
const STATUS_BY_CODE: Partial<Record<IIOErrorCode, number>> = {
  ILLEGAL_ARGUMENT: 400,
  LIMIT_EXCEEDED: 413,
  UNKNOWN_FORMAT: 415,
  UNSUPPORTED: 415,
  CORRUPT: 422,
  EOF: 422,
};

export function toRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof QueueFullError) return busy();
  const status = error instanceof IIOError && STATUS_BY_CODE[error.code];
  if (status) return new Refusal(status, error.message);
  console.error(error);
  return new Refusal(500, "the conversion failed");
}
