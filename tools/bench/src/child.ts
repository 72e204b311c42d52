// One task as a whole process: `child.js LIBRARY TASK IN [OUT]`. It imports no more than that library.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import type { Usage } from "./processes.js";

const [library, task, source, target] = process.argv.slice(2) as [string, string, string, string];
const SIZE = 512;
const TILING = { tileWidth: 256, tileHeight: 256 };

/** At the bottom right, which a PNG reaches last. */
const regionOf = (width: number, height: number) => ({
  x: width - 2 * SIZE,
  y: height - 2 * SIZE,
  width: SIZE,
  height: SIZE,
});

async function withScanline(): Promise<unknown> {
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
  const { default: sharp } = await import("sharp");
  sharp.cache(false);
  const image = sharp(source, { limitInputPixels: false });
  if (task === "read") return image.raw().toBuffer();
  if (task === "convert") return image.tiff({ compression: "deflate", tile: true, ...TILING }).toFile(target);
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

/** On Linux `maxRSS` starts at the parent's size, so the kernel's own mark for this program is read instead. */
function peakKibibytes(): number {
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  return Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

await (library === "sharp" ? withSharp() : withScanline());
const { userCPUTime, systemCPUTime } = process.resourceUsage();
console.log(
  JSON.stringify({ cpu: (userCPUTime + systemCPUTime) / 1000, peakBytes: peakKibibytes() * 1024 } satisfies Usage),
);
