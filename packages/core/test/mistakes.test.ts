import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import { createImageIO, IIOError, ImageInputStreamSpi } from "../src/index.js";
import { failure, numbered, toyIO } from "./fixtures.js";

const image = numbered(3, 2);
const io = toyIO();
const file = Buffer.from(await io.encode(image, "toy"));
const latin1 = (text) => Buffer.from(text, "latin1");

describe("a data: URL", () => {
  const escaped = [...file].map((byte) => `%${byte.toString(16).padStart(2, "0")}`).join("");

  it.each([
    `data:image/toy;base64,${file.toString("base64")}`,
    `data:;BASE64,${encodeURIComponent(file.toString("base64").replace(/.{8}/g, "$& "))}#part`,
    `data:,${escaped}`,
  ])("is read (%#)", async (text) => {
    expect((await io.read(new URL(text))).raster).toEqual(image.raster);
  });

  it.each(["data:image/toy", "data:;base64,a*b"])("is refused when it is %s", (text) =>
    expect(io.read(new URL(text))).rejects.toEqual(failure("ILLEGAL_ARGUMENT", /data: URL/)),
  );
});

it.each(["https://example.com/a.png?signature=secret", `data:image/png;base64,${"secret".repeat(200_000)}`])(
  "tells a URL in a string what to be, without quoting it (%#)",
  async (text) => {
    const withFiles = toyIO();
    const open = (path) => Promise.reject(new Error(`ENOENT ${path}`));
    withFiles.registry.registerServiceProvider(new ImageInputStreamSpi({ accepts: ["path"] }, () => open));
    for (const each of [io, withFiles]) {
      const error = await each.read(text).catch((reason) => reason);
      expect(error.message).toMatch(/always a path.*new URL/);
      expect(inspect(error)).not.toContain("secret");
    }
  },
);

describe("a message", () => {
  it.each(["x", "x ", "http://"])("is bounded when it quotes a million times %j, and keeps both its ends", (piece) => {
    const { message, reason } = new IIOError("IO", `cannot read "${piece.repeat(1e6)}": it is too long`);
    expect(message.length).toBeLessThan(1000);
    expect([message, reason]).toEqual([expect.stringMatching(/^cannot read ".*\.\.\..*": it is too long$/), message]);
  });

  it("holds neither the password nor the query of a URL", () => {
    const { message } = new IIOError("IO", 'cannot read "https://me:secret@host/a@2x.png?key=secret": gone');
    expect(message).toBe('cannot read "https://host/a@2x.png": gone');
  });
});

it("takes a media type as a format name", async () => {
  expect(Buffer.from(await io.encode(image, "Image/Toy; q=1"))).toEqual(file);
  expect(await io.getImageReadersByFormatName("image/toy")).toHaveLength(1);
  await expect(io.encode(image, "image/avif")).rejects.toEqual(failure("UNKNOWN_FORMAT", /install .*codec-avif/));
});

it.each([
  [["out.png"], "UNKNOWN_FORMAT"],
  [["photos/out.toy", "toy"], "UNKNOWN_FORMAT"],
  [[new URL("file:///out.png")], "ILLEGAL_ARGUMENT"],
  [["toy"], "ILLEGAL_ARGUMENT"],
])("shows the right call for write(image, ...%j)", async (args, code) => {
  const error = await io.write(image, ...args).catch((reason) => reason);
  expect(error).toEqual(failure(code, /write\(image, "png", "out.png"\)/));
  expect(error.message).not.toContain("install a codec");
});

it.each([
  ["\0\0\0\x1cftypavif\0\0\0\0mif1", /AVIF: install @scanline\/codec-avif/],
  ["\0\0\0\x1cftypmif1\0\0\0\0mif1avif", /AVIF: install @scanline\/codec-avif/],
  ["\0\0\0\x18ftypheic\0\0\0\0mif1heic", /HEIC: install @scanline\/codec-heic, an opt-in/],
  ["\0\0\x01\0\x02\0\x10\x10", /ICO: install @scanline\/codec-ico/],
  ["8BPS\0\x01", /PSD/],
  ["\xff\n\xfa", /JPEG XL/],
  ["\0\0\0\fJXL \r\n\x87\n", /JPEG XL/],
  ["\0\0\0\fjP  \r\n\x87\n", /JPEG 2000/],
  ["\xffO\xffQ\0", /JPEG 2000/],
  ["%PDF-1.7\n", /PDF/],
  ["\0\0\0\x18ftypisom", /video/],
  ...[
    "\0\0\0\x18ftypcrx ",
    "II\x1a\0\0\0HEAPCCDR",
    "FUJIFILMCCD-RAW ",
    "IIRO\b",
    "MMOR\0",
    "IIU\0",
    "\0MRM",
    "FOVb",
  ].map((start) => [start, /camera raw/]),
])("names the file that starts with %j", (start, message) =>
  expect(io.read(latin1(start))).rejects.toEqual(failure("UNKNOWN_FORMAT", message)),
);

it("does not send someone who wants to write HEIC to a codec that only reads", () =>
  expect(io.encode(image, "heic")).rejects.toEqual(failure("UNKNOWN_FORMAT", /"heic": its plug-in only reads/)));

it("names ImageIO.use when there is no plug-in at all", async () => {
  const bare = createImageIO({ discovery: false });
  const calls = [
    () => bare.read(latin1("\x89PNG\r\n\x1a\n")),
    () => bare.read(file),
    () => bare.read("a.png"),
    () => bare.encode(image, "png"),
    () => bare.encode(image, "toy"),
  ];
  for (const call of calls) {
    const { message } = await call().catch((reason) => reason);
    expect(message).toContain("ImageIO.use");
    expect(message).not.toContain("install ");
  }
});
