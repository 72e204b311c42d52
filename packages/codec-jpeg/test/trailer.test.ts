import memory from "@scanline/stream-memory";
import { noise, picture } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { join } from "./files.js";
import { encode, io, open, read, withWarnings, write } from "./helpers.js";

io.use(memory);
const second = await encode(picture(16, 16));

/** A stream that has no length and never ends, so that waiting for more than it has would hang. */
const openPipe = (bytes) => new ReadableStream({ start: (controller) => controller.enqueue(bytes) });

describe.each([
  ["a large file", (bytes) => bytes],
  ["a pipe", openPipe],
])("in %s", (_, sourceOf) => {
  const large = encode(noise(300, 300), { compressionQuality: 1 });

  it.each([
    ["a second JPEG is an attachment", second, ["the data after the end of the picture"]],
    ["padding is none", new Uint8Array(500), undefined],
  ])("%s", async (_, trailer, attachments) => {
    const file = join(await large, trailer);
    expect(file.length).toBeGreaterThan(64 << 10);
    const { result, warnings } = await read(sourceOf(file));
    expect([result.metadata.standard.attachments, warnings]).toEqual([attachments, []]);
  });

  it.each([
    ["a second JPEG", second, ["metadata-dropped"]],
    ["a video", new Uint8Array(500).fill(7), ["metadata-dropped"]],
    ["nothing", [], []],
  ])("a lazy image followed by %s names what is lost once", async (_, trailer, expected) => {
    const reader = await open(sourceOf(join(await large, trailer)));
    const { result, warnings } = await withWarnings(async (listening) =>
      write(await reader.readAsRenderedImage(0, listening)),
    );
    expect([...warnings, ...result.warnings]).toEqual(expected);
  });
});
