import type { Raster } from "@scanline/core";
import { bytesOf } from "@scanline/core/support";
import { checkBytes } from "./checks.js";
import { BAND_BYTES, type Columns, type Job, type Pass } from "./job.js";
import { bandRowsOf, SourceRows } from "./source-rows.js";

/** Copies the pixel at each of `offsets`, counted in bytes from `start`. */
function pickPixels(from: Uint8Array, start: number, offsets: Uint32Array, pixelBytes: number, to: Uint8Array): void {
  for (let byte = 0; byte < pixelBytes; byte++) {
    for (let x = 0; x < offsets.length; x++) to[x * pixelBytes + byte] = from[start + offsets[x]! + byte]!;
  }
}

/** Copies the nearest source pixel, whatever its type, so that the result holds no new values. */
export function startNearest({ source, across, down, limits, advance }: Job, { x, width }: Columns): Pass {
  const { bytesPerPixel } = source.type;
  const first = across.nearest(x);
  const columns = { x: first, width: across.nearest(x + width - 1) + 1 - first };
  const bandPixels = bandRowsOf(source, columns) * columns.width;
  checkBytes(limits, bandPixels * bytesPerPixel, "resizing rows of this width");
  const rows = new SourceRows(
    source,
    columns,
    down.nearest(down.length - 1) + 1,
    source.type.createSamples(bandPixels),
  );
  const band = bytesOf(rows.samples);
  const offsets = new Uint32Array(width).map((_, i) => (across.nearest(x + i) - first) * bytesPerPixel);
  const rowBytes = width * bytesPerPixel;
  const stepRows = Math.ceil(BAND_BYTES / rowBytes);

  async function fill({ minY, height, data }: Raster): Promise<void> {
    const target = bytesOf(data);
    for (let row = 0; row < height; row++) {
      const sourceY = down.nearest(minY + row);
      if (!rows.has(sourceY) || row % stepRows === 0) await advance(sourceY, minY + row);
      if (!rows.has(sourceY)) await rows.pull(sourceY);
      const start = rows.indexOf(sourceY) * data.BYTES_PER_ELEMENT;
      const at = row * rowBytes;
      if (row > 0 && sourceY === down.nearest(minY + row - 1)) target.copyWithin(at, at - rowBytes, at);
      else if (across.isCopy) target.set(band.subarray(start, start + rowBytes), at);
      else pickPixels(band, start, offsets, bytesPerPixel, target.subarray(at));
    }
  }
  return { fill };
}
