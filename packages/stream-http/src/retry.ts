import { IIOError } from "@scanline/core";

const TEMPORARY_STATUSES = new Set([408, 429, 500, 502, 503, 504]);
const FIRST_DELAY_MS = 100;
const MAX_DELAY_MS = 10_000;

/** An answer that holds no part of the file. */
export class StatusError extends Error {
  readonly isTemporary: boolean;
  /** The wait that the server asks for, or 0. */
  readonly retryAfterMs: number;

  constructor({ status, statusText, headers }: Response) {
    super(`the server answered with HTTP status ${status} ${statusText.replace(/[^ -~]/g, "")}`.trim());
    this.isTemporary = TEMPORARY_STATUSES.has(status);
    // RFC 9110, 10.2.3: seconds or a date.
    const retryAfter = headers.get("retry-after") ?? "";
    this.retryAfterMs =
      (/^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now()) || 0;
  }
}

/** Whether to retry. An error from `fetch` says too little to rule that out. Our own errors are final. */
export const isTemporary = (error: unknown): boolean =>
  error instanceof StatusError ? error.isTemporary : !(error instanceof IIOError);

/** A browser's network error, which gives no reason. */
export const isOpaque = (error: unknown): boolean =>
  (error as Error | null)?.name === "TypeError" && (error as Error).cause === undefined;

/** Node's `fetch` says only "fetch failed", and keeps the reason in the cause. */
export function reasonOf(error: unknown): string {
  // Under Jest the platform's errors come from another realm, so `instanceof Error` is false for them.
  const { message, cause } = (error ?? {}) as { message?: unknown; cause?: { message?: string; code?: string } | null };
  if (typeof message !== "string") return String(error);
  const detail = cause?.message || cause?.code;
  return detail ? `${message} (${detail})` : message;
}

/** Waits before the next attempt, longer after each failure, or until the signal aborts. */
export function backOff(failures: number, error: unknown, signal: AbortSignal): Promise<void> {
  const delay = Math.max(FIRST_DELAY_MS * 2 ** (failures - 1), error instanceof StatusError ? error.retryAfterMs : 0);
  return new Promise((resolve) => {
    const finish = () => {
      clearTimeout(timer);
      signal.removeEventListener("abort", finish);
      resolve();
    };
    const timer = setTimeout(finish, Math.min(delay, MAX_DELAY_MS));
    signal.addEventListener("abort", finish);
  });
}
