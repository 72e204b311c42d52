import { ImageTypeSpecifier, type Limits, type Raster, type RenderedImage, type SampleArray } from "@scanline/core";
import { checkpoint, createStage, deriveMetadata } from "@scanline/core/support";
import { Axis } from "./axis.js";
import { check, checkBytes, checkChoice } from "./checks.js";
import { expansionOf } from "./expansion.js";
import type { Columns, Job, Pass } from "./job.js";
import { startLanczos } from "./lanczos.js";
import { startNearest } from "./nearest.js";
import { planResize, type ResizeGeometry, type ResizePlan } from "./plan.js";
import { pullInto } from "./source-rows.js";

/** The options of {@link resize}. */
export interface ResizeOptions extends ResizeGeometry {
  /** `lanczos3`, the default, is for pictures. `nearest` makes no new values, as pixel art and class maps need. */
  readonly kernel?: "lanczos3" | "nearest" | null | undefined;
  readonly signal?: AbortSignal | null | undefined;
  /** `maxImageBytes` bounds the size of an enlargement, and the working memory. */
  readonly limits?: Partial<Limits> | null | undefined;
  /** Called with rising percentages as the result is first pulled. */
  readonly onProgress?: ((event: { readonly percentageDone: number }) => void) | null | undefined;
  /** Hears of metadata that had to be dropped. */
  readonly onWarning?: ((event: { readonly code: string; readonly warning: string }) => void) | null | undefined;
}

/** The image in a type whose samples can be averaged. */
function filterable(image: RenderedImage, limits: ResizeOptions["limits"]): RenderedImage {
  const expansion = expansionOf(image.type, image.metadata?.standard ?? {});
  if (!expansion) return image;
  const metadata = expansion.absorbsNoData
    ? image.metadata!.clone().mergeStandard({ noData: undefined })
    : image.metadata;
  let buffer: SampleArray | undefined;
  const { width, height } = image;
  return createStage({ width, height, type: expansion.type, metadata, limits }, async (target) => {
    const numPixels = target.width * target.height;
    if (!buffer || buffer.length < numPixels * image.type.numBands) buffer = image.type.createSamples(numPixels);
    await pullInto(image, target.getBounds(), buffer);
    expansion.expand(buffer, target.data);
  });
}

function metadataOf(
  image: RenderedImage,
  { source, across, down }: Job,
  { width, height, window }: ResizePlan,
  { onWarning }: ResizeOptions,
) {
  // A window that leaves out less than a pixel, as after a scaled decode, still shows the same picture.
  const altersPicture = window.width <= image.width - 1 || window.height <= image.height - 1;
  if (across.isCopy && down.isCopy && !altersPicture) return image.metadata;
  const change = {
    width,
    height,
    origin: { x: window.x, y: window.y },
    scale: { x: across.scale, y: down.scale },
    altersPicture,
    type: source === image ? null : source.type,
  };
  return deriveMetadata(source.metadata, change, (code, warning) => onWarning?.({ code, warning }));
}

/** Measures progress on the side that has more rows, so that its steps are small. */
function advancer({ window, height }: ResizePlan, { signal, onProgress }: ResizeOptions): Job["advance"] {
  let reported = 0;
  return (sourceY, y) => {
    const fraction = window.height > height ? Math.min(0.99, (sourceY - window.y) / window.height) : y / height;
    const percentageDone = y === height ? 100 : fraction * 100;
    if (percentageDone > reported && percentageDone >= Math.min(100, reported + 1) && !signal?.aborted) {
      reported = percentageDone;
      onProgress?.({ percentageDone });
    }
    return checkpoint(signal);
  };
}

/** Continues the pass that is under way when a rectangle lies below the last one, and otherwise starts another. */
function filler(job: Job, startPass: (job: Job, columns: Columns) => Pass | Promise<Pass>) {
  let current: { pass: Pass; columns: Columns; nextY: number } | undefined;
  return async (target: Raster): Promise<void> => {
    const columns = { x: target.minX, width: target.width };
    const last = current;
    // After a failure the pass is in no known state, and the source may still write to its memory.
    current = undefined;
    const continues =
      last?.columns.x === columns.x && last.columns.width === columns.width && last.nextY <= target.minY;
    if (!continues) last?.pass.close?.();
    const pass = continues ? last.pass : await startPass(job, columns);
    await pass.fill(target);
    const nextY = target.minY + target.height;
    if (nextY < job.down.length) current = { pass, columns, nextY };
    else {
      pass.close?.();
      await job.advance(job.source.height, nextY);
    }
  };
}

/**
 * An image that resizes another as its pixels are asked for. Pulled from top to bottom, it pulls each source row once
 * and holds only a few of them.
 */
export function resize(image: RenderedImage, options: ResizeOptions): RenderedImage {
  check(typeof image?.getData === "function" && image.type instanceof ImageTypeSpecifier, "resize needs an image");
  const plan = planResize(image, options);
  const { width, height, window } = plan;
  const { kernel, limits, signal, onProgress, onWarning } = options;
  checkChoice("kernel", kernel, ["lanczos3", "nearest"]);
  check(signal == null || typeof signal.throwIfAborted === "function", "signal must be an AbortSignal");
  check(onProgress == null || typeof onProgress === "function", "onProgress must be a function");
  check(onWarning == null || typeof onWarning === "function", "onWarning must be a function");
  const across = new Axis(image.width, window.x, window.width, width);
  const down = new Axis(image.height, window.y, window.height, height);
  const copiesPixels = kernel === "nearest" || (across.isCopy && down.isCopy);
  const source = copiesPixels ? image : filterable(image, limits);
  const { type } = source;
  const job = { source, across, down, limits, advance: advancer(plan, options) };
  const init = { width, height, type, metadata: metadataOf(image, job, plan, options), limits };
  const stage = createStage(init, filler(job, copiesPixels ? startNearest : startLanczos));
  // A stream is not bounded by memory, so without this a small picture could be enlarged until the disk is full.
  if (width * height > image.width * image.height) {
    checkBytes(limits, width * height * type.bytesPerPixel, `an enlargement to ${width}x${height}`);
  }
  return stage;
}
