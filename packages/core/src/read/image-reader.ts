import { check, checkInteger } from "../checks.js";
import { illegalState, unsupported } from "../errors.js";
import type { Rectangle } from "../geometry.js";
import type { BufferedImage } from "../image/buffered-image.js";
import type { ImageTypeSpecifier } from "../image/image-type.js";
import type { Raster } from "../image/raster.js";
import type { RenderedImage } from "../image/rendered-image.js";
import { resolveLimits } from "../limits.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import { checkOptions, type OptionDeclarations, READ_OPTIONS } from "../param/declared-options.js";
import { ImageReadParam, type ReadOptions, toReadOptions } from "../param/read-param.js";
import { CORE, LISTENERS } from "../pipeline/processor.js";
import { computeMapping, getSourceRegion, type Regions } from "../pipeline/regions.js";
import { type ImageInputStream, isImageInputStream } from "../stream/input-stream.js";
import { checkExpansion } from "./check-expansion.js";
import { checkBandSettings, offeredTypes } from "./destination.js";
import {
  createImage,
  type DecodedIIOImage,
  readImage,
  readRaster,
  readThumbnail,
  readWithThumbnails,
} from "./eager-reads.js";
import { readLazily } from "./lazy-image.js";
import { destinationSize } from "./read-plan.js";
import { contextFor, type ReadCall, ReadSession } from "./read-session.js";
import { ReaderEventSource } from "./reader-events.js";
import { readSequence } from "./sequence.js";
import type { ReadContext, StoredImage } from "./stored-image.js";

const inFormat = (metadata: IIOMetadata | null, formatName: string | undefined): IIOMetadata | null =>
  formatName === undefined || metadata?.getMetadataFormatNames().includes(formatName) ? metadata : null;

function tileRegion(image: StoredImage, tileX: number, tileY: number): Rectangle {
  const { tileWidth: width = image.width, tileHeight: height = image.height } = image.tiling ?? {};
  checkInteger("tileX", tileX, 0, Math.ceil(image.width / width) - 1);
  checkInteger("tileY", tileY, 0, Math.ceil(image.height / height) - 1);
  return { x: tileX * width, y: tileY * height, width, height };
}

/** Reads the images of one format. A codec implements `readFirstImage`; calls that overlap run in turn. */
export abstract class ImageReader extends ReaderEventSource {
  /** The reader's own options. Core checks their values, and warns of other names. */
  protected readonly declaredOptions?: OptionDeclarations;
  #session: ReadSession | null = null;

  /** Parses just enough of the file to describe its first image. */
  protected abstract readFirstImage(context: ReadContext): Promise<StoredImage>;

  /**
   * Sets the stream to read, whose file starts at its current position. The reader never closes it.
   * @param seekForwardOnly - Promises to ask for images in order, so that earlier bytes can be freed.
   * @param ignoreMetadata - Skips metadata, which is then null.
   */
  setInput(input: ImageInputStream | null, seekForwardOnly = false, ignoreMetadata = false): void {
    check(input == null || isImageInputStream(input), "the input must be a stream from ImageIO.createImageInputStream");
    const host = {
      reader: this,
      listeners: this[LISTENERS],
      readFirstImage: (context: ReadContext) => this.readFirstImage(context),
      ...this[CORE],
    };
    this.#session?.release();
    this.#session = input ? new ReadSession(host, input, seekForwardOnly, ignoreMetadata) : null;
  }

  /** The stream being read, or null. */
  getInput(): ImageInputStream | null {
    return this.#session?.input ?? null;
  }

  /** The `seekForwardOnly` argument of `setInput`. */
  isSeekForwardOnly(): boolean {
    return this.#session?.seekForwardOnly ?? false;
  }

  /** The `ignoreMetadata` argument of `setInput`. */
  isIgnoringMetadata(): boolean {
    return this.#session?.ignoreMetadata ?? false;
  }

  /** The first image that can still be read: 0, or with `seekForwardOnly` the last one asked about. */
  getMinIndex(): number {
    return this.#session?.minIndex ?? 0;
  }

