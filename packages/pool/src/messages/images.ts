import {
  BufferedImage,
  type Dimension,
  type IIOImage,
  type ImageIOInstance,
  type ImageTypeInit,
  ImageTypeSpecifier,
  Raster,
  type RasterInit,
  type RenderedImage,
  type SampleArray,
  type WritableImage,
} from "@scanline/core";
import { compact, type Transfers } from "./buffers.js";
import { illegalArgument } from "./errors.js";
import { type PackedMetadata, packMetadata, unpackMetadata } from "./metadata.js";
import type { Requests } from "./protocol.js";

export interface PackedImage extends Dimension {
  readonly type: ImageTypeInit;
  readonly metadata: PackedMetadata | null;
  /** The samples, or for a lazy image its index among those that the calling thread serves. */
  readonly data: SampleArray | number;
}

/** An `IIOImage`. */
export interface PackedWritable {
  readonly image: PackedImage | undefined;
  readonly raster: RasterInit | undefined;
  readonly thumbnails: readonly PackedImage[];
  readonly metadata: PackedMetadata | null | undefined;
}

const isImage = (value: unknown): value is RenderedImage =>
  typeof Object(value).getData === "function" && Object(value).type instanceof ImageTypeSpecifier;

/** @param lazyImages - Receives an image that is not in memory, whose pixels the worker asks for as it writes. */
export function packImage(image: unknown, transfers: Transfers, lazyImages: RenderedImage[] = []): PackedImage {
  if (!isImage(image)) {
    throw illegalArgument("the image must be a BufferedImage (see BufferedImage.from), a RenderedImage or an IIOImage");
  }
  const { width, height, type, metadata } = image;
  const data = image instanceof BufferedImage ? transfers.add(image.raster.data) : lazyImages.push(image) - 1;
  return { width, height, type: compact(type), metadata: packMetadata(metadata), data };
}

export function packWritable(given: WritableImage, transfers: Transfers, lazyImages: RenderedImage[]): PackedWritable {
  const parts: IIOImage = isImage(given) ? { image: given } : given instanceof Raster ? { raster: given } : given;
  const { image, raster, thumbnails, metadata } = parts ?? {};
  const pack = (each: unknown) => packImage(each, transfers, lazyImages);
  return {
    image: raster ? undefined : pack(image),
    raster: raster && { ...raster, data: transfers.add(raster.data) },
    thumbnails: thumbnails?.map(pack) ?? [],
    metadata: metadata === undefined ? undefined : packMetadata(metadata),
  };
}

export async function unpackBufferedImage(io: ImageIOInstance, packed: PackedImage): Promise<BufferedImage> {
  const [type, metadata] = [new ImageTypeSpecifier(packed.type), await unpackMetadata(io, packed.metadata)];
  return new BufferedImage({ ...packed, type, metadata, data: packed.data as SampleArray });
}

async function unpackImage(io: ImageIOInstance, packed: PackedImage, caller: Requests): Promise<RenderedImage> {
  const { width, height, data: index } = packed;
  if (typeof index !== "number") return unpackBufferedImage(io, packed);
  const type = new ImageTypeSpecifier(packed.type);
  return {
    width,
    height,
    type,
    metadata: await unpackMetadata(io, packed.metadata),
    async getData(area = { x: 0, y: 0, width, height }) {
      const data = await caller.getData(index, area);
      return new Raster({ ...area, minX: area.x, minY: area.y, numBands: type.numBands, data });
    },
  };
}

export async function unpackWritable(io: ImageIOInstance, packed: PackedWritable, caller: Requests): Promise<IIOImage> {
  const { image, raster, thumbnails, metadata } = packed;
  return {
    image: image && (await unpackImage(io, image, caller)),
    raster: raster && new Raster(raster),
    thumbnails: await Promise.all(thumbnails.map((thumbnail) => unpackImage(io, thumbnail, caller))),
    metadata: metadata && (await unpackMetadata(io, metadata)),
  };
}
