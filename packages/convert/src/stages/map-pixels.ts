import type {
  IIOMetadata,
  ImageTypeSpecifier,
  OperationDefaults,
  Raster,
  RenderedImage,
  SampleArray,
} from "@scanline/core";
import { createStage } from "@scanline/core/support";
import { BandReader } from "./bands.js";

interface MapInit extends OperationDefaults {
  readonly type: ImageTypeSpecifier;
  readonly metadata: IIOMetadata | null | undefined;
}

/** A stage in which each pixel depends only on the source's pixel in the same place. `map` fills `target` from a band. */
export function mapPixels(
  source: RenderedImage,
  init: MapInit,
  map: (band: Raster, target: SampleArray) => void | Promise<void>,
): RenderedImage {
  const reader = new BandReader(source, init.signal);
  return createStage({ width: source.width, height: source.height, ...init }, async (target) => {
    const rowLength = target.width * target.numBands;
    for await (const band of reader.bands(target.getBounds())) {
      const start = (band.minY - target.minY) * rowLength;
      await map(band, target.data.subarray(start, start + band.height * rowLength));
    }
  });
}

/** The same pixels with other metadata. */
export function withMetadata(image: RenderedImage, metadata: IIOMetadata | null): RenderedImage {
  const { width, height, type } = image;
  return { width, height, type, metadata, getData: (rectangle, buffer) => image.getData(rectangle, buffer) };
}
