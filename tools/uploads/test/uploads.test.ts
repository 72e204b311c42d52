import { EventEmitter, once } from "node:events";
import gif from "@scanline/codec-gif";
import jpeg from "@scanline/codec-jpeg";
import png from "@scanline/codec-png";
import { convert, info } from "@scanline/convert";
import { ByteArrayImageOutputStream, createImageIO } from "@scanline/core";
import file from "@scanline/stream-file";
import memory from "@scanline/stream-memory";
import { noise } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { connect, SERVERS } from "./servers.js";

const io = createImageIO({ plugins: [gif, jpeg, png, file] });
const memoryIO = createImageIO({ plugins: [gif, jpeg, png, memory] });

const WIDTH = 200;
const picture = noise(WIDTH, 200);
const PADDING = Buffer.alloc(2 ** 20, "padding");
const withTrailer = Buffer.concat([await io.encode(picture, "jpeg"), PADDING]);

async function animation() {
  const [writer, output] = [await io.createImageWriter("gif"), new ByteArrayImageOutputStream()];
  const frame = await io.read(await io.encode(picture, "gif"));
  writer.setOutput(output);
  await writer.prepareWriteSequence();
  for (let i = 0; i < 6; i++) await writer.writeToSequence(frame);
  await writer.endWriteSequence();
  return output.toBytes();
}

const FILES = [
  ["a JPEG with a trailer", withTrailer, WIDTH],
  ["an animation", await animation(), WIDTH],
  ["a file that is no image", PADDING, "UNKNOWN_FORMAT"],
];

const CALLS = {
  "ImageIO.read": (stream) => io.read(stream),
  "ImageIO.read with the memory cache": (stream) => memoryIO.read(stream),
  convert: (stream) => convert(stream, null, { io, format: "png" }),
  info: (stream) => info(stream, { io }),
};

const EARLY_FAILURES = [
  ["ImageIO.read with a bad option", (stream) => io.read(stream, { sourceRegion: 1 }), "ILLEGAL_ARGUMENT"],
  ["convert with a bad option", (stream) => convert(stream, null, { io, format: "png", nope: 1 }), "ILLEGAL_ARGUMENT"],
  ["convert to an unknown format", (stream) => convert(stream, null, { io, format: "nope" }), "UNKNOWN_FORMAT"],
  ["info with a bad limit", (stream) => info(stream, { io, limits: { maxCacheBytes: -1 } }), "ILLEGAL_ARGUMENT"],
];

describe.each(Object.entries(SERVERS))("%s", (kind, createServer) => {
  const isForm = kind !== "a raw request";
  const answerWith = (result) => (isForm ? { result, after: "yes" } : { result });
  const events = new EventEmitter();

  async function clientFor(call) {
    const handle = (stream) =>
      call(stream)
        .then(
          ({ width }) => width,
          ({ code, name }) => (name === "IIOError" ? code : name),
        )
        .finally(() => events.emit("handled"));
    return connect(await createServer(handle), isForm);
  }

  it.each(Object.entries(CALLS))("finishes every upload on one connection, through %s", async (_name, call) => {
    const client = await clientFor(call);
    for (const [name, bytes, result] of FILES) expect(await client.upload(bytes), name).toEqual(answerWith(result));
    expect(client.connections).toBe(1);
  });

  it("finishes an upload whose end comes after the image has been read", async () => {
    const client = await clientFor(CALLS["ImageIO.read"]);
    const bytes = Buffer.concat([await io.encode(picture, "png"), PADDING.subarray(0, 100)]);
    for (const _ of ["first", "second"]) {
      const rest = once(events, "handled").then(() => PADDING);
      expect(await client.upload(bytes, rest)).toEqual(answerWith(WIDTH));
    }
    expect(client.connections).toBe(1);
  });

  it.each(EARLY_FAILURES)("finishes after %s", async (_name, call, code) => {
    const client = await clientFor(call);
    for (const _ of ["first", "second"]) expect(await client.upload(withTrailer)).toEqual(answerWith(code));
    expect(client.connections).toBe(1);
  });

  if (isForm) {
    it.each(["before", "during"])("finishes when the signal aborts %s the read", async (when) => {
      const client = await clientFor((stream) => {
        const controller = new AbortController();
        if (when === "before") controller.abort();
        return io.read(stream, { signal: controller.signal, onProgress: () => controller.abort() });
      });
      expect(await client.upload(withTrailer)).toEqual(answerWith("AbortError"));
    });
  }
});
