import {
  type ByteArrayImageOutputStream,
  type Dimension,
  IIOMetadata,
  type ImageOutputStream,
  ImageTypeSpecifier,
  type RenderedImage,
  type WriteOptions,
} from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import type { Endpoint } from "./endpoints.js";
import type { Job } from "./job.js";
import { hasSize, type ListedImage } from "./listing.js";
import { illegalArgument, reword } from "./messages.js";
import { type Changes, imageMetadataFor, withChanges } from "./metadata.js";
import { watchOpacity } from "./opacity.js";
import type { ConvertResult } from "./options/types.js";
import { compose } from "./orientation.js";
import type { OnProgress } from "./progress.js";
import { render } from "./render.js";
import type { Item } from "./selection.js";
import { isMask, openSource, type Source } from "./source.js";
import { withMetadata } from "./stages/map-pixels.js";
import type { Range } from "./stages/range.js";

const BILEVEL = new ImageTypeSpecifier({ colorSpace: "gray", bitsPerSample: 1 });

const BLACK_AND_WHITE = ["0,0,0,255,255,255,255,255", "255,255,255,255,0,0,0,255"];

/** Such a palette's indices may be a map's values, which making it gray could swap. */
const isBlackAndWhite = ({ palette, bitDepth, numBands }: ImageTypeSpecifier): boolean =>
  bitDepth * numBands === 1 && BLACK_AND_WHITE.includes(String(palette));

/** How a file is put together. */
export interface Layout {
  readonly isSequence: boolean;
  readonly streamMetadata: IIOMetadata | null;
  /** For frames that have no delay of their own. */
  readonly defaultDelay?: number;
  /** Whether the images come from several files, and so may differ in their colour profiles. */
  readonly isJoined?: boolean;
}

/** How one image is to be written. */
export interface Step {
  readonly range: Range | undefined;
  /** False copies an animation's frame as it is stored. */
  readonly composite?: boolean;
  readonly onRead?: OnProgress;
  readonly onWritten?: OnProgress;
}

/** One file that is being written. */
export class Output {
  readonly #job: Job;
  readonly #endpoint: Endpoint<ImageOutputStream>;
  readonly #layout: Layout;
  /** The index in the output of each image that has a place of its own there. */
  readonly #indices = new WeakMap<ListedImage, number>();
  #numListed = 0;
  #hasStarted = false;
  /** Of the first picture. An overview may come before it. */
  #size: Dimension | undefined;

  constructor(job: Job, endpoint: Endpoint<ImageOutputStream>, layout: Layout) {
    this.#job = job;
    this.#endpoint = endpoint;
    this.#layout = layout;
  }

  /** Numbers the images before they are written, since an overview may come before the page that it refers to. */
  announce(items: readonly Item[]): void {
    for (const { image } of items) this.#indices.set(image, this.#numListed++);
  }

