import { illegalArgument, outOfBounds } from "./errors.js";

export function checkInteger(name: string, value: unknown, min = Number.NEGATIVE_INFINITY, max?: number): void {
  if (Number.isSafeInteger(value) && (value as number) >= min && (max === undefined || (value as number) <= max))
    return;
  const range = max !== undefined ? ` from ${min} to ${max}` : Number.isFinite(min) ? ` of at least ${min}` : "";
  throw illegalArgument(`${name} must be an integer${range}, not ${String(value)}`);
}

export function checkIndex(name: string, index: number, min = 0, max = Number.MAX_SAFE_INTEGER): void {
  if (Number.isInteger(index) && index >= min && index <= max) return;
  const bound = index > max ? (max < min ? "there are none" : `the last is ${max}`) : `the first is ${min}`;
  throw outOfBounds(`there is no ${name} ${String(index)}: ${bound}`);
}

export function checkOneOf(name: string, value: unknown, choices: readonly unknown[]): void {
  if (!choices.includes(value)) {
    throw illegalArgument(`${name} must be one of ${choices.join(", ")}, not ${String(value)}`);
  }
}

export function check(condition: unknown, reason: string): asserts condition {
  if (!condition) throw illegalArgument(reason);
}

export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === "object" && value !== null;

/** A typed array's class name. Unlike `instanceof`, it holds across realms, such as a test runner's sandbox. */
export const arrayKind = (value: unknown): string | undefined =>
  ArrayBuffer.isView(value) ? (value as Uint8Array)[Symbol.toStringTag] : undefined;

export const isBytes = (value: unknown): value is Uint8Array => arrayKind(value) === "Uint8Array";

/** The bytes behind any view, without a copy, and never as a `Buffer`, whose `slice` does not copy. */
export const bytesOf = (view: ArrayBufferView): Uint8Array =>
  new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
