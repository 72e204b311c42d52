import { EventEmitter } from "node:events";
import { createImageIO } from "@scanline/core";
import { noise } from "@scanline/testing";
import { expect, it } from "vitest";
import manifest from "../package.json" with { type: "json" };
import * as adapters from "../src/index.js";
import { readerOf, toyWriter } from "./toy-codec.js";

const { collectWarnings, forwardToEmitter, showProgress, toEventTarget } = adapters;

it.each(manifest.scanline.providers)("offers $name through the registry", async ({ name, export: exported }) => {
  expect(await createImageIO({ plugins: adapters.default }).getEventAdapter(name)).toBe(
    Reflect.get(adapters, exported),
  );
});

it("dispatches on an EventTarget until detached", async () => {
  const reader = readerOf(noise(3, 2));
  const target = toEventTarget(reader);
  const rows = [];
  target.addEventListener("imageUpdate", ({ detail }) => rows.push(detail.minY));
  await reader.read(0);
  target.detach();
  await reader.read(0);
  expect(target).toBeInstanceOf(EventTarget);
  expect(rows).toEqual([0, 1]);
});

it("emits on an EventEmitter, whose listener can fail the write", async () => {
  const writer = toyWriter();
  const emitter = new EventEmitter();
  const seen = [];
  forwardToEmitter(writer, emitter);
  emitter.on("writeAborted", ({ source }) => seen.push(source));
  emitter.once("warningOccurred", ({ code }) => {
    throw new Error(code);
  });
  await expect(writer.write(noise(2, 2))).rejects.toThrow("toy");
  expect(seen).toEqual([writer]);
});

it("moves a bar on its own scale, from empty for each image", async () => {
  const reader = readerOf(noise(1, 2));
  const values = [];
  showProgress(reader, Object.defineProperty({ max: 10 }, "value", { set: (value) => values.push(value) }));
  await reader.read(0);
  await reader.read(0);
  expect(values).toEqual([0, 5, 10, 10, 0, 5, 10, 10]);
});

it("collects warnings from a source and through onWarning", async () => {
  const reader = readerOf(noise(1, 1), { warnings: ["odd"] });
  const log = collectWarnings(reader);
  await reader.read(0);
  await toyWriter().write(noise(1, 1), { onWarning: log.onWarning });
  expect(log.warnings).toEqual([
    { code: "odd", warning: "about odd" },
    { code: "toy", warning: "this is a toy" },
  ]);
});

it("counts a flood of warnings in place of keeping it", () => {
  const log = collectWarnings();
  for (let i = 0; i < 1005; i++) log.onWarning({ code: "flood", warning: String(i) });
  expect([log.warnings.length, log.dropped]).toEqual([1000, 5]);
});

it.each([
  () => toEventTarget(null),
  () => collectWarnings({}),
  () => forwardToEmitter(toyWriter(), {}),
  () => showProgress(toyWriter(), null),
])("refuses a wrong argument (%#)", (misuse) => {
  expect(misuse).toThrow(expect.objectContaining({ code: "ILLEGAL_ARGUMENT" }));
});
