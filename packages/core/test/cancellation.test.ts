import { getEventListeners } from "node:events";
import { expect, it } from "vitest";
import { failure, numbered, record, ScriptedReader, StalledStream, stored, ToyReader, toyIO } from "./fixtures.js";

const image = numbered(8, 64);
const endings = (events) => events.filter((name) => /Complete|Aborted/.test(name));

it.each([10, 17, 21, 64])("reports rising progress at least ten times for one block of %i rows", async (height) => {
  const seen = [];
  const reader = new ScriptedReader(stored(numbered(8, height), "whole"));
  await reader.read(0, { onProgress: (event) => seen.push(event.percentageDone) });
  expect(seen.length).toBeGreaterThanOrEqual(10);
  expect(seen).toEqual([...new Set(seen)].sort((a, b) => a - b));
  expect(seen.at(-1)).toBe(100);
});

it("abort() gives the partial image, and does nothing while idle", async () => {
  const reader = new ScriptedReader(stored(image));
  const events = record(reader);
  const partial = await reader.read(0, { onProgress: ({ percentageDone }) => percentageDone >= 50 && reader.abort() });
  expect(partial.raster.data.indexOf(0)).toBe(image.raster.data.length / 2);
  reader.abort();
  expect((await reader.read(0)).raster).toEqual(image.raster);
  expect(endings(events)).toEqual(["readAborted", "imageComplete"]);
});

it("an aborted signal rejects before any event", async () => {
  const reader = new ScriptedReader(stored(image));
  const events = record(reader);
  await expect(reader.read(0, { signal: AbortSignal.abort("why") })).rejects.toBe("why");
  expect(events).toEqual([]);
});

it("a timer cancels a codec that never waits for anything", async () => {
  const decode = async (job) => {
    for (;;) await job.put({ x: 0, y: 0, width: 8, height: 1, data: image.raster.data });
  };
  const reading = new ScriptedReader(stored(image, "rows", { decode })).read(0, { signal: AbortSignal.timeout(1) });
  await expect(reading).rejects.toMatchObject({ name: "TimeoutError" });
});

it("a stalled source gives way to a signal, abort() and dispose()", async () => {
  await expect(toyIO().read(new StalledStream(), { signal: AbortSignal.timeout(1) })).rejects.toMatchObject({
    name: "TimeoutError",
  });
  for (const stop of ["abort", "dispose"]) {
    const reader = new ToyReader();
    reader.setInput(new StalledStream());
    const reading = reader.read(0);
    reader[stop]();
    await expect(reading).rejects.toEqual(failure("ILLEGAL_STATE"));
  }
});

it("a codec cannot swallow a cancellation", async () => {
  const controller = new AbortController();
  const decode = (job) =>
    stored(image)
      .decode(job)
      .catch(() => {});
  const param = { signal: controller.signal, allowPartial: true, onProgress: () => controller.abort("why") };
  await expect(new ScriptedReader(stored(image, "rows", { decode })).read(0, param)).rejects.toBe("why");
});

it("a listener that throws rejects the read and leaves the reader usable", async () => {
  const reader = new ScriptedReader(stored(image));
  const events = record(reader);
  const mistake = new TypeError("mine");
  const onProgress = () => {
    throw mistake;
  };
  await expect(reader.read(0, { onProgress })).rejects.toBe(mistake);
  expect((await reader.read(0)).raster).toEqual(image.raster);
  expect(endings(events)).toEqual(["readAborted", "imageComplete"]);
});

it("overlapping reads run in turn, and cancelling one spares the others", async () => {
  const other = numbered(3, 40);
  const reader = new ScriptedReader(stored(image), stored(other));
  const events = record(reader);
  const controller = new AbortController();
  const reads = [reader.read(0), reader.read(0, { signal: controller.signal }), reader.read(1)];
  controller.abort("why");
  const results = await Promise.allSettled(reads);
  expect(results.map(({ value, reason }) => value?.raster ?? reason)).toEqual([image.raster, "why", other.raster]);
  expect(events.filter((name) => /Started|Complete/.test(name)).join()).toBe(
    "imageStarted,imageComplete,imageStarted,imageComplete",
  );
});

