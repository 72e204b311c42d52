import { IIOError } from "@scanline/core";

const PASSING_STATUSES = new Set([408, 429, 500, 502, 503, 504]);
const FIRST_DELAY_MS = 100;
const MAX_DELAY_MS = 10_000;

/** An answer that holds no part of the file. */
export class StatusError extends Error {
  readonly mayPass: boolean;
  /** The wait that the server asks for, or 0. */
  readonly retryAfterMs: number;

  constructor({ status, statusText, headers }: Response) {
    super(`the server answered with HTTP status ${status} ${statusText.replace(/[^ -~]/g, "")}`.trim());
    this.mayPass = PASSING_STATUSES.has(status);
    // RFC 9110, 10.2.3: seconds or a date.
    const retryAfter = headers.get("retry-after") ?? "";
    this.retryAfterMs =
      (/^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now()) || 0;
  }
}

/** What `fetch` throws may pass, as it tells too little to know better. Our own verdicts are final. */
export const mayPass = (error: unknown): boolean =>
  error instanceof StatusError ? error.mayPass : !(error instanceof IIOError);

/** A browser's network error, which gives no reason. */
export const isOpaque = (error: unknown): boolean => error instanceof TypeError && error.cause === undefined;

/** Node's `fetch` says only "fetch failed", and keeps the reason in the cause. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const cause = error.cause as { message?: string; code?: string } | null | undefined;
  const detail = cause?.message || cause?.code;
  return detail ? `${error.message} (${detail})` : error.message;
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
