import { picture } from "@scanline/testing";
import sharp from "sharp";
import { expect, it } from "vitest";
import { encodeSequence, expectFailure, io, sandbox } from "./helpers.js";

const HOSTILE = "a\x1b]0;title\x07\n\u009b2J\u202eb\u2066";
const text = [{ keyword: "Comment", value: HOSTILE }];
const png = await io.encode(picture(30, 20), "png", { metadata: { text, resolution: { x: 254, y: 127 } } });
const PRINTABLE = /^[ -~\n]*$/;

it("shows the format, size, type and metadata, with names and text escaped", async () => {
  const { code, stdout } = await sandbox({ "x\x1b[1m.gif": png }).run(["info", "x\x1b[1m.gif"]);
  expect(stdout.split("\n")).toEqual([
    "x\\u001b[1m.gif: png, 30x20, 8-bit rgb",
    "  resolution: 254 x 127 pixels per inch",
    "  text:",
    "    Comment: a\\u001b]0;title\\u0007\\n\\u009b2J\\u202eb\\u2066",
    "",
  ]);
  expect(code).toBe(0);
});

it("prints JSON that is safe on a terminal and exact when parsed, going on past a bad file", async () => {
  const result = await sandbox({ "empty.png": "" }).run(["info", "--json", "empty.png", "-"], { stdin: png });
  expectFailure(result, 1, /empty\.png.*empty/);
  expect(result.stdout).toMatch(PRINTABLE);
  const image = { width: 30, height: 20, type: { colorSpace: "rgb", bitsPerSample: [8, 8, 8] }, metadata: { text } };
  expect(JSON.parse(result.stdout)).toMatchObject([
    { file: "empty.png", error: { code: "UNKNOWN_FORMAT" } },
    { file: "-", format: "png", width: 30, height: 20, images: [image] },
  ]);
});

it("names a photo's camera, place and orientation", async () => {
  const jpeg = await sharp({ create: { width: 8, height: 4, channels: 3, background: "red" } })
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD0: { Make: "Pinhole" }, IFD3: { GPSLatitude: "51/1 30/1 3230/100" } })
    .jpeg()
    .toBuffer();
  const { stdout } = await sandbox({ "a.jpg": jpeg }).run(["info", "a.jpg"]);
  for (const line of ["orientation: 6", "Make: Pinhole", "GPSLatitude: 51 30 32.3", "ICC profile:"]) {
    expect(stdout).toContain(line);
  }
});

it("shows frames that are alike once", async () => {
  const frames = [1, 2, 3, 4].map((seed) => picture(9, 9, undefined, seed));
  const gif = await encodeSequence(frames, "gif", (index) => ({ metadata: { delayMs: index < 3 ? 50 : 900 } }));
  const { stdout } = await sandbox({ "a.gif": gif }).run(["info", "a.gif"]);
  expect(stdout).toMatch(/^a\.gif: gif, 4 images\n.*images 0-2: 9x9.*delay: 50 ms.*image 3: .*delay: 900 ms/s);
});

it("describes a file whose pixels are missing", async () => {
  const { code, stdout } = await sandbox({ "a.png": png.subarray(0, 300) }).run(["info", "a.png"]);
  expect([code, stdout]).toEqual([0, expect.stringContaining("png, 30x20")]);
});

it("bounds the metadata of all pages together", async () => {
  const tiff = await encodeSequence(Array(5).fill(picture(4, 4)), "tiff", () => ({
    metadata: { xmp: "x".repeat(3000) },
  }));
  const result = await sandbox({ "a.tif": tiff }).run(["info", "a.tif", "--max-metadata-bytes", "10K"]);
  expectFailure(result, 1, /all images.*--max-metadata-bytes/);
});
