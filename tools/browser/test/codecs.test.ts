import { BufferedImage, ImageTypeSpecifier } from "@scanline/core";
import { noise, picture, sha256 } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { decode, io } from "./app/jobs.js";
import { describeApp, run } from "./app.js";

const WRITES = [
  ["avif", {}],
  ["bmp", {}],
  ["gif", {}],
  ["ico", {}],
  ["jpeg", {}],
  ["jpeg", { progressive: true }],
  ["png", {}],
  ["png", { progressive: true }],
  ["tiff", { compressionType: "lzw" }],
  ["tiff", { compressionType: "deflate", tiling: { tileWidth: 32, tileHeight: 32 } }],
  ["tiff", { compressionType: "jpeg" }],
  ["wbmp", {}],
  ["webp", {}],
  ["webp", { compressionType: "lossless" }],
];

const photo = picture(90, 70);

for (const bundler of ["Vite", "esbuild"]) {
  describeApp("the codecs", bundler, (site, openApp) => {
    const servePng = async (image, param = {}) => site.serve("image.png", await io.encode(image, "png", param));

    describe.each(["page", "worker"])("in a %s", (place) => {
      it("write, and read back, the same images as on Node", async () => {
        const page = await openApp();
        const source = await servePng(photo);
        for (const [format, param] of WRITES) {
          const expected = await decode(site.serve("by-node", await io.encode(photo, format, param)));
          const written = site.serve(
            "by-chromium",
            Uint8Array.from(await run(page, place, "convert", source, format, param)),
          );
          const label = `${format} ${JSON.stringify(param)}`;
          const pixelsOf = ({ images, warnings, error }) => [images.map(({ rgba }) => rgba), warnings, error];
          expect(pixelsOf(await decode(written)), label).toEqual([[expected.images[0].rgba], [], null]);
          expect(await run(page, place, "decode", written), label).toEqual(await decode(written));
        }
      });

      it("read from every kind of source", async () => {
        const page = await openApp();
        const url = await servePng(photo);
        for (const kind of ["bytes", "blob", "response", "stream", "url"]) {
          expect((await run(page, place, "decode", url, kind)).images, kind).toMatchObject([
            { rgba: sha256(photo.toRGBA8()) },
          ]);
        }
      });

      it("let a timer cancel a long read from memory", async () => {
        const url = await servePng(new BufferedImage({ width: 4000, height: 6000, type: ImageTypeSpecifier.RGB8 }));
        expect(await run(await openApp(), place, "cancelByTimer", url)).toBe("AbortError");
      });

      it("exchange pixels with ImageData, and paint an OffscreenCanvas", async () => {
        const page = await openApp();
        const color = [0x12, 0x34, 0x56, 0xff];
        expect(await run(page, place, "throughImageData")).toEqual({ isShared: true, pixels: [...color, ...color] });
        const url = await servePng(photo, { progressive: true });
        expect(await run(page, place, "paintOffscreen", url)).toBe(sha256(photo.toRGBA8()));
      });
    });

    it("move an image out of a worker without a copy", async () => {
      const image = noise(7, 5, { colorSpace: "gray", bitsPerSample: 16 });
      const page = await openApp();
      expect(await page.evaluate((url) => window.receiveImage(url), await servePng(image))).toEqual({
        bytesLeftInWorker: 0,
        type: "16-bit gray",
        samples: [...image.raster.data],
      });
    });
  });
}
