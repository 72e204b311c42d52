import { serializeExif } from "@scanline/exif";
import { noise, picture } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { convert, info, join } from "../src/index.js";
import { converted, encodeSequence, imageOf, io } from "./helpers.js";

const png = await io.encode(picture(8, 8), "png");

describe("flattening", () => {
  const palette = Uint8Array.of(0, 0, 0, 255, 9, 9, 9, 0);
  it.each([
    ["RGBA", { colorSpace: "rgb", alpha: "straight" }, [1, 2, 3, 255], [1, 2, 3, 254]],
    ["gray with alpha", { alpha: "straight" }, [1, 255], [255, 0]],
    ["16 bits", { alpha: "straight", bitsPerSample: 16 }, [65535, 65535], [65535, 255]],
    ["a palette", { colorSpace: "palette", palette }, [0], [1]],
  ])("of %s is a warning only if a pixel is transparent", async (_, type, opaque, seeThrough) => {
    const warningsWith = async (last) => {
      const file = await io.encode(imageOf([...Array(299).fill(opaque), last], type), "png");
      return (await converted(file, "jpeg")).warnings.filter((code) => code === "alpha-flattened");
    };
    expect([await warningsWith(opaque), await warningsWith(seeThrough)]).toEqual([[], ["alpha-flattened"]]);
  });
});

it("is quiet about what ImageMagick and libvips add by themselves, but not about other text", async () => {
  const text = [{ keyword: "date:create", value: "2024-05-01T09:30:00+00:00" }];
  const warningsOf = async (metadata) =>
    (await converted(await io.encode(imageOf([[1]]), "png", { metadata }), "ico")).text;
  expect(await warningsOf({ text, resolution: { x: 25.4, y: 25.4 } })).toBe("");
  expect(await warningsOf({ text: [...text, { keyword: "Title", value: "Dawn" }] })).toMatch(/the text \(Title\)/);
});

it("keeps a copyright from Exif in a format without Exif, and has no loss to name", async () => {
  const exif = serializeExif({ directory: { 33432: { type: "ascii", value: "Example" } } });
  const file = await io.encode(imageOf([[1]]), "png", { metadata: { exif } });
  const { bytes, warnings } = await converted(file, "gif", { strip: true, keep: ["copyright"] });
  expect([(await info(bytes, { io })).images[0].metadata.iptc, warnings]).toEqual([{ copyright: "Example" }, []]);
});

it("gives the size of the canvas when a GIF's first frame is smaller", async () => {
  const frames = [picture(4, 4), picture(4, 4)];
  const gif = Buffer.from(await encodeSequence(frames, "gif"));
  gif.writeUInt16LE(20, 6);
  const { bytes, width, height } = await convert(gif, null, { format: "gif", io });
  expect([width, height, (await info(bytes, { io })).width]).toEqual([20, 4, 20]);
});

describe("a mistake gets advice:", () => {
  it.each([
    ["width", "resize.width"],
    ["compressionQuality", "quality"],
    ["allowPartial", "partial"],
  ])("the option %s", (name, meant) =>
    expect(converted(png, "png", { [name]: 1 })).rejects.toThrow(`"${name}"; did you mean \`${meant}\`?`),
  );

  it("a quality from 0 to 1", async () => {
    expect((await converted(png, "jpeg", { quality: 0.8 })).text).toMatch(/did you mean 80 /);
    expect((await converted(png, "jpeg", { quality: 1 })).text).toBe("");
  });

  it("a promise or a decoded image as the source", async () => {
    await expect(info(Promise.resolve(png), { io })).rejects.toThrow(/await it/);
    await expect(converted(picture(2, 2), "png")).rejects.toThrow(/ImageIO\.write/);
  });

  it("a file that is cut short, after the place of the damage", async () => {
    const cut = (await io.encode(noise(40, 40), "png")).subarray(0, 900);
    await expect(converted(cut, "bmp")).rejects.toThrow(/\(at byte \d+\); `partial` gives the rows there are$/);
  });
});

it("says which of join's inputs cannot be read", () =>
  expect(join([png, Buffer.from("no image"), png], null, { format: "tiff", io })).rejects.toMatchObject({
    code: "UNKNOWN_FORMAT",
    message: expect.stringMatching(/^input 2: /),
  }));

it("counts the bands that are left out without the alpha band", async () => {
  const tiff = await io.encode(imageOf([[1, 255, 3, 4]], { alpha: "straight", numBands: 4 }), "tiff");
  expect((await converted(tiff, "png")).text).toMatch(/only 1 of 3 bands/);
});
