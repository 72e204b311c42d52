import { readFileSync } from "node:fs";
import { describeShared, readImages, sharedPath, visibleRGBA8 } from "@scanline/testing";
import { expect, it } from "vitest";
import { io } from "./files.js";

/** The rounded mean of each band over a grid of up to 16 by 16 blocks. */
function blocksOf(image) {
  const rgba = visibleRGBA8(image);
  const spans = (size) => {
    const count = Math.min(16, size);
    return Array.from({ length: count }, (_, i) => [i, i + 1].map((edge) => Math.floor((edge * size) / count)));
  };
  const meanOf = ([top, bottom], [left, right], band) => {
    let sum = 0;
    for (let y = top; y < bottom; y++) for (let x = left; x < right; x++) sum += rgba[(y * image.width + x) * 4 + band];
    return Math.round(sum / ((bottom - top) * (right - left)));
  };
  const means = spans(image.height).map((rows) =>
    spans(image.width).map((columns) => [0, 1, 2, 3].map((band) => meanOf(rows, columns, band))),
  );
  return Buffer.from(means.flat(2)).toString("base64");
}

describeShared("public icons and cursors", () => {
  it("have the entries that other decoders see", async () => {
    const read = (name) => readFileSync(sharedPath("formats", "ico", name));
    const manifest = JSON.parse(read("manifest.json"));
    expect(manifest.length).toBeGreaterThan(0);
    for (const { file, images } of manifest) {
      const ours = (await readImages(io, read(file))).map((image) => [image.width, image.height, blocksOf(image)]);
      expect(ours, file).toEqual(images.map(({ width, height, blocks }) => [width, height, blocks]));
    }
  });
});
