import {
  DEFAULT_LIMITS,
  IIOError,
  ImageTypeSpecifier,
  type Limits,
  type Rectangle,
  type RenderedImage,
  type SampleArray,
} from "@scanline/core";
import { checkpoint, convertPixels, createStage, deriveMetadata } from "@scanline/core/support";
import { MAX_COLORS } from "./color-mapper.js";
import { Quantizer } from "./quantizer.js";

/** The options of {@link quantize}. */
export interface QuantizeOptions {
  /** The most entries in the palette, from 2 to 256. Wholly transparent pixels share one of them. Default: 256. */
  readonly colors?: number | null | undefined;
  readonly signal?: AbortSignal | null | undefined;
  readonly limits?: Partial<Limits> | null | undefined;
  /** Hears of metadata that had to be dropped. */
  readonly onWarning?: ((event: { readonly code: string; readonly warning: string }) => void) | null | undefined;
}

const { RGBA8 } = ImageTypeSpecifier;
/** A band of this many pixels takes a few milliseconds. */
const BAND_PIXELS = 48 * 1024;
/** An image up to this size as RGBA is kept between the two passes, so that its source is decoded only once. */
const MAX_KEPT_BYTES = 64 << 20;

/** Gives an area as RGBA, in `target` or else in an array that lasts until the next call. */
type RGBAReader = (area: Rectangle, target?: Uint8Array) => Promise<Uint8Array>;

function rgbaReader(image: RenderedImage, bandPixels: number): RGBAReader {
  const { numBands } = image.type;
  const convert = convertPixels(image.type, RGBA8);
  const samples: SampleArray = image.type.createSamples(bandPixels);
  const band = new Uint8Array(bandPixels * 4);
  return async (area, target = band) => {
    // A source may answer with a larger raster of its own.
    const { data, width, minX = area.x, minY = area.y } = await image.getData(area, samples);
    for (let row = 0; row < area.height; row++) {
      const start = ((area.y + row - minY) * width + area.x - minX) * numBands;
      convert(data, start, numBands, target, row * area.width * 4, 4, area.width);
    }
    return target.subarray(0, area.width * area.height * 4);
  };
}

function* bandsOf({ x, y, width, height }: Rectangle, numRows: number): Generator<Rectangle> {
  for (let row = 0; row < height; row += numRows)
    yield { x, y: y + row, width, height: Math.min(numRows, height - row) };
}

/** The smallest depth that formats store and that can number the entries. */
const depthFor = (palette: Uint8Array): number => [1, 2, 4].find((bits) => palette.length / 4 <= 2 ** bits) ?? 8;

/**
 * A palette image with alpha that looks as much like another image as it can, and exactly like it when that has few
 * enough colours at 8 bits. It goes through the source once to choose the palette. A large source is pulled again as
 * the result is, so it must stay open.
 */
export async function quantize(image: RenderedImage, options: QuantizeOptions = {}): Promise<RenderedImage> {
  if (typeof image?.getData !== "function") throw new IIOError("ILLEGAL_ARGUMENT", "quantize needs an image");
  const { width, height } = image;
  const { signal, limits, colors, onWarning } = options;
  const quantizer = new Quantizer({ numPixels: width * height, colors: colors ?? MAX_COLORS });
  const numRows = Math.min(height, Math.ceil(BAND_PIXELS / width));
  const maxBytes = limits?.maxImageBytes ?? DEFAULT_LIMITS.maxImageBytes;
  if (width * Math.max(4, image.type.bytesPerPixel) > maxBytes) {
    throw new IIOError(
      "LIMIT_EXCEEDED",
      `a row of ${width} pixels is too large; raise limits.maxImageBytes to allow it`,
    );
  }
  const read = rgbaReader(image, width * numRows);
  const kept =
    width * height * 4 <= Math.min(MAX_KEPT_BYTES, maxBytes) ? new Uint8Array(width * height * 4) : undefined;
  const keptRows = (band: Rectangle) => kept?.subarray(band.y * width * 4, (band.y + band.height) * width * 4);
  for (const band of bandsOf({ x: 0, y: 0, width, height }, numRows)) {
    await checkpoint(signal);
    quantizer.add(await read(band, keptRows(band)));
  }

  const init = { width, numRows, checkpoint: () => checkpoint(signal) };
  const palette = await quantizer.withIndexer(init, async (indexer) => indexer.palette);
  const type = new ImageTypeSpecifier({ colorSpace: "palette", palette, bitsPerSample: depthFor(palette) });
  const metadata = deriveMetadata(image.metadata, { width, height, type }, (code, warning) =>
    onWarning?.({ code, warning }),
  );
  // The samples are indices now, so the old value would mark the wrong pixels.
  if (metadata?.standard.noData !== undefined) metadata.mergeStandard({ noData: undefined });
  return createStage({ width, height, type, metadata, limits }, (target) =>
    quantizer.withIndexer(init, async ({ index }) => {
      for (const band of bandsOf({ x: 0, y: target.minY, width, height: target.height }, numRows)) {
        await checkpoint(signal);
        const indices = index(keptRows(band) ?? (await read(band)));
        for (let row = 0; row < band.height; row++) {
          const start = row * width + target.minX;
          const at = (band.y + row - target.minY) * target.width;
          (target.data as Uint8Array).set(indices.subarray(start, start + target.width), at);
        }
      }
    }),
  );
}
