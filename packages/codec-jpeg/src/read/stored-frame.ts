import { type DecodeJob, ImageTypeSpecifier, type StoredImage } from "@scanline/core";
import { corrupt } from "@scanline/core/support";
import type { JPEGColorModel } from "../color-model.js";
import { BLOCK_SIZE } from "../frame.js";
import { FrameDecoder } from "./frame-decoder.js";
import type { Header } from "./header.js";
import { decodeKernels } from "./kernels.js";
import { scaleFrame } from "./sample-plane.js";
import { ScanSequence } from "./scan-sequence.js";

const CMYK8 = new ImageTypeSpecifier({ colorSpace: "cmyk" });

function typeOf(model: JPEGColorModel, numBands: number): ImageTypeSpecifier {
  if (numBands === 1) return ImageTypeSpecifier.GRAY8;
  if (model === "raw") return new ImageTypeSpecifier({ colorSpace: "other", numBands });
  return numBands === 3 ? ImageTypeSpecifier.RGB8 : CMYK8;
}

/**
 * The pixels of a frame, with its components taken as `model` and its blocks reduced to `blockSize`.
 * @param onEnd - Called when a decode reaches the EOI marker, with the bytes after it that have been read already.
 */
export function storedFrame(
  header: Header,
  model = header.colorModel,
  blockSize = BLOCK_SIZE,
  onEnd?: (following: Uint8Array, job: DecodeJob) => void,
): StoredImage {
  const { frame } = header;
  const rendering = { ...scaleFrame(frame, blockSize), model };
  return {
    width: rendering.width,
    height: rendering.height,
    type: typeOf(model, frame.components.length),
    numPasses: frame.isProgressive ? Number.POSITIVE_INFINITY : 1,
    async decode(job: DecodeJob) {
      const scans = new ScanSequence(job, header);
      const scan = await scans.next();
      if (!scan) throw corrupt("the first scan is no longer where it was", header.scanPosition);
      await decodeKernels.use((workspace) => new FrameDecoder(workspace, job, rendering, scans, scan).run(scan));
      if (scans.hasEoi) onEnd?.(scans.reader.buffered, job);
    },
  };
}