  async write(item: Item, { range, composite, onRead, onWritten }: Step): Promise<void> {
    const { options, target, warnings } = this.#job;
    const source = await openSource(item, { composite, onProgress: onRead });
    try {
      const rendering = await render(item, source, range);
      const placed = withMetadata(rendering.image, this.#placed(item, rendering.image.metadata ?? null));
      // A format with alpha is flattened only when an option asks for it, so its pixels need no watching.
      const image = target.capabilities.alpha ? placed : watchOpacity(placed, warnings.noteTransparency);
      if (target.capabilities.alpha) warnings.noteTransparency();
      const param = {
        ...this.#writeOptions(item, source, image.type, rendering.image === source.image && !source.isChanged),
        metadata: imageMetadataFor(image.metadata ?? null, options, target.capabilities),
        onProgress: onWritten,
      };
      await this.#start(image);
      // A frame that is copied as it is stored may be smaller than the canvas.
      const { width, height } = composite === false ? item.image : image;
      if (!item.parent) this.#size ??= { width, height };
      if (this.#layout.isSequence) await target.writer.writeToSequence(image, param);
      else await target.writer.write(this.#layout.streamMetadata, image, param);
      rendering.finish();
    } catch (error) {
      throw isDamage(error) && !options.partial
        ? reword(error, `${error.reason}; \`partial\` gives the rows there are`)
        : error;
    }
  }

  /** Completes the file. Until {@link Output.commit}, a path still has its old contents. */
  async end(): Promise<void> {
    if (this.#layout.isSequence) await this.#job.target.writer.endWriteSequence();
  }

  async commit(isInMemory: boolean): Promise<Omit<ConvertResult, "warnings">> {
    const { options, target } = this.#job;
    const stream = await this.#endpoint.own();
    const result = { format: target.format, mimeType: target.mimeType, ...this.#size! };
    const bytes = isInMemory && (stream as ByteArrayImageOutputStream).toBytes();
    if (options.sync) await stream?.sync();
    options.signal?.throwIfAborted();
    await stream?.commit();
    await this.#endpoint.close();
    return bytes ? { ...result, bytes } : result;
  }

  get #isAnimation(): boolean {
    return this.#layout.isSequence && this.#job.target.capabilities.sequence === "frames";
  }

  /** The destination is opened only once there is an image to write to it. */
  async #start({ width, height }: RenderedImage): Promise<void> {
    const { writer, format } = this.#job.target;
    const first = this.#size;
    if (first && this.#layout.isJoined && this.#isAnimation && !hasSize(first, { width, height })) {
      const sizes = `${first.width}x${first.height} and ${width}x${height}`;
      throw illegalArgument(
        `${format} cannot hold frames of ${sizes}; give them one size with \`resize\` and \`resize.fit\``,
      );
    }
    if (this.#hasStarted) return;
    this.#hasStarted = true;
    writer.setOutput(await this.#endpoint.open());
    if (this.#layout.isSequence) await writer.prepareWriteSequence(this.#layout.streamMetadata);
  }

  /** Updates the image's role, parent and timing, so that they describe its place in the new file. */
  #placed({ input, image, parent }: Item, metadata: IIOMetadata | null): IIOMetadata | null {
    const { delay, loop } = this.#job.options;
    const { role, delayMs, loopCount, parentIndex } = metadata?.standard ?? {};
    const changes: Changes = {};
    if (parent && parentIndex !== undefined) changes.parentIndex = this.#indices.get(parent);
    if (!parent && role && role !== "page" && !(this.#isAnimation && (role === "frame" || image.index === 0))) {
      Object.assign(changes, { role: undefined, parentIndex: undefined, isOverview: undefined });
    }
    if (this.#isAnimation && role !== "fallback") {
      changes.delayMs = delay ?? delayMs ?? this.#layout.defaultDelay;
      changes.loopCount = loop ?? loopCount;
      // The input's format may be unable to hold the new timing.
      const isRetimed = changes.delayMs !== delayMs || changes.loopCount !== loopCount;
      if (isRetimed && !input.keepsFormat) metadata = IIOMetadata.of(metadata?.standard);
    } else if (!this.#layout.isSequence && (role === "frame" || !this.#job.target.capabilities.sequence)) {
      // One frame alone is a still, and has no timing to lose.
      Object.assign(changes, { delayMs: undefined, loopCount: undefined });
    }
    return withChanges(metadata, changes);
  }

  #writeOptions(item: Item, source: Source, type: ImageTypeSpecifier, isUnchanged: boolean): WriteOptions {
    const { options, target, formatOptions, hasColorPlugin } = this.#job;
    const { format, capabilities } = target;
    const { quality, compression, tile, progressive, pyramid } = options;
    // Whoever asks for a fax of a gray or colour scan wants it black and white, and has no other option to say so.
    const isBilevel = capabilities.bilevelCompressionTypes?.includes(compression?.toLowerCase() ?? "");
    // An animation has one profile for all its frames.
    const sharesProfile = this.#layout.isJoined && this.#isAnimation && hasColorPlugin;
    const storesMask = source.hasMask && this.#job.keepsMeasurements && capabilities.options?.mask;
    const own = formatOptions.get(format)?.write;
    const { stream, origin, keepsFormat } = item.input;
    const hasOriginal = capabilities.usesOriginal && keepsFormat && origin === 0 && !source.scaling;
    return {
      destinationType: isBilevel && !isMask(item) && !(keepsFormat && isBlackAndWhite(type)) ? BILEVEL : null,
      compressionQuality: quality === undefined ? null : quality / 100,
      compressionType: compression,
      tiling: tile === undefined ? null : { tileWidth: tile, tileHeight: tile },
      progressive,
      pyramid,
      color: sharesProfile ? "srgb" : isMask(item) ? null : options.color,
      original: hasOriginal ? { input: stream, isUnchanged, orientation: compose(...source.orientations) } : null,
      [format]: storesMask ? { mask: true, ...own } : own,
    };
  }
}
