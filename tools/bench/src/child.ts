// One task as a whole process: `child.js LIBRARY TASK IN [OUT]`. It imports no more than that library.
import { writeFileSync } from "node:fs";
import { THUMBNAIL_WIDTH, TILING } from "./contestants/task.js";
import { printUsage } from "./usage.js";

const [library, task, source, target] = process.argv.slice(2) as [string, string, string, string];
const SIZE = 512;
/** The tiles of a pyramid, which are Scanline's default. */
const PYRAMID_TILING = { tileWidth: 512, tileHeight: 512 };

/** At the bottom right, which a PNG reaches last. */
const regionOf = (width: number, height: number) => ({
  x: width - 2 * SIZE,
  y: height - 2 * SIZE,
  width: SIZE,
  height: SIZE,
});

async function withScanline(): Promise<unknown> {
  if (task === "thumbnail" || task === "pyramid") {
    const { convert } = await import("@scanline/convert");
    const options =
      task === "pyramid" ? { pyramid: true, compression: "deflate" } : { resize: { width: THUMBNAIL_WIDTH } };
    return convert(source, target, options);
  }
  const { ImageIO } = await import("@scanline/core");
  if (task === "read") return ImageIO.read(source);
  await using input = await ImageIO.createImageInputStream(source);
  const reader = await ImageIO.createImageReader(input);
  if (task === "convert") {
    return await ImageIO.write(await reader.readAsRenderedImage(0), "tiff", target, {
      compressionType: "deflate",
      tiling: TILING,
    });
  }
  const { raster } = await reader.read(0, {
    sourceRegion: regionOf(await reader.getWidth(0), await reader.getHeight(0)),
  });
  return writeFileSync(target, raster.data);
}

async function withSharp(): Promise<unknown> {
  const { sharp } = await import("./sharp.js");
  const image = sharp(source, { limitInputPixels: false });
  if (task === "read") return image.raw().toBuffer();
  if (task === "convert") return image.tiff({ compression: "deflate", tile: true, ...TILING }).toFile(target);
  if (task === "thumbnail") return image.resize(THUMBNAIL_WIDTH).toFile(target);
  if (task === "pyramid")
    return image.tiff({ compression: "deflate", tile: true, pyramid: true, ...PYRAMID_TILING }).toFile(target);
  const { width, height } = await image.metadata();
  const { x: left, y: top, ...size } = regionOf(width, height);
  return writeFileSync(
    target,
    await image
      .extract({ left, top, ...size })
      .raw()
      .toBuffer(),
  );
}

await (library === "sharp" ? withSharp() : withScanline());
printUsage();
