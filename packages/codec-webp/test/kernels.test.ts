import { readFileSync } from "node:fs";
import { ImageTypeSpecifier } from "@scanline/core";
import { noise, picture } from "@scanline/testing";
import { expect, it } from "vitest";
import { io } from "./files.js";

const icodec = (path) => new URL(`../node_modules/icodec/${path}`, import.meta.url);
const { defaultOptions } = await import(icodec("lib/webp.js").href);
const { default: createModule } = await import(icodec("dist/webp-enc.js").href);
const original = await createModule({ wasmBinary: readFileSync(icodec("dist/webp-enc.wasm")) });

/** Black and white at random, which gives the largest coefficients. */
const harsh = noise(64, 48);
harsh.raster.data.set(harsh.raster.data.map((sample) => (sample & 1) * 255));

it.each([
  ["a picture", picture(101, 67)],
  ["noise with alpha", noise(49, 35, ImageTypeSpecifier.RGBA8)],
  ["extreme samples", harsh],
])("encodes %s to the same bytes as the unchanged libwebp", async (_, image) => {
  for (const method of [0, 1, 2, 3, 4, 5, 6]) {
    for (const quality of [0, 35, 80, 100]) {
      const expected = original.encode(image.toRGBA8(), image.width, image.height, {
        ...defaultOptions,
        method,
        quality,
      });
      const param = { compressionQuality: quality / 100, webp: { effort: method } };
      expect(Buffer.from(await io.encode(image, "webp", param)).equals(expected), JSON.stringify(param)).toBe(true);
    }
  }
});

it("embeds the version of libwebp that the README states", () => {
  const { version } = JSON.parse(readFileSync(icodec("versions.json"), "utf8")).find(({ name }) => name === "libwebp");
  expect(readFileSync(new URL("../README.md", import.meta.url), "utf8")).toContain(`libwebp ${version.slice(1)}`);
});
