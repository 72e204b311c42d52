import { STEP_BYTES } from "../kernels.js";
import { planeBytes } from "../structure/coding.js";
import { kernelDriver } from "./kernel-driver.js";
import type { CompressionScheme, DecompressionScheme } from "./scheme.js";

const MAX_PACKET = 128;

export const packBitsDecompression: DecompressionScheme = {
  decompressor(setup) {
    const { workspace, coding, plane } = setup;
    const output = workspace.allocate(Math.min(planeBytes(plane, coding.grid.segmentHeight), STEP_BYTES) + MAX_PACKET);
    const drive = kernelDriver(setup);
    return (compressed, length) =>
      drive(compressed, length, (input, inputLength, wanted) =>
        workspace.kernels.packBitsDecode(input, inputLength, output, wanted),
      );
  },
};

export const packBitsCompression: CompressionScheme = {
  // One byte more for each packet.
  maxGrowth: 1.008,

  compressor({ workspace, coding: { grid }, plane: { rowBytes }, context }) {
    const stepBytes = Math.min(grid.segmentHeight, Math.ceil(STEP_BYTES / rowBytes)) * rowBytes;
    const input = workspace.allocate(stepBytes);
    const output = workspace.allocate((rowBytes + Math.ceil(rowBytes / MAX_PACKET)) * grid.segmentHeight);
    return async (rows, onShare) => {
      let end = output;
      for (let at = 0; at < rows.length; at += stepBytes) {
        const part = rows.subarray(at, at + stepBytes);
        workspace.bytes.set(part, input);
        end = workspace.kernels.packBitsEncode(input, rowBytes, part.length / rowBytes, end);
        onShare?.((at + part.length) / rows.length);
        await context.checkpoint();
      }
      return workspace.bytes.slice(output, end);
    };
  },
};
