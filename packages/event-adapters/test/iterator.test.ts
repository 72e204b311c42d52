import { IIOError } from "@scanline/core";
import { noise } from "@scanline/testing";
import { expect, it } from "vitest";
import { iterateEvents } from "../src/index.js";
import { readerOf, toyWriter } from "./toy-codec.js";

async function typesOf(events, seen = []) {
  for await (const { type } of events) seen.push(type);
  return seen;
}

it("gives a read's events in order, and ends with it", async () => {
  const reader = readerOf(noise(2, 2), { warnings: ["odd"] });
  const rows = ["imageUpdate", "imageProgress", "imageUpdate", "imageProgress"];
  expect(await typesOf(iterateEvents(reader, { until: reader.read(0) }))).toEqual([
    "imageStarted",
    "warningOccurred",
    ...rows,
    "imageComplete",
  ]);
});

it("gives only the types asked for, with their fields", async () => {
  const writer = toyWriter();
  const events = iterateEvents(writer, { until: writer.write(noise(2, 2)), types: ["warningOccurred"] });
  expect((await events.next()).value).toMatchObject({ type: "warningOccurred", source: writer, code: "toy" });
  expect((await events.next()).done).toBe(true);
});

it("throws the read's error after the last event", async () => {
  const reader = readerOf(noise(2, 2), { failure: new IIOError("CORRUPT", "bad") });
  const seen = [];
  await expect(typesOf(iterateEvents(reader, { until: reader.read(0) }), seen)).rejects.toThrow("bad");
  expect(seen.at(-1)).toBe("readAborted");
});

it("drops old progress and updates for a slow consumer, and keeps the rest", async () => {
  const reader = readerOf(noise(2, 50), { warnings: ["odd"] });
  const events = iterateEvents(reader, { capacity: 4 });
  await reader.read(0);
  events.detach();
  expect(await typesOf(events)).toEqual(["imageStarted", "warningOccurred", "imageProgress", "imageComplete"]);
  expect(events.dropped).toBe(99);
});

it("stays bounded when no event is expendable", async () => {
  const reader = readerOf(noise(1, 1));
  const events = iterateEvents(reader, { capacity: 3, types: ["imageStarted", "imageComplete"] });
  for (let i = 0; i < 10; i++) await reader.read(0);
  events.detach();
  expect(await typesOf(events)).toEqual(["imageComplete", "imageStarted", "imageComplete"]);
});

it("detaches when the loop is left, without stopping the read", async () => {
  const image = noise(2, 50);
  const reader = readerOf(image);
  const reading = reader.read(0);
  const events = iterateEvents(reader, { until: reading });
  for await (const _ of events) break;
  expect((await reading).raster.data).toEqual(image.raster.data);
  expect(await typesOf(events)).toEqual([]);
});

it("ends every waiting next() when detached", async () => {
  const events = iterateEvents(readerOf(noise(1, 1)));
  const waiting = Promise.all([events.next(), events.next()]);
  events[Symbol.dispose]();
  expect((await waiting).map(({ done }) => done)).toEqual([true, true]);
});

it.each([{ capacity: 0 }, { types: ["imageProgres"] }, { types: "imageProgress" }, { until: 5 }])(
  "refuses %j",
  (options) => {
    expect(() => iterateEvents(toyWriter(), options)).toThrow(expect.objectContaining({ code: "ILLEGAL_ARGUMENT" }));
  },
);
