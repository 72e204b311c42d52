import { gzipSync } from "node:zlib";
import { inputStreamContract } from "@scanline/plugin-kit";
import { it } from "vitest";
import { HttpImageInputStream } from "../src/index.js";
import { answerTo, KIB, serve } from "./server.js";

function editing(name, edit) {
  return (range, file) => {
    const answer = answerTo(range, file);
    const { [name]: value, ...headers } = answer.headers;
    return { ...answer, headers: edit && value ? { ...headers, [name]: edit(value) } : headers };
  };
}

const endOf = (range) => Number(range?.split("-")[1]);

const SERVERS = {
  "a correct server": answerTo,
  "a server that ignores Range": (_range, file) => answerTo(undefined, file),
  "a server that ignores Range and tells no length": (_range, file) => ({ status: 200, body: file }),
  "a server that honours only the first Range": (range, file) => answerTo(/=0-/.test(range) ? range : undefined, file),
  "a server that does not know the size": editing("content-range", (value) => value.replace(/\/\d+/, "/*")),
  "a server whose Content-Range is hidden": editing("content-range"),
  "a server that shortens ranges": (range, file) =>
    answerTo(
      range.replace(/(\d+)-(\d+)/, (_, first, last) => `${first}-${Math.min(last, Number(first) + 10 * KIB)}`),
      file,
    ),
  "a server that refuses ranges that end past the file": (range, file) =>
    answerTo(endOf(range) >= file.length ? `bytes=${file.length}-${file.length}` : range, file),
  "a server that refuses all ranges": (range, file) => (range ? { status: 416 } : answerTo(range, file)),
  "a server that stores the file gzipped": (range, file) => {
    const answer = answerTo(range, gzipSync(file, { level: 0 }));
    return { ...answer, headers: { ...answer.headers, "content-encoding": "gzip" } };
  },
};

function checksOn(name, answer, options) {
  const open = async (bytes) =>
    new HttpImageInputStream((await serve(({ range }) => answer(range, bytes))).url, options);
  return inputStreamContract({ name, open });
}

const checks = [
  ...Object.entries(SERVERS).flatMap(([name, answer]) => checksOn(name, answer)),
  ...checksOn("with no room in the cache", answerTo, { cacheBytes: 0, concurrency: 1 }),
];
for (const { name, run } of checks) it(name, run);
