import { STEP_BYTES } from "../kernels.js";
import { planeBytes } from "../structure/coding.js";
import { kernelDriver } from "./kernel-driver.js";
import type { CompressionScheme, DecompressionScheme } from "./scheme.js";

/** All that one table of strings can produce, with room for a step on either side. */
const MAX_WINDOW_BYTES = 8 * 2 ** 20;
const MAX_STRING_BYTES = 4096;
/** A code of 12 bits for each byte, and the Clear codes. */
const MAX_GROWTH = 1.51;
const FRAMING_BYTES = 8;

/** Both styles start with a Clear code, which in the old one has its low bits first. */
export const isOldStyleLzw = (firstByte: number | undefined): boolean => firstByte === 0;

export const lzwDecompression: DecompressionScheme = {
  takesPredictor: true,

  decompressor(setup) {
    const { workspace, coding, plane } = setup;
    const { lzwDecoderSize, lzwStartDecoding, lzwDecode } = workspace.kernels;
    const state = workspace.allocate(lzwDecoderSize());
    const segmentBytes = planeBytes(plane, coding.grid.segmentHeight);
    const window = workspace.allocate(Math.min(segmentBytes + MAX_STRING_BYTES, MAX_WINDOW_BYTES));
    const drive = kernelDriver(setup);
    return (compressed, length) => {
      let hasStarted = false;
      return drive(compressed, length, (input, inputLength, wanted) => {
        if (!hasStarted) lzwStartDecoding(state, window, isOldStyleLzw(workspace.bytes[input]));
        hasStarted = true;
        return lzwDecode(state, input, inputLength, wanted);
      });
    };
  },
};

export const lzwCompression: CompressionScheme = {
  maxGrowth: MAX_GROWTH,
  takesPredictor: true,

  compressor({ workspace, coding, plane, context }) {
    const { lzwEncoderSize, lzwStartEncoding, lzwEncode, lzwFinishEncoding } = workspace.kernels;
    const segmentBytes = planeBytes(plane, coding.grid.segmentHeight);
    const state = workspace.allocate(lzwEncoderSize());
    const input = workspace.allocate(Math.min(segmentBytes, STEP_BYTES));
    const output = workspace.allocate(Math.ceil(segmentBytes * MAX_GROWTH) + FRAMING_BYTES);
    return async (rows, onShare) => {
      lzwStartEncoding(state, output);
      for (let at = 0; at < rows.length; at += STEP_BYTES) {
        const part = rows.subarray(at, at + STEP_BYTES);
        workspace.bytes.set(part, input);
        lzwEncode(state, input, part.length);
        onShare?.((at + part.length) / rows.length);
        await context.checkpoint();
      }
      return workspace.bytes.slice(output, lzwFinishEncoding(state));
    };
  },
};
