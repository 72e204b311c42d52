import { brand } from "../brand.js";
import { arrayKind, bytesOf, check, checkInteger, isObject } from "../checks.js";
import { boundsOf, type Rectangle } from "../geometry.js";
import { IIOMetadata } from "../metadata/metadata.js";
import type { StandardMetadata } from "../metadata/standard.js";
import { copyRaster } from "../pipeline/placement.js";
import { convertPixels } from "./convert.js";
import { arrayClassOf, type ImageTypeInit, ImageTypeSpecifier, typeForSamples } from "./image-type.js";
import { checkInside, checkRectangle, createRaster, Raster } from "./raster.js";
import type { RenderedImage } from "./rendered-image.js";
import type { SampleArray } from "./samples.js";

/** Interleaved pixels, as in an `ImageData`, a Jimp bitmap or sharp's raw output. */
export interface PixelData {
  readonly width: number;
  readonly height: number;
  readonly data: SampleArray | Uint8ClampedArray;
  /** 1 is gray, 2 gray and alpha, 3 RGB, and 4, the default, RGBA. */
  readonly channels?: number;
}

/** The fields of a {@link BufferedImage}. */
export interface BufferedImageInit {
  readonly width: number;
  readonly height: number;
  readonly type: ImageTypeSpecifier;
  /** The samples, which the image uses without copying them. Default: a new array of zeros. */
  readonly data?: SampleArray;
  readonly metadata?: IIOMetadata | null;
}

/** An image as plain data, which `postMessage` can carry. */
export interface ImageMessage {
  readonly width: number;
  readonly height: number;
  readonly type: ImageTypeInit;
  readonly data: SampleArray;
  readonly metadata: StandardMetadata | null;
}

/** The shape of the platform's `ImageData`. */
export interface ImageDataLike {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8ClampedArray<ArrayBuffer>;
  readonly colorSpace: "srgb" | "display-p3";
}

/** An image held in memory. It keeps the bit depth, palette and bands that it came with, rather than becoming RGBA. */
export class BufferedImage implements RenderedImage {
  static {
    brand(BufferedImage, "BufferedImage");
  }

  readonly width: number;
  readonly height: number;
  readonly type: ImageTypeSpecifier;
  readonly raster: Raster;
  /** Saved with the image, unless the write's `metadata` option gives other metadata or `null`. */
  metadata: IIOMetadata | null;

  constructor({ width, height, type, data, metadata = null }: BufferedImageInit) {
    check(type instanceof ImageTypeSpecifier, "type must be an ImageTypeSpecifier");
    checkRectangle("the image", boundsOf({ width, height }));
    const kind = arrayClassOf(type).name;
    check(!data || arrayKind(data) === kind, `the samples of ${type} must be in a ${kind}`);
    this.width = width;
    this.height = height;
    this.type = type;
    this.raster = new Raster({
      width,
      height,
      numBands: type.numBands,
      data: data ?? type.createSamples(width * height),
    });
    this.metadata = metadata;
  }

  /** Wraps pixels without copying them. The array's class sets the bit depth: a `Uint16Array` gives 16 bits. */
  static from(pixels: PixelData): BufferedImage {
    check(isObject(pixels), "BufferedImage.from takes {width, height, data, channels}");
    const { width, height, channels = 4 } = pixels;
    checkInteger("channels", channels, 1);
    const data = arrayKind(pixels.data) === "Uint8ClampedArray" ? bytesOf(pixels.data) : (pixels.data as SampleArray);
    return new BufferedImage({ width, height, data, type: typeForSamples(data, channels) });
  }

  /** Rebuilds an image from the `message` of {@link BufferedImage.toTransferable}, without a copy. */
  static fromTransferable(message: ImageMessage): BufferedImage {
    check(isObject(message), "fromTransferable takes the message that toTransferable gave");
    const metadata = message.metadata && IIOMetadata.of(message.metadata);
    return new BufferedImage({ ...message, type: new ImageTypeSpecifier(message.type), metadata });
  }

  /** A copy of the samples in a rectangle. */
  async getData(rectangle: Rectangle = boundsOf(this), buffer?: SampleArray): Promise<Raster> {
    checkInside(boundsOf(this), rectangle);
    const target = createRaster(this.type, rectangle, null, buffer);
    copyRaster(this.raster, target);
    return target;
  }

  /** A new array of straight-alpha RGBA for the image or a rectangle of it. No gamma or profile is applied. */
  toRGBA8(rectangle: Rectangle = boundsOf(this)): Uint8ClampedArray<ArrayBuffer> {
    checkInside(boundsOf(this), rectangle);
    const convert = convertPixels(this.type, ImageTypeSpecifier.RGBA8);
    const target = createRaster(ImageTypeSpecifier.RGBA8, rectangle, null);
    copyRaster(this.raster, target, convert);
    return new Uint8ClampedArray(target.data.buffer as ArrayBuffer);
  }

  /** {@link BufferedImage.toRGBA8} as an `ImageData`. A platform without that class gets a plain object with its fields. */
  toImageData(rectangle: Rectangle = boundsOf(this)): ImageDataLike {
    const data = this.toRGBA8(rectangle);
    const { width, height } = rectangle;
    return typeof ImageData === "function"
      ? new ImageData(data, width, height)
      : { width, height, data, colorSpace: "srgb" };
  }

  /**
   * The arguments for `postMessage(message, transfer)`, which moves the pixels to another thread without a copy and
   * empties this image. Of the metadata, only the standard view is sent.
   */
  toTransferable(): { message: ImageMessage; transfer: ArrayBuffer[] } {
    const {
      width,
      height,
      type,
      raster: { data },
    } = this;
    const message = { width, height, type: { ...type }, data, metadata: this.metadata?.standard ?? null };
    // A view into a larger buffer, such as Node's Buffer pool, is copied: transferring it would detach other data too.
    const ownsBuffer = data.buffer instanceof ArrayBuffer && data.byteLength === data.buffer.byteLength;
    return { message, transfer: ownsBuffer ? [data.buffer as ArrayBuffer] : [] };
  }
}
