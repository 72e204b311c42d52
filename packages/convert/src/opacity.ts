import type { ImageTypeSpecifier, RenderedImage, SampleArray } from "@scanline/core";

const OPAQUE = 255;

/** Whether every pixel is opaque. False for the rare types that are not examined, such as floats and colour keys. */
function isOpaque(data: SampleArray, type: ImageTypeSpecifier): boolean {
  const { palette, numBands, numColorBands } = type;
  if (type.colorKey || type.sampleFormat !== "unsigned") return false;
  if (palette) {
    for (let i = 0; i < data.length; i += numBands) {
      if ((palette[Number(data[i]) * 4 + 3] ?? OPAQUE) !== OPAQUE) return false;
    }
  }
  if (type.alpha === "none") return true;
  const max = 2 ** type.bitsPerSample[numColorBands]! - 1;
  for (let i = numColorBands; i < data.length; i += numBands) if (data[i] !== max) return false;
  return true;
}

/** The same image, which calls `onTransparency` the first time that it gives a pixel that is not opaque. */
export function watchOpacity(image: RenderedImage, onTransparency: () => void): RenderedImage {
  const { width, height, type, metadata } = image;
  let isWatching = type.hasTransparency;
  return {
    width,
    height,
    type,
    metadata,
    async getData(rectangle, buffer) {
      const raster = await image.getData(rectangle, buffer);
      if (isWatching && !isOpaque(raster.data, type)) {
        isWatching = false;
        onTransparency();
      }
      return raster;
    },
  };
}
