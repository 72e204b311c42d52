import { afterEach, expect, it, vi } from "vitest";
import { loadWasm } from "../src/support/wasm.js";

/** A module whose function `answer` gives a number below 64. */
const answering = (number) =>
  `0061736d010000000105016000017f03020100070a0106616e7377657200000a0601040041${number.toString(16)}0b`;
const answerOf = (source) => new WebAssembly.Instance(loadWasm(source)).exports.answer();

afterEach(() => vi.restoreAllMocks());

it("takes hex, bytes or a compiled module, and compiles each once", () => {
  const bytes = Buffer.from(answering(43), "hex");
  const sources = [answering(42), bytes, new WebAssembly.Module(Buffer.from(answering(44), "hex"))];
  expect(sources.map(answerOf)).toEqual([42, 43, 44]);
  for (const source of sources) expect(loadWasm(source)).toBe(loadWasm(source));
});

it("tells an invalid module from one that a policy refuses", () => {
  expect(() => loadWasm("0061736dff")).toThrow(/it is invalid/);
  vi.spyOn(WebAssembly, "Module").mockImplementation(function refuse() {
    throw new WebAssembly.CompileError("'unsafe-eval' is not an allowed source");
  });
  expect(() => loadWasm(answering(45))).toThrow(/must allow 'wasm-unsafe-eval'/);
});
