import {
  ByteArrayImageInputStream,
  IIOError,
  IIOMetadata,
  ImageReader,
  ImageTypeSpecifier,
  type ReadContext,
} from "@scanline/core";
import { animate } from "../src/index.js";

/** Frame `i` of a toy animation lies at this multiple of `i + 1` in its file, whose bytes mean nothing. */
export const FRAME_BYTES = 16;

/** A cache that really loses what is flushed. */
class ForgetfulStream extends ByteArrayImageInputStream {
  isCachedMemory() {
    return true;
  }
}

/** Frames are `{ image, placement }`, with `failAt` for a row that is damaged, or `passes` for columns in two passes. */
export function toyReader(canvas, frames, { forwardOnly = false } = {}) {
  const decoded = [];
  const frameAt = (index) => {
    const { image, placement, failAt, passes } = frames[index];
    const { width, height, type } = image;
    const { data } = image.raster;
    const rowStride = width * type.numBands;
    const firstNeededByte = (index + 1) * FRAME_BYTES;
    return {
      width,
      height,
      type,
      placement,
      firstNeededByte,
      numPasses: passes ? 2 : 1,
      async decode(job) {
        decoded.push(index);
        await job.input.readFullyAt(firstNeededByte, 1);
        if (passes) return putColumns(job, image);
        for (let y = 0; y < height; y += 8) {
          if (y >= failAt) throw new IIOError("CORRUPT", "bad row");
          await job.put({ x: 0, y, width, height: Math.min(8, height - y), data, offset: y * rowStride });
        }
      },
      readMetadata: async () => IIOMetadata.of({ delayMs: index, frame: placement }),
      next: async () => (index + 1 < frames.length ? frameAt(index + 1) : null),
    };
  };
  class ToyReader extends ImageReader {
    async readFirstImage(_context: ReadContext) {
      return animate({ ...canvas, isStill: () => frames.length === 1 }, frameAt(0));
    }
  }
  const reader = new ToyReader();
  const input = new ForgetfulStream(new Uint8Array((frames.length + 2) * FRAME_BYTES));
  reader.setInput(input, forwardOnly);
  return { reader, input, decoded };
}

/** Puts the even columns and then the odd ones, from padded rows that are stored bottom up. */
async function putColumns(job, image) {
  const { numBands } = image.type;
  for (const x of [0, 1]) {
    const [width, height] = [Math.ceil((image.width - x) / 2), image.height];
    const stride = width * numBands + 3;
    const data = new Uint8Array(stride * height);
    for (let y = 0; y < height; y++) {
      for (let i = 0; i < width; i++) {
        const from = (y * image.width + x + i * 2) * numBands;
        data.set(image.raster.data.subarray(from, from + numBands), (height - 1 - y) * stride + i * numBands);
      }
    }
    job.startPass(x, { x, y: 0, periodX: 2 });
    await job.put({ x, y: 0, width, height, periodX: 2, data, offset: (height - 1) * stride, rowStride: -stride });
    job.endPass();
  }
}

export const { RGBA8 } = ImageTypeSpecifier;

/** The picture after each frame, as the APNG specification describes it. */
export function referencePictures({ width, height }, frames) {
  let canvas = new Uint8Array(width * height * 4);
  return frames.map(({ image, placement: { x, y, blend, disposal } }) => {
    const rgba = image.toRGBA8();
    const picture = canvas.slice();
    const after = disposal === "previous" ? canvas : picture.slice();
    for (let row = 0; row < Math.min(image.height, height - y); row++) {
      for (let column = 0; column < Math.min(image.width, width - x); column++) {
        const [from, to] = [(row * image.width + column) * 4, ((y + row) * width + x + column) * 4];
        const pixel = [...rgba.subarray(from, from + 4)];
        picture.set(blend === "source" ? pixel : over(pixel, [...picture.subarray(to, to + 4)]), to);
        if (disposal === "none") after.set(picture.subarray(to, to + 4), to);
        if (disposal === "background") after.fill(0, to, to + 4);
      }
    }
    canvas = after;
    return picture;
  });
}

function over(front, back) {
  if (front[3] === 0) return back;
  const [a, b] = [front[3] * 255, back[3] * (255 - front[3])];
  return [0, 1, 2].map((c) => Math.round((front[c] * a + back[c] * b) / (a + b))).concat(Math.round((a + b) / 255));
}
