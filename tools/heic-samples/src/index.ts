import type { BufferedImage, Tiling } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { type CodedImage, type CodedPicture, type HeifMetadata, serializeImage } from "@scanline/heif";
import { BLOCK_SIZE, encodePicture } from "./pcm.js";

export { encodePicture, type PcmPicture } from "./pcm.js";

/** The order of G, B and R in the planes of the identity matrix. */
const PLANE_BANDS = [1, 2, 0];

/** A HEIC file of coded pictures. By default their planes are full-range G, B and R. */
export const heicOfPictures = (
  image: Pick<CodedImage, "width" | "height" | "color"> & Partial<CodedImage>,
): Uint8Array =>
  concatBytes(
    serializeImage({
      brands: ["heix", "mif1"],
      coding: {
        itemType: "hvc1",
        configType: "hvcC",
        parseConfig: (config) => ({ bitDepth: 8 + (config[17]! & 7), isMonochrome: (config[16]! & 3) === 0 }),
      },
      matrix: 0,
      isFullRange: true,
      ...image,
    }),
  );

/** A lossless HEIC file of a gray or RGB image of 8 to 12 bits, with or without alpha. */
export function heicOf(image: BufferedImage, options: { tiling?: Tiling; metadata?: HeifMetadata } = {}): Uint8Array {
  const { width, height, type, raster } = image;
  const { tileWidth, tileHeight } = options.tiling ?? { tileWidth: width, tileHeight: height };
  const padded = (side: number) => Math.ceil(side / BLOCK_SIZE) * BLOCK_SIZE;
  function encodeBands(bands: readonly number[]): CodedPicture[] {
    const format = { width: padded(tileWidth), height: padded(tileHeight), bitDepth: type.bitDepth };
    const pictures: CodedPicture[] = [];
    for (let top = 0; top < height; top += tileHeight) {
      for (let left = 0; left < width; left += tileWidth) {
        const sample = (plane: number, x: number, y: number) => {
          const pixel = Math.min(top + y, height - 1) * width + Math.min(left + x, width - 1);
          return Number(raster.data[pixel * type.numBands + bands[plane]!]);
        };
        pictures.push(encodePicture({ ...format, chromaFormat: bands.length === 1 ? 0 : 3, sample }));
      }
    }
    return pictures;
  }
  const isGray = type.colorSpace === "gray";
  const color = encodeBands(isGray ? [0] : PLANE_BANDS);
  const alpha = type.alpha === "none" ? undefined : encodeBands([type.numColorBands]);
  return heicOfPictures({ width, height, color, alpha, matrix: isGray ? 6 : 0, ...options });
}