  /** The name of the format. */
  async getFormatName(): Promise<string> {
    return this.formatName;
  }

  /** The reader's own options, or undefined when it declares none. */
  getDeclaredOptions(): OptionDeclarations | undefined {
    return this.declaredOptions;
  }

  /**
   * Checks, without decoding, that an image and those checked before it together stay within `limits.maxExpansion`.
   * Call it for each image of a stranger's file that you are going to store. An image counts once.
   */
  async checkExpansion(imageIndex: number, param?: ReadOptions | null): Promise<void> {
    const session = this.#requireSession();
    const options = toReadOptions(param);
    return this[CORE].queue.run((operation) => checkExpansion({ session, operation, options }, imageIndex), options);
  }

  /** A new param that knows what this reader can do. */
  getDefaultReadParam(): ImageReadParam {
    return new ImageReadParam({});
  }

  /** The number of images, or -1 when finding it would take a search and `allowSearch` is false. */
  getNumImages(allowSearch = true): Promise<number> {
    return this.#query((call) => call.session.count(call, allowSearch));
  }

  /** An image's width, from the header alone. */
  getWidth(imageIndex: number): Promise<number> {
    return this.#describe(imageIndex, (image) => image.width);
  }

  /** An image's height, from the header alone. */
  getHeight(imageIndex: number): Promise<number> {
    return this.#describe(imageIndex, (image) => image.height);
  }

  /** Width over height. */
  async getAspectRatio(imageIndex: number): Promise<number> {
    const [width, height] = await Promise.all([this.getWidth(imageIndex), this.getHeight(imageIndex)]);
    return width / height;
  }

  /** Whether the work of reading a region depends on the region's size, rather than the image's. */
  isRandomAccessEasy(imageIndex: number): Promise<boolean> {
    return this.#describe(imageIndex, (image) => image.randomAccess ?? false);
  }

  /** The types that `destinationType` may name. The first is the file's own, and the default. */
  getImageTypes(imageIndex: number): Promise<ImageTypeSpecifier[]> {
    return this.#describe(imageIndex, async (image, call) => offeredTypes(await call.session.type(call, image)));
  }

  /** The file's own type. */
  async getRawImageType(imageIndex: number): Promise<ImageTypeSpecifier> {
    return (await this.getImageTypes(imageIndex))[0]!;
  }

