import { boundsOf } from "../geometry.js";
import { allBands } from "../image/copy-pixels.js";
import { checkInside } from "../image/raster.js";
import { changeByMapping, deriveMetadata } from "../metadata/derive.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import { warnOfIgnoredOptions } from "../param/capabilities.js";
import { checkOptions, WRITE_OPTIONS } from "../param/declared-options.js";
import type { WriteOptions } from "../param/write-param.js";
import { OBSERVED_STEPS, Progress, STEP_BYTES, type Subject } from "../pipeline/progress.js";
import type { Mapping } from "../pipeline/regions.js";
import type { FileExtent } from "../pipeline/windows.js";
import { checkBandsExist } from "../read/destination.js";
import type { EncodeJob } from "./encode-job.js";
import { convertMetadata } from "./job-metadata.js";
import { convertType, type JobPixels, keepLook } from "./job-pixels.js";
import { type RowSource, selectRows } from "./row-source.js";
import { contextFor, type WriteCall } from "./write-call.js";
import { sourceMapping, type WriteSource } from "./write-source.js";

/** One image to write, and where. */
export interface EncodeRequest {
  readonly source: WriteSource;
  readonly file: FileExtent;
  readonly imageIndex: number;
  readonly streamMetadata?: IIOMetadata | null;
  /** Given when pixels are replaced in an existing image. Default: the param's region and subsampling. */
  readonly mapping?: Mapping;
}

type JobBase = Omit<EncodeJob, keyof RowSource | "metadata" | "as" | "bands">;

const withChangedPixels = (param: WriteOptions): WriteOptions =>
  param.original ? { ...param, original: { ...param.original, isUnchanged: false } } : param;

/** Hands an image to a codec between the progress events. Returns false when `abort()` stopped it. */
export async function encodeImage(call: WriteCall, request: EncodeRequest, encode: (job: EncodeJob) => Promise<void>) {
  const progress = progressFor(call, { imageIndex: request.imageIndex });
  const job = await prepareJob(call, request, progress);
  const { destinationType } = call.options;
  return progress.track(() => encode(destinationType ? job.as(destinationType) : job));
}

function progressFor({ host, operation, options: { onProgress } }: WriteCall, subject: Subject): Progress {
  return new Progress(operation, subject, {
    listeners: host.listeners.progress,
    onProgress: onProgress ? (percentageDone) => onProgress({ source: host.writer, percentageDone }) : undefined,
    // A thumbnail is written during its image, so only the image reports the abort.
    onAborted: () => subject.thumbnailIndex === undefined && host.listeners.progress.emit("writeAborted", {}),
  });
}

async function prepareJob(call: WriteCall, request: EncodeRequest, progress: Progress): Promise<EncodeJob> {
  const { host, operation, options } = call;
  const { source, imageIndex, streamMetadata = null, mapping = sourceMapping(source, options) } = request;
  const context = contextFor(call, request.file, imageIndex);
  const { image } = source;
  checkBandsExist("sourceBands", options.sourceBands, image.type.numBands);
  const known = { format: operation.format, standard: WRITE_OPTIONS, declared: host.capabilities.options };
  await checkOptions(options, { registry: host.registry(), ...known }, context.warn);
  warnOfIgnoredOptions(options, host.capabilities, context.warn);
  const bands = options.sourceBands ?? allBands(image.type.numBands);
  const rearranged = bands.length < image.type.numBands || bands.some((band, i) => band !== i);
  const rows = selectRows(image, mapping, rearranged ? bands : null, operation);
  const change = changeByMapping(image, mapping, { rearranged, bands, type: rearranged ? rows.type : null });
  const converted = await convertMetadata(call, source, rows.type, context, imageIndex);
  const metadata = deriveMetadata(converted, change, context.warn);
  // The samples of an image that is filled in piece by piece are stored as they are given.
  const isEdited = source.isBlank || request.mapping;
  const pixels: JobPixels = isEdited
    ? { rows, metadata }
    : await keepLook(call, source, { rows, metadata }, context.warn);
  const numThumbnails = change?.altersPicture
    ? 0
    : host.writer.getNumThumbnailsSupported(pixels.rows.type, options, streamMetadata, pixels.metadata);
  const thumbnails = source.thumbnails.slice(0, numThumbnails < 0 ? undefined : numThumbnails);
  const base: JobBase = {
    ...context,
    param: change || pixels.isRecolored ? withChangedPixels(options) : options,
    streamMetadata,
    thumbnails,
    isBlank: source.isBlank ?? false,
    progress: (fraction) => progress.report(fraction),
    async writeThumbnail(thumbnailIndex, write) {
      await progressFor(call, { imageIndex, thumbnailIndex }).track(() => write(thumbnails[thumbnailIndex]!));
      operation.throwIfCancelled();
    },
  };
  return createJob(call, base, progress, pixels);
}

function createJob(call: WriteCall, base: JobBase, progress: Progress, pixels: JobPixels): EncodeJob {
  const { rows, metadata, isRecolored } = pixels;
  const { width, height, type } = rows;
  const bandHeight = () => {
    const byBytes = Math.ceil(STEP_BYTES / (width * type.bytesPerPixel));
    return progress.hasListener ? Math.min(byBytes, Math.ceil(height / OBSERVED_STEPS)) : byBytes;
  };
  const job: EncodeJob = {
    ...base,
    width,
    height,
    type,
    metadata,
    thumbnails: isRecolored ? [] : base.thumbnails,
    as(target) {
      if (target.equals(type)) return job;
      const converted = convertType(call, pixels, target, base.warn);
      return createJob(call, { ...base, param: withChangedPixels(base.param) }, progress, converted);
    },
    async getRows(y, numRows) {
      checkInside(boundsOf(rows), { x: 0, y, width, height: numRows });
      progress.estimate(y / height);
      await call.operation.checkpoint();
      return rows.getRows(y, numRows);
    },
    async *bands(numRows = bandHeight()) {
      for (let y = 0; y < height; y += numRows) yield await job.getRows(y, Math.min(numRows, height - y));
    },
  };
  return job;
}
