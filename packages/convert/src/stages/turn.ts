import { DEFAULT_LIMITS, IIOError, Raster, type RenderedImage } from "@scanline/core";
import { checkpoint, createStage, deriveMetadata } from "@scanline/core/support";
import { compose, hasStep, MIRROR_X, MIRROR_Y, SWAP, toStored, turnSize, UPRIGHT } from "../orientation.js";
import { asSamples, BandReader, type Samples, type StageContext } from "./bands.js";
import { withMetadata } from "./map-pixels.js";

/** How many rows are turned between two chances for the event loop to run. */
const ROWS_PER_STEP = 32;

/** Copies a run of pixels. Indices and the target's step count samples. */
function copyRun(
  from: Samples,
  s: number,
  to: Samples,
  t: number,
  step: number,
  count: number,
  numBands: number,
): void {
  const end = s + count * numBands;
  if (numBands === 3) {
    for (; s < end; s += 3, t += step) {
      to[t] = from[s]!;
      to[t + 1] = from[s + 1]!;
      to[t + 2] = from[s + 2]!;
    }
  } else {
    for (; s < end; s += numBands, t += step)
      for (let band = 0; band < numBands; band++) to[t + band] = from[s + band]!;
  }
}

async function readWhole(image: RenderedImage, { signal, limits }: StageContext): Promise<Raster> {
  const { width, height, type } = image;
  const [numBytes, maxBytes] = [
    width * height * type.bytesPerPixel,
    limits?.maxImageBytes ?? DEFAULT_LIMITS.maxImageBytes,
  ];
  if (numBytes > maxBytes) {
    const reason = `turning a ${width}x${height} image needs ${numBytes} bytes, over the limit of ${maxBytes}; raise limits.maxImageBytes to allow it`;
    throw new IIOError("LIMIT_EXCEEDED", reason);
  }
  let whole: Samples | undefined;
  for await (const { minY, data } of new BandReader(image, signal).bands()) {
    // Only now, so that a file that merely claims to be large fails first.
    whole ??= asSamples(type.createSamples(width * height));
    whole.set(asSamples(data), minY * width * type.numBands);
  }
  return new Raster({ width, height, numBands: type.numBands, data: whole! });
}

function turnPixels(image: RenderedImage, orientation: number, context: StageContext): RenderedImage {
  const { type } = image;
  const { numBands } = type;
  const reader = new BandReader(image, context.signal);
  // The top row of the result is the bottom row or a column of the source, except in a mirror image.
  const streams = !hasStep(orientation, SWAP | MIRROR_Y);
  let whole: Promise<Raster> | undefined;

  return createStage({ ...turnSize(image, orientation), type, ...context }, async (target) => {
    const area = toStored(target.getBounds(), image, orientation);
    if (!streams) whole ??= readWhole(image, context);
    const source = await (whole ?? reader.read(area));
    const [from, to] = [asSamples(source.data), asSamples(target.data)];
    const strides = [numBands, target.width * numBands];
    const [alongRow, alongColumn] = (hasStep(orientation, SWAP) ? strides.reverse() : strides) as [number, number];
    const step = hasStep(orientation, MIRROR_X) ? -alongRow : alongRow;
    const first = step < 0 ? (area.width - 1) * alongRow : 0;
    for (let row = 0; row < area.height; row++) {
      if (row % ROWS_PER_STEP === 0) await checkpoint(context.signal);
      const s = ((area.y + row - source.minY) * source.width + area.x - source.minX) * numBands;
      const t = first + (hasStep(orientation, MIRROR_Y) ? area.height - 1 - row : row) * alongColumn;
      copyRun(from, s, to, t, step, area.width, numBands);
    }
  });
}

/** Applies orientations one after another, in one pass over the pixels. */
export function turn(image: RenderedImage, orientations: readonly number[], context: StageContext): RenderedImage {
  const steps = orientations.filter((orientation) => orientation !== UPRIGHT);
  if (steps.length === 0) return image;
  let [size, metadata] = [turnSize(image, UPRIGHT), image.metadata ?? null];
  for (const orientation of steps) {
    size = turnSize(size, orientation);
    metadata = deriveMetadata(metadata, { ...size, orientation, altersPicture: true }, context.warn);
  }
  const total = steps.reduce(compose);
  return withMetadata(total === UPRIGHT ? image : turnPixels(image, total, context), metadata);
}
