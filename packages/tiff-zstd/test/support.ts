import tiff from "@scanline/codec-tiff";
import { BufferedImage, createImageIO, ImageTypeSpecifier } from "@scanline/core";
import memory from "@scanline/stream-memory";
import zstd from "../src/index.js";

export const io = createImageIO({ plugins: [tiff, zstd, memory], discovery: false });

export const bytesOf = (view) => Buffer.from(view.buffer, view.byteOffset, view.byteLength);
export const encode = (image, param = {}) => io.encode(image, "tiff", { compressionType: "zstd", ...param });

/** Slopes with a little noise. */
export function terrain(width, height, type) {
  const image = new BufferedImage({ width, height, type: new ImageTypeSpecifier(type) });
  const { data } = image.raster;
  for (let i = 0; i < data.length; i++)
    data[i] = ((i % 200) + (Math.imul(i, i * 2654435761) >>> 29) * 1.25) % 2 ** image.type.bitDepth;
  return image;
}

/** Each type, with the predictors that apply to it. */
export const TYPES = [
  [{ colorSpace: "gray", bitsPerSample: 1 }, [1]],
  [{ colorSpace: "rgb" }, [1, 2]],
  [{ colorSpace: "rgb", alpha: "straight", bitsPerSample: 16 }, [1, 2]],
  [{ colorSpace: "gray", bitsPerSample: 32, sampleFormat: "signed" }, [1, 2]],
  [{ colorSpace: "gray", bitsPerSample: 32, sampleFormat: "float" }, [1, 2, 3]],
  [{ colorSpace: "rgb", bitsPerSample: 64, sampleFormat: "float" }, [1, 3]],
];
