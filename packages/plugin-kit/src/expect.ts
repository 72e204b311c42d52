import { IIOError, type IIOErrorCode } from "@scanline/core";

export function expect(condition: unknown, failure: string): asserts condition {
  if (!condition) throw new Error(failure);
}

/** Plain data as text, which serves both to compare and to report it. */
export const show = (value: unknown): string =>
  JSON.stringify(value, (_, item) => (typeof item === "bigint" ? `${item}n` : item)) ?? "undefined";

export function expectEqual(actual: unknown, expected: unknown, what: string): void {
  const [got, wanted] = [show(actual), show(expected)];
  expect(got === wanted, `${what} is ${got.slice(0, 300)}, not ${wanted.slice(0, 300)}`);
}

export function expectBytes(actual: Uint8Array, expected: Uint8Array, what: string): void {
  expect(actual.length === expected.length, `${what}: ${actual.length} bytes, not ${expected.length}`);
  for (let i = 0; i < actual.length; i++) {
    if (actual[i] !== expected[i]) throw new Error(`${what}: byte ${i} is ${actual[i]}, not ${expected[i]}`);
  }
}

async function failureOf(work: () => unknown): Promise<unknown> {
  try {
    await work();
  } catch (error) {
    return error;
  }
  throw new Error("it succeeded, and should have failed");
}

export async function expectCode(code: IIOErrorCode, work: () => unknown): Promise<void> {
  const error = await failureOf(work);
  const actual = error instanceof IIOError ? error.code : "no IIOError";
  expect(actual === code, `it should fail with ${code}, but gave ${actual}: ${error}`);
}

/** The user's own errors and a signal's reason must come back as they are, not wrapped. */
export async function expectRejection(reason: Error, work: () => unknown): Promise<void> {
  const error = await failureOf(work);
  expect(error === reason, `it should reject with "${reason}" itself, but gave "${error}"`);
}
