import { Readable, Writable } from "node:stream";
import { expect } from "vitest";

export const bytesOf = (length) => new Uint8Array(length).map((_, i) => i * 7 + (i >> 8) + (i >> 16));

export const turn = () => new Promise((resolve) => setImmediate(resolve));

export const failure = (code, message) => ({ name: "IIOError", code, message: expect.stringMatching(message) });

export async function* iterate(chunks) {
  yield* chunks;
}

/** Each kind of source, over the same chunks. */
export const SOURCES = {
  "a web stream": (chunks) => ReadableStream.from(chunks),
  "a Node stream": (chunks) => Readable.from(chunks),
  "a Response": (chunks) => new Response(ReadableStream.from(chunks)),
  "an async iterable": iterate,
};

/** Each kind of destination, which hands its chunks to `take`. */
export const DESTINATIONS = {
  "a web stream": (take) => new WritableStream({ write: async (chunk) => take(chunk) }),
  "a Node stream": (take) =>
    new Writable({
      write(chunk, _encoding, done) {
        Promise.resolve(chunk)
          .then(take)
          .then(() => done(), done);
      },
    }),
};
