import type { CompressionScheme } from "../scheme.js";
import { dialectOf, STEP_BYTES } from "./dialect.js";
import { FaxEncoder } from "./encoder.js";

export const faxCompression: CompressionScheme = {
  // Pixels that alternate take up to 7 bits each.
  maxGrowth: 7,

  compressor({ coding, plane, context }) {
    const dialect = dialectOf(coding, plane);
    return async (rows, onShare) => {
      const encoder = new FaxEncoder(dialect, plane.samplesPerRow);
      for (let at = 0; at < rows.length; at += plane.rowBytes) {
        encoder.encodeRow(rows.subarray(at, at + plane.rowBytes));
        if (at % STEP_BYTES >= plane.rowBytes) continue;
        onShare?.(at / rows.length);
        await context.checkpoint();
      }
      return encoder.finish();
    };
  },
};
