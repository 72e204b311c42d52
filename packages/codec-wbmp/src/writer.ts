import { type EncodeJob, IIOError, ImageWriter, type WriteCapabilities } from "@scanline/core";
import { packedRowBytes, packRows } from "@scanline/core/support";
import { BILEVEL, encodeHeader, MAX_SIDE } from "./header.js";

/** Writes wireless bitmaps. A pixel of at least half brightness becomes white, and any other black. */
export class WBMPImageWriter extends ImageWriter {
  protected override readonly capabilities: WriteCapabilities = {
    alpha: false,
    hasQuality: false,
    canWritePalette: false,
    metadata: [],
    options: {},
  };

  protected async encode(source: EncodeJob): Promise<void> {
    const job = source.as(BILEVEL);
    const { width, height, output } = job;
    if (Math.max(width, height) > MAX_SIDE) {
      throw new IIOError("UNSUPPORTED", `a picture has at most ${MAX_SIDE} pixels a side, not ${width}x${height}`);
    }
    await output.write(encodeHeader(job));
    for await (const { data, height: numRows } of job.bands()) {
      const packed = new Uint8Array(packedRowBytes(width, 1) * numRows);
      packRows(data as Uint8Array, packed, { bitsPerSample: 1, samplesPerRow: width, numRows });
      await output.write(packed);
      await output.flush();
    }
  }
}
