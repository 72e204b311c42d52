import { PassThrough } from "node:stream";
import { expect, it } from "vitest";
import { holdingErrors } from "../src/stream/hold-errors.js";

it("keeps a stream's error from being thrown while the work runs, and no longer", async () => {
  const stream = new PassThrough();
  const fail = () => stream.emit("error", new Error("gone"));
  expect(await holdingErrors(stream, async () => fail())).toBe(true);
  expect(fail).toThrow("gone");
});

it("passes on the work's failure, and leaves the owner's listener alone", async () => {
  const own = () => {};
  const stream = new PassThrough().on("error", own);
  await expect(holdingErrors(stream, () => Promise.reject("mine"))).rejects.toBe("mine");
  expect(stream.listeners("error")).toEqual([own]);
});

it("still holds the error that a destroyed stream emits after the work", async () => {
  const stream = new PassThrough({ destroy: (error, done) => setImmediate(done, error) });
  const closed = new Promise((resolve) => stream.on("close", resolve));
  await holdingErrors(stream, async () => stream.destroy(new Error("late")));
  expect(stream.listenerCount("error")).toBe(1);
  await closed;
  expect(stream.errored?.message).toBe("late");
});

it.each([null, undefined, "a/path", new Uint8Array(1), { on() {} }])("just runs the work for %o", async (target) => {
  expect(await holdingErrors(target, async () => "done")).toBe("done");
});