it("leaves no listener on a long-lived signal", async () => {
  const { signal } = new AbortController();
  const io = toyIO();
  await io.read(await io.encode(image, "toy", { signal }), { signal });
  await io.encode(await new ScriptedReader(stored(image)).readAsRenderedImage(0, { signal }), "toy");
  await new Promise(setImmediate);
  expect(getEventListeners(signal, "abort")).toEqual([]);
});

it("puts one listener on a signal that many reads share, and stops them all", async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const io = toyIO();
  const reads = Array.from({ length: 20 }, () => io.read(new StalledStream(), { signal }));
  await io.encode(image, "toy", { signal });
  expect(getEventListeners(signal, "abort")).toHaveLength(1);
  controller.abort("why");
  expect((await Promise.allSettled(reads)).map(({ reason }) => reason)).toEqual(Array(20).fill("why"));
});

it("abort() is announced even when the header never comes", async () => {
  const reader = new ToyReader();
  reader.setInput(new StalledStream());
  const events = record(reader);
  const reading = reader.read(0);
  reader.abort();
  await expect(reading).rejects.toEqual(failure("ILLEGAL_STATE", /aborted/));
  expect(events).toEqual(["readAborted"]);
});

it("abort() gives a blank image when the source stalls after the size", async () => {
  const reader = new ScriptedReader(stored(image, "rows", { type: ({ input }) => input.readByte() }));
  reader.setInput(new StalledStream());
  const events = record(reader);
  const reading = reader.read(0);
  reader.abort();
  expect((await reading).toRGBA8()).toEqual(new Uint8ClampedArray(8 * 64 * 4));
  expect(events).toEqual(["imageStarted", "readAborted"]);
});

it("a listener that throws does not cost the next one its ending", async () => {
  const reader = new ScriptedReader(stored(image));
  reader.addIIOReadProgressListener({
    imageComplete() {
      throw new Error("mine");
    },
  });
  const events = record(reader);
  await expect(reader.read(0)).rejects.toThrow("mine");
  expect(endings(events)).toEqual(["imageComplete"]);
});

it("a tile is read in one turn, which abort() reaches and a later input does not", async () => {
  const reader = new ScriptedReader(stored(image, "tiles"));
  const events = record(reader);
  const aborted = reader.readTile(0, 0, 1);
  reader.abort();
  await aborted;
  const tile = reader.readTileRaster(0, 0, 1);
  reader.setInput(null);
  expect(await tile).toEqual(await image.getData({ x: 0, y: 8, width: 8, height: 8 }));
  expect(endings(events)).toEqual(["readAborted", "imageComplete"]);
});

it("abort() between two images ends a sequence", async () => {
  const reader = new ScriptedReader(stored(image), stored(image));
  const events = record(reader);
  for await (const _ of reader.readAll()) {
    reader.abort();
    await reader.getWidth(0);
  }
  expect(endings(events)).toEqual(["imageComplete", "readAborted"]);
});

it("readAll gives the image when abort() comes before its thumbnails, and rejects for a signal", async () => {
  const readThumbnails = ({ checkpoint }) => checkpoint().then(() => [stored(image)]);
  const reader = new ScriptedReader(stored(image, "rows", { readThumbnails }));
  let stop = () => reader.abort();
  reader.addIIOReadProgressListener({ imageComplete: () => stop() });
  const events = record(reader);
  expect(await reader.readAll(0)).toMatchObject({ image: { raster: image.raster }, thumbnails: [] });
  expect(endings(events)).toEqual(["imageComplete"]);
  const controller = new AbortController();
  stop = () => controller.abort("why");
  await expect(reader.readAll(0, { signal: controller.signal })).rejects.toBe("why");
});

it("concurrent reads take turns with the event loop, and with each other", async () => {
  const log = [];
  const slow = (name) => async (job) => {
    for (let step = 0; step < 3; step++) {
      await job.checkpoint();
      log.push(name);
      // Longer than a slice.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
      setImmediate(() => log.push("turn"));
    }
    await stored(image).decode(job);
  };
  await Promise.all(
    ["a", "b", "c"].map((name) => new ScriptedReader(stored(image, "rows", { decode: slow(name) })).read(0)),
  );
  // The first steps start within one slice, and a slice is scheduled before the step that precedes it has run.
  expect(log.slice(3).join("")).not.toMatch(/[abc]{3}/);
  expect(
    log
      .filter((name) => name !== "turn")
      .slice(3, 6)
      .sort(),
  ).toEqual(["a", "b", "c"]);
});
