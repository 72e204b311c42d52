import { describe, expect, it, vi } from "vitest";
import {
  ByteArrayImageInputStream,
  createImageIO,
  definePlugin,
  IIOMetadata,
  ImageInputStreamSpi,
  ImageTranscoderSpi,
} from "../src/index.js";
import { failure, numbered, ToyReader, ToyWriter, toyIO, toyPackage, toyPlugin } from "./fixtures.js";

const image = numbered(3, 2);
const file = await toyIO().encode(image, "toy");
const vendors = (codecs) => codecs.map((codec) => codec.getOriginatingProvider().getVendorName());

it("finds codecs by name, suffix and media type in any letter case", async () => {
  const io = toyIO();
  expect(await io.getImageReadersByFormatName("PlayThing")).toEqual([expect.any(ToyReader)]);
  expect(await io.getImageWritersBySuffix(".TOY")).toEqual([expect.any(ToyWriter)]);
  expect(await io.getImageReadersByMIMEType("Image/Toy; q=1")).toEqual([expect.any(ToyReader)]);
  expect(await io.getImageWritersByFormatName("png")).toEqual([]);
  expect(await io.getImageWriter((await io.getImageReadersBySuffix("toy"))[0])).toBeInstanceOf(ToyWriter);
});

it("lists formats and turns a file down without loading a codec", async () => {
  const load = vi.fn(() => ToyReader);
  const io = createImageIO({ plugins: { ...toyPackage(), load } });
  expect([await io.getReaderFormatNames(), await io.getWriterMIMETypes()]).toEqual([
    ["toy", "plaything"],
    ["image/toy"],
  ]);
  expect(await io.getImageReaders(new ByteArrayImageInputStream(Uint8Array.of(0x54, 0x4f)))).toEqual([]);
  expect(load).not.toHaveBeenCalled();
  await Promise.all([io.read(file), io.read(file)]);
  expect(load).toHaveBeenCalledOnce();
});

it("orders providers by priority, unless the user has ordered them", async () => {
  const io = createImageIO({ plugins: [toyPlugin("a"), toyPlugin("b", { priority: 1 })] });
  const [b, a] = await io.registry.getServiceProviders("reader");
  expect(vendors(await io.getImageReadersBySuffix("toy"))).toEqual(["b", "a"]);
  expect([io.registry.setOrdering("reader", a, b), io.registry.setOrdering("reader", a, b)]).toEqual([true, false]);
  expect(vendors(await io.getImageReadersBySuffix("toy"))).toEqual(["a", "b"]);
  io.registry.deregisterServiceProvider(a);
  expect(vendors(await io.getImageReadersBySuffix("toy"))).toEqual(["b"]);
});

it("probes only when no signature matches, and leaves the stream where it was", async () => {
  class Greedy extends ToyReader {
    static canDecodeInput = async (input) => (await input.readInt()) > 0;
  }
  const io = createImageIO({
    plugins: [toyPlugin("greedy", { signatures: [], probe: true }, { ToyReader: Greedy }), toyPlugin()],
  });
  expect(vendors(await io.getImageReaders(new ByteArrayImageInputStream(file)))).toEqual(["toy"]);
  const input = new ByteArrayImageInputStream(Uint8Array.of(0, 0, 0, 1));
  expect([vendors(await io.getImageReaders(input)), input.getStreamPosition()]).toEqual([["greedy"], 0]);
});

it.each([
  [{ ...toyPlugin("bad"), scanline: { spi: 99, providers: [] } }, /needs SPI version 99/],
  [toyPlugin("bad", { signatures: ["zz"] }), /not hex/],
  [definePlugin({ name: "bad", scanline: "yes" }, {}), /must be an object/],
  [{ ...toyPackage("bad"), load: () => Promise.reject(new Error("no such module")) }, /no such module/],
  [toyPlugin("bad", {}, { ToyReader: class {} }), /not an ImageReader/],
])("skips a broken plug-in with its reason (%#)", async (plugin, reason) => {
  const io = createImageIO({ plugins: [plugin, toyPlugin()] });
  expect((await io.read(file)).raster).toEqual(image.raster);
  expect(await io.registry.getProblems()).toEqual([{ name: "bad", reason: expect.stringMatching(reason) }]);
});

it("registers one category of a plug-in alone, and later the whole in its place", async () => {
  const io = createImageIO({ plugins: definePlugin(toyPackage(), { ToyReader }, "reader") });
  expect((await io.read(file)).raster).toEqual(image.raster);
  expect([await io.getWriterFormatNames(), await io.registry.getProblems()]).toEqual([[], []]);
  await expect(io.encode(image, "toy")).rejects.toMatchObject({
    code: "UNKNOWN_FORMAT",
    message: expect.stringContaining("registered as readOnly"),
  });
  expect(await io.use(toyPlugin()).encode(image, "toy")).toEqual(file);
  expect(await io.getImageReadersBySuffix("toy")).toHaveLength(1);
});

it("prefers a registered transcoder to the writer's own", async () => {
  const io = toyIO();
  const convertImageMetadata = vi.fn((metadata) => metadata);
  class Transcoder {
    convertImageMetadata = convertImageMetadata;
  }
  io.registry.registerServiceProvider(new ImageTranscoderSpi({ formatNames: ["toy"] }, () => Transcoder));
  const [[reader], [writer]] = [await io.getImageReadersBySuffix("toy"), await io.getImageWritersBySuffix("toy")];
  expect(await io.getImageTranscoders(reader, writer)).toEqual([expect.any(Transcoder), writer]);
  await io.encode({ image, metadata: IIOMetadata.of() }, "toy");
  expect(convertImageMetadata).toHaveBeenCalledOnce();
});

describe("a source", () => {
  it.each([
    ["", /empty/],
    ["\x89PNG\r\n\x1a\n", /install @scanline\/codec-png \(installed readers: toy\)/],
    ["\n<!DOCTYPE html><html>", /HTML page/],
    ["\x01\x02\x1b", /starts with 01 02 1b/],
  ])("that starts with %j gets its cause named", (start, message) =>
    expect(toyIO().read(Buffer.from(start, "latin1"))).rejects.toEqual(failure("UNKNOWN_FORMAT", message)),
  );

  it("with a damaged signature is not blamed on a missing codec", async () => {
    const io = createImageIO({ plugins: toyPlugin("png", { formatNames: ["png"], signatures: ["89504e470d0a"] }) });
    await expect(io.read(Buffer.from("\x89PNG\n\n", "latin1"))).rejects.toEqual(failure("UNKNOWN_FORMAT", /damaged/));
  });

  it("is a path when it is a string, whatever it says", async () => {
    await expect(toyIO().read("http://localhost/a.png")).rejects.toEqual(failure("UNSUPPORTED", /stream-file/));
    await expect(toyIO().read(new URL("http://localhost/a.png"))).rejects.toEqual(
      failure("UNSUPPORTED", /stream-http/),
    );
    await expect(toyIO().read(undefined)).rejects.toEqual(failure("ILLEGAL_ARGUMENT"));
  });

  it("goes to the provider with the preferred cache, and is closed afterwards", async () => {
    const io = toyIO();
    const closed = [];
    for (const cache of ["memory", "file"]) {
      const open = () =>
        Object.assign(new ByteArrayImageInputStream(file), { release: async () => closed.push(cache) });
      io.registry.registerServiceProvider(new ImageInputStreamSpi({ accepts: ["web-stream"], cache }, () => open));
    }
    await io.read(new ReadableStream());
    io.setUseCache(false);
    await io.read(new ReadableStream());
    expect(closed).toEqual(["file", "memory"]);
  });
});
