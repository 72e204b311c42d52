import { createHash } from "node:crypto";
import { vi } from "vitest";

async function withEngine(load) {
  vi.resetModules();
  vi.doMock("#engine", load);
  return import("../src/index.js");
}

/** The package's API over each engine. */
export const engines = [
  ["node", await withEngine(() => import("../src/engine.node.js"))],
  ["portable", await withEngine(() => import("../src/engine.js"))],
];

/** Text-like bytes, with both literals and matches. */
export function sample(length, seed = 1) {
  let state = seed;
  return new Uint8Array(length).map((_, i) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return i % 64 < 24 ? i % 7 : state >>> 27;
  });
}

export function split(bytes, size) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) => bytes.subarray(i * size, (i + 1) * size));
}

/** All that a generator yields, and how it ends. */
export async function drain(chunks) {
  const parts = [];
  try {
    for (;;) {
      const { done, value } = await chunks.next();
      if (done) return { data: Buffer.concat(parts), result: value };
      parts.push(value);
    }
  } catch (error) {
    return { data: Buffer.concat(parts), error };
  }
}

export const sameBytes = (a, b) => Buffer.compare(a, b) === 0;

/** The same random bytes each time. */
export const noise = (length) => createHash("shake128", { outputLength: length }).digest();
