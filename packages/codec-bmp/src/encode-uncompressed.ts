import type { EncodeJob } from "@scanline/core";
import { packRows } from "@scanline/core/support";
import { packFields } from "./bit-fields.js";
import { rowsPerBand, strideOf } from "./format.js";
import type { Layout } from "./layout.js";
import { type Shuffler, withShuffler } from "./shuffle.js";

const BGRA = [2, 1, 0, 3];

/** Writes padded rows from the output's position on. They are pulled from the top, wherever they go. */
export function encodeUncompressed(job: EncodeJob, layout: Layout, topDown: boolean): Promise<void> {
  const { width, height, output } = job;
  const { bitsPerPixel, type } = layout;
  const stride = strideOf(width, bitsPerPixel);
  const sourceStride = width * type.numBands;
  const maxRows = Math.min(height, rowsPerBand(sourceStride));
  const start = output.getStreamPosition();

  async function writeBands(pack: Shuffler): Promise<void> {
    for await (const band of job.bands()) {
      for (let row = 0; row < band.height; row += maxRows) {
        const [y, numRows] = [band.minY + row, Math.min(maxRows, band.height - row)];
        await output.seek(start + (topDown ? y : height - y - numRows) * stride);
        await output.write(pack(band.data.subarray(row * sourceStride) as Uint8Array, numRows, !topDown));
      }
      if (topDown) await output.flush();
    }
    await output.seek(start + height * stride);
  }

  if (bitsPerPixel < 24) return writeBands(packer(layout, width, maxRows));
  const order = BGRA.slice(0, type.numBands);
  return withShuffler(
    { width, maxRows, order, sourceSize: order.length, sourceStride, targetStride: stride },
    writeBands,
  );
}

function packer({ bitsPerPixel, fields, type }: Layout, width: number, maxRows: number): Shuffler {
  const stride = strideOf(width, bitsPerPixel);
  const rowLength = width * type.numBands;
  const packed = new Uint8Array(stride * maxRows);
  return (rows, numRows, flip) => {
    for (let row = 0; row < numRows; row++) {
      const samples = rows.subarray(row * rowLength, (row + 1) * rowLength);
      const target = packed.subarray((flip ? numRows - 1 - row : row) * stride);
      if (bitsPerPixel === 16) packFields(samples, target, fields);
      else if (bitsPerPixel === 8) target.set(samples);
      else packRows(samples, target, { bitsPerSample: bitsPerPixel, samplesPerRow: width, numRows: 1 });
    }
    return packed.subarray(0, numRows * stride);
  };
}