  /** The metadata of the file as a whole. Null when there is none, it is ignored, or it has no view of that name. */
  getStreamMetadata(formatName?: string, _nodeNames?: Iterable<string>): Promise<IIOMetadata | null> {
    return this.#query(async (call) => {
      return call.session.ignoreMetadata ? null : inFormat(await call.session.streamMetadata(call), formatName);
    });
  }

  /** An image's metadata. Null when there is none, it is ignored, or it has no view of that name. */
  getImageMetadata(
    imageIndex: number,
    formatName?: string,
    _nodeNames?: Iterable<string>,
  ): Promise<IIOMetadata | null> {
    return this.#describe(imageIndex, async (image, call) => {
      return call.session.ignoreMetadata ? null : inFormat(await call.session.metadata(call, image), formatName);
    });
  }

  /** Decodes an image, or the part of it that `param` names. */
  read(imageIndex: number, param?: ReadOptions | null): Promise<BufferedImage> {
    return this.#decode(param, (call) => readImage(call, imageIndex));
  }

  /** An image that decodes its rows as they are pulled, so that it is never held whole. Keep the stream open for it. */
  readAsRenderedImage(imageIndex: number, param?: ReadOptions | null): Promise<RenderedImage> {
    return this.#decode(param, (call) => readLazily(call, imageIndex));
  }

  /** Decodes an image with its thumbnails and metadata. A cropped or rotated image gets no thumbnails. */
  readAll(imageIndex: number, param?: ReadOptions | null): Promise<DecodedIIOImage>;
  /** Decodes each image from `getMinIndex` on as it is asked for, each with the next of `params`. */
  readAll(params?: Iterable<ReadOptions | null> | null): AsyncGenerator<DecodedIIOImage, void>;
  readAll(first?: number | Iterable<ReadOptions | null> | null, param?: ReadOptions | null) {
    if (typeof first === "number") return this.#decode(param, (call) => readWithThumbnails(call, first));
    check(first == null || Symbol.iterator in Object(first), "readAll takes an index, or an iterable of params");
    return readSequence(this.#requireSession(), first?.[Symbol.iterator]());
  }

  /** Whether `readRaster` and `readTileRaster` work. */
  canReadRaster(): boolean {
    return false;
  }

  /** Decodes samples without colour conversion. `destinationOffset` only sets the coordinates of the raster. */
  async readRaster(imageIndex: number, param?: ReadOptions | null): Promise<Raster> {
    this.#checkCanReadRaster();
    return this.#decode(param, (call) => readRaster(call, imageIndex));
  }

  /** Whether an image is stored in tiles. */
  isImageTiled(imageIndex: number): Promise<boolean> {
    return this.#describe(imageIndex, (image) => image.tiling !== undefined);
  }

  /** The width of a tile, or of the image when it has none. */
  getTileWidth(imageIndex: number): Promise<number> {
    return this.#describe(imageIndex, (image) => image.tiling?.tileWidth ?? image.width);
  }

  /** The height of a tile, or of the image when it has none. */
  getTileHeight(imageIndex: number): Promise<number> {
    return this.#describe(imageIndex, (image) => image.tiling?.tileHeight ?? image.height);
  }

  /** The left edge of the first tile, which is 0. */
  getTileGridXOffset(imageIndex: number): Promise<number> {
    return this.#describe(imageIndex, () => 0);
  }

  /** The top edge of the first tile, which is 0. */
  getTileGridYOffset(imageIndex: number): Promise<number> {
    return this.#describe(imageIndex, () => 0);
  }

  /** Decodes one tile, clipped to the image. An image without tiles is its own tile 0, 0. */
  readTile(imageIndex: number, tileX: number, tileY: number): Promise<BufferedImage> {
    return this.#decode(null, async (call) => {
      const sourceRegion = tileRegion(await call.session.image(call, imageIndex), tileX, tileY);
      return readImage({ ...call, options: { sourceRegion } }, imageIndex);
    });
  }

  /** Like {@link ImageReader.readTile}, without colour conversion. The raster has the image's coordinates. */
  async readTileRaster(imageIndex: number, tileX: number, tileY: number): Promise<Raster> {
    this.#checkCanReadRaster();
    return this.#decode(null, async (call) => {
      const sourceRegion = tileRegion(await call.session.image(call, imageIndex), tileX, tileY);
      return readRaster({ ...call, options: { sourceRegion, destinationOffset: sourceRegion } }, imageIndex);
    });
  }

  /** Whether the format can have thumbnails. */
  readerSupportsThumbnails(): boolean {
    return false;
  }

  /** Whether an image has thumbnails. */
  async hasThumbnails(imageIndex: number): Promise<boolean> {
    return (await this.getNumThumbnails(imageIndex)) > 0;
  }

  /** The number of an image's thumbnails. */
  getNumThumbnails(imageIndex: number): Promise<number> {
    return this.#describe(imageIndex, async (image, call) => (await call.session.thumbnails(call, image)).length);
  }

  /** A thumbnail's width. */
  async getThumbnailWidth(imageIndex: number, thumbnailIndex: number): Promise<number> {
    return (await this.#thumbnail(imageIndex, thumbnailIndex)).width;
  }

  /** A thumbnail's height. */
  async getThumbnailHeight(imageIndex: number, thumbnailIndex: number): Promise<number> {
    return (await this.#thumbnail(imageIndex, thumbnailIndex)).height;
  }

  /** Decodes a thumbnail. */
  async readThumbnail(imageIndex: number, thumbnailIndex: number): Promise<BufferedImage> {
    this.#checkSupportsThumbnails();
    return this.#decode(null, (call) => readThumbnail(call, imageIndex, thumbnailIndex));
  }

  override reset(): void {
    super.reset();
    this.setInput(null);
  }

  override dispose(): void {
    super.dispose();
    this.#session?.release();
  }

  /** The source region, clipped to the image and moved by the subsampling offsets. It may be empty. */
  static getSourceRegion(param: ReadOptions | null, srcWidth: number, srcHeight: number): Rectangle {
    return getSourceRegion(toReadOptions(param), { width: srcWidth, height: srcHeight });
  }

  /** The source pixels that a read uses and where they land, clipped to `image` when there is one. */
  static computeRegions(
    param: ReadOptions | null,
    srcWidth: number,
    srcHeight: number,
    image?: Pick<BufferedImage, "width" | "height"> | null,
  ): Regions {
    const { srcRegion, destRegion } = computeMapping(
      toReadOptions(param),
      { width: srcWidth, height: srcHeight },
      image,
    );
    return { srcRegion, destRegion };
  }

  /** Throws unless the param's band lists fit each other and the two images. */
  static checkReadParamBandSettings(param: ReadOptions | null, numSrcBands: number, numDstBands: number): void {
    checkBandSettings(toReadOptions(param), numSrcBands, numDstBands);
  }

  /** The param's destination, or a new image of its `destinationType` or else of the first of `imageTypes`. */
  static getDestination(
    param: ReadOptions | null,
    imageTypes: Iterable<ImageTypeSpecifier>,
    width: number,
    height: number,
  ): BufferedImage {
    const options = toReadOptions(param);
    const types = [...(imageTypes ?? [])];
    check(types.length > 0, "imageTypes must not be empty");
    if (options.destination) return options.destination;
    const type = options.destinationType ?? types[0]!;
    check(
      types.some((offered) => offered.equals(type)),
      `${type} is not one of imageTypes`,
    );
    return createImage(
      type,
      destinationSize(computeMapping(options, { width, height })),
      resolveLimits(options.limits),
    );
  }

  #requireSession(): ReadSession {
    if (!this.#session) throw illegalState("the reader has no input: call setInput first");
    return this.#session;
  }

  #checkCanReadRaster(): void {
    if (!this.canReadRaster()) throw unsupported(`the ${this.formatName} reader cannot read rasters`);
  }

  #checkSupportsThumbnails(): void {
    if (!this.readerSupportsThumbnails()) throw unsupported(`the ${this.formatName} reader has no thumbnails`);
  }

  async #query<T>(work: (call: ReadCall) => Promise<T>): Promise<T> {
    const session = this.#requireSession();
    return this[CORE].queue.run((operation) => work({ session, operation, options: {} }));
  }

  #describe<T>(imageIndex: number, pick: (image: StoredImage, call: ReadCall) => T | Promise<T>): Promise<T> {
    return this.#query(async (call) => pick(await call.session.image(call, imageIndex), call));
  }

  async #decode<T>(param: ReadOptions | null | undefined, work: (call: ReadCall) => Promise<T>): Promise<T> {
    const session = this.#requireSession();
    const options = toReadOptions(param);
    const known = { format: this.formatName, standard: READ_OPTIONS, declared: this.declaredOptions };
    const checkAndWork = async (call: ReadCall) => {
      if (param) await checkOptions(options, { registry: this[CORE].registry(), ...known }, contextFor(call).warn);
      return work(call);
    };
    return this[CORE].queue.runAbortable(options, (operation) =>
      checkAndWork({ session, operation, options }).catch((error) => {
        // `abort()` causes an error only before the image has started, so no "aborted" event has been fired yet.
        if (operation.wasAborted) operation.runUserCode(() => this.processReadAborted());
        throw error;
      }),
    );
  }

  #thumbnail(imageIndex: number, thumbnailIndex: number): Promise<StoredImage> {
    this.#checkSupportsThumbnails();
    return this.#describe(imageIndex, (image, call) => call.session.thumbnail(call, image, thumbnailIndex));
  }
}
