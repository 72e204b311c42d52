import { DEFAULT_LIMITS, IIOError, type Limits } from "@scanline/core";

export function check(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new IIOError("ILLEGAL_ARGUMENT", reason);
}

/** Passes a value that is left out. */
export function checkChoice(name: string, value: unknown, choices: readonly unknown[]): void {
  check(value == null || choices.includes(value), `resize.${name} must be one of ${choices.join(", ")}, not ${value}`);
}

export function checkBytes(limits: Partial<Limits> | null | undefined, numBytes: number, what: string): void {
  const limit = limits?.maxImageBytes ?? DEFAULT_LIMITS.maxImageBytes;
  if (numBytes <= limit) return;
  const advice = "raise limits.maxImageBytes to allow it";
  throw new IIOError("LIMIT_EXCEEDED", `${what} needs ${numBytes} bytes, over the limit of ${limit}; ${advice}`);
}
