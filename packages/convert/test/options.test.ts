import { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import { ByteArrayImageInputStream, ByteArrayImageOutputStream } from "@scanline/core";
import { noise, picture } from "@scanline/testing";
import sharp from "sharp";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { convert, info, resolveFormat } from "../src/index.js";
import { converted, imageOf, io, pixelsOf, samplesOf, sandbox } from "./helpers.js";

const image = picture(40, 30);
const png = await io.encode(image, "png");

describe("the result", () => {
  it("tells what was written to a path", async () => {
    const box = sandbox();
    expect(await convert(png, box.path("a.JPG"), { io, subsample: 2 })).toEqual({
      format: "jpeg",
      mimeType: "image/jpeg",
      width: 20,
      height: 15,
      warnings: [],
    });
    expect(await sharp(box.bytes("a.JPG")).metadata()).toMatchObject({ format: "jpeg", width: 20 });
  });

  it("has the bytes for a null destination, whose format may be a media type", async () => {
    const { bytes, format } = await convert(new Blob([png]), null, { io, format: "image/bmp" });
    expect([format, pixelsOf(await io.read(bytes))]).toEqual(["bmp", pixelsOf(image)]);
  });

  it("lists the warnings that the callback heard", async () => {
    const heard = [];
    const { warnings } = await convert(png, null, {
      io,
      format: "bmp",
      tile: 16,
      onWarning: (event) => heard.push(event),
    });
    expect(warnings).toEqual([{ code: "option-ignored", warning: expect.stringContaining("no `tile` setting") }]);
    expect(heard).toEqual(warnings);
  });
});

it("leaves the caller's image streams open, and reads from where the input stands", async () => {
  const input = new ByteArrayImageInputStream(Buffer.concat([Buffer.from("junk"), png]));
  const output = new ByteArrayImageOutputStream();
  await input.seek(4);
  await convert(input, output, { io, format: "bmp" });
  expect(pixelsOf(await io.read(output.toBytes()))).toBe(pixelsOf(image));
  await output.writeByte(0);
  expect([...(await input.readAt(0, 1))]).toEqual([0x6a]);
});

it.each([
  [{ qualty: 80 }, /no option "qualty".*`quality`/],
  [{ compressionQuality: 0.8 }, /no option "compressionQuality"/],
  [{ quality: 101 }, /`quality`.*0 to 100/],
  [{ rotate: 45 }, /`rotate`.*90, 180, 270/],
  [{ resize: {} }, /`resize`.*width/],
  [{ resize: 400 }, /`resize`.*width/],
  [{ resize: { width: 0 } }, /`resize.width`/],
  [{ resize: { width: 9, fitt: "cover" } }, /`resize.fit`/],
  [{ keep: ["gps"] }, /`keep`.*copyright/],
  [{ background: "red" }, /`background`/],
  [{ bands: [0, 1] }, /`bands`/],
  [{ bands: [3] }, /`bands`.*last, which is 2/],
  [{ range: [5, 5] }, /`range`/],
  [{ sizes: [16] }, /`resize`/],
  [{ region: { x: 40, y: 0, width: 1, height: 1 } }, /`region`.*40x30/],
  [{ compression: "zip" }, /`compression`/],
  [{ jpeg: { chromaSubsampling: "444" } }, /`jpeg.chromaSubsampling`.*4:4:4/],
  [{ jpeg: { subsampling: "4:4:4" } }, /did you mean `jpeg.chromaSubsampling`/],
  [{ format: undefined }, /`format`/],
])("refuses %j, and lets an upload flow away", async (options, message) => {
  const upload = Readable.from([png, Buffer.alloc(1 << 20), Buffer.alloc(1 << 20)]);
  const failure = { code: "ILLEGAL_ARGUMENT", message: expect.stringMatching(message) };
  await expect(convert(upload, null, { io, format: "png", ...options })).rejects.toMatchObject(failure);
  await finished(upload);
});

it("checks options without a file", async () => {
  expect(await resolveFormat("a/b.tif", { io })).toBe("tiff");
  await expect(resolveFormat("a.tif", { io, compression: "rar" })).rejects.toThrow(/`compression`/);
  await expect(info(png, { io, strip: true })).rejects.toThrow(/no option "strip"/);
});

it("gives each of a format's options to the side that declares it", async () => {
  const jpeg = await io.encode(image, "jpeg");
  const { bytes, warnings } = await converted(jpeg, "jpeg", {
    jpeg: { chromaSubsampling: "4:4:4" },
    progressive: true,
  });
  expect(await sharp(bytes).metadata()).toMatchObject({ chromaSubsampling: "4:4:4", isProgressive: true });
  expect(warnings).toEqual([]);
  const { text } = await converted(jpeg, "png", { jpeg: { chromaSubsampling: "4:4:4" } });
  expect(text).toMatch(/`jpeg.chromaSubsampling` was ignored/);
});

describe("transparency", () => {
  const glass = () =>
    io.encode(
      imageOf([[200, 0, 0, 255, 200, 0, 0, 0, 200, 0, 0, 51]], { colorSpace: "rgb", alpha: "straight" }),
      "png",
    );

  it("is flattened on white with a warning, or on the background without one", async () => {
    expect((await converted(await glass(), "jpeg")).text).toMatch(/white.*`background`/);
    const { images, warnings } = await converted(await glass(), "jpeg", {
      background: "#0000ff",
      quality: 100,
      jpeg: { chromaSubsampling: "4:4:4" },
    });
    const errors = [200, 0, 0, 0, 0, 255, 40, 0, 204].map((value, i) => Math.abs(value - images[0].raster.data[i]));
    expect([Math.max(...errors) <= 3, warnings]).toEqual([true, []]);
  });

  it("stays where the format holds it", async () => {
    const { images, warnings } = await converted(await glass(), "png", { background: "#00f" });
    expect([samplesOf(images[0])[7], warnings]).toEqual([0, ["option-ignored"]]);
  });
});

it("names `partial` for a file that is cut short, which then gives the rows there are", async () => {
  const whole = await io.encode(noise(200, 200), "jpeg");
  for (const format of ["png", "jpeg"]) {
    await expect(converted(whole.subarray(0, whole.length / 2), format)).rejects.toThrow(/`partial`/);
  }
  const { images, warnings } = await converted(whole.subarray(0, whole.length / 2), "png", { partial: true });
  expect(warnings).toContain("partial-image");
  expect(images[0].raster.data.subarray(0, 600 * 50)).toEqual((await io.read(whole)).raster.data.subarray(0, 600 * 50));
});

it("makes a palette, which is exact for a picture of few colours", async () => {
  const few = noise(32, 32);
  few.raster.data.set(few.raster.data.map((sample) => sample & 0x80));
  const { images } = await converted(await io.encode(few, "bmp"), "png", { colors: 16 });
  expect([images[0].type.colorSpace, pixelsOf(images[0])]).toEqual(["palette", pixelsOf(few)]);
  expect((await converted(png, "png", { colors: 4 })).images[0].type.palette.length).toBeLessThanOrEqual(16);
  expect((await converted(png, "jpeg", { colors: 4 })).text).toMatch(/`colors` was ignored/);
});

describe("a photo's metadata", () => {
  const photo = () =>
    sharp(image.raster.data, { raw: { width: 40, height: 30, channels: 3 } })
      .withMetadata({ orientation: 6, density: 300 })
      .withExifMerge({
        IFD0: { Make: "Pinhole", Copyright: "Example" },
        IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 0/1", GPSLongitudeRef: "W", GPSLongitude: "1/1 0/1 0/1" },
      })
      .withIccProfile("p3")
      .jpeg({ quality: 93 })
      .toBuffer();
  const metadataOf = async (bytes) => (await info(bytes, { io })).images[0].metadata;

  it("is shown by name, with the upright size", async () => {
    const { format, width, height, upright, images } = await info(await photo(), { io });
    expect([format, width, height, upright]).toEqual(["jpeg", 40, 30, { width: 30, height: 40 }]);
    expect(images[0].metadata.exif).toMatchObject({
      position: { latitude: 51.5, longitude: -1 },
      fields: { Make: "Pinhole" },
    });
  });

  it("is stripped without loss when the colour and the orientation are kept", async () => {
    const { bytes, images, warnings } = await converted(await photo(), "jpeg", {
      strip: true,
      keep: ["color", "orientation"],
    });
    expect(pixelsOf(images[0])).toBe(pixelsOf(await io.read(await photo())));
    expect(await metadataOf(bytes)).toMatchObject({ orientation: 6, iccProfile: {} });
    expect([bytes.includes("Pinhole"), bytes.includes("Example"), warnings]).toEqual([false, false, []]);
  });

  it.each(["jpeg", "png", "tiff", "webp"])("keeps only the copyright and the resolution in %s", async (format) => {
    const { bytes } = await converted(await photo(), format, { strip: true, keep: ["copyright", "resolution"] });
    const { resolution, iccProfile, exif } = await metadataOf(bytes);
    expect([Math.round(resolution.x), iccProfile, exif?.position]).toEqual([300, undefined, undefined]);
    expect([bytes.includes("Example"), bytes.includes("Pinhole")]).toEqual([true, false]);
  });

  it.each(["jpeg", "png", "tiff", "webp"])("loses only the position in %s", async (format) => {
    const { exif } = await metadataOf((await converted(await photo(), format, { stripPosition: true })).bytes);
    expect([exif.fields.Make, exif.position]).toEqual(["Pinhole", undefined]);
  });
});

it.each([true, false])("asks for a durable file before it commits one only with sync: %s", async (sync) => {
  const [box, calls] = [sandbox(), []];
  const output = await io.createImageOutputStream(box.path("a.bmp"), { replace: true });
  const [syncFile, commit] = [output.sync.bind(output), output.commit.bind(output)];
  output.sync = (options) => syncFile(options).then(() => options?.automatic || calls.push("sync"));
  output.commit = () => commit().then(() => calls.push("commit"));
  const opening = vi.spyOn(io, "createImageOutputStream").mockResolvedValue(output);
  onTestFinished(() => opening.mockRestore());
  await convert(png, box.path("a.bmp"), { io, sync });
  expect([calls, box.list()]).toEqual([sync ? ["sync", "commit"] : ["commit"], ["a.bmp"]]);
});
