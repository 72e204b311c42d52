import {
  type DecodeJob,
  type Dimension,
  IIOError,
  type IIOMetadata,
  ImageTypeSpecifier,
  type ReadContext,
  type StoredImage,
  type VariantRequest,
} from "@scanline/core";
import { numPixels } from "./areas.js";
import { Compositor } from "./compositor.js";
import type { AnimationHeader, StoredFrame } from "./stored-frame.js";

/**
 * Turns stored frames into the images that a reader lists. Each is the whole canvas after its frame, as RGBA; with
 * `composite: false` it is the frame as stored. A lone frame that fills the canvas keeps its type and its passes.
 * @returns The image of the first frame, whose `next` leads to the others.
 */
export function animate(header: AnimationHeader, first: StoredFrame): StoredImage {
  const image: StoredImage = new Picture(header, new Compositor(header), first, 0);
  const { numImages, readStreamMetadata } = header;
  return Object.assign(image, { numImages, readStreamMetadata: readStreamMetadata?.bind(header) });
}

/** A frame's own rectangle, which core reads as any other image. */
function asStored(frame: StoredFrame): StoredImage {
  const { width, height, type, numPasses } = frame;
  return { width, height, type, numPasses, decode: (job) => frame.decode(job) };
}

/** The canvas after a frame. */
class Picture implements StoredImage {
  readonly width: number;
  readonly height: number;
  readonly #header: AnimationHeader;
  readonly #compositor: Compositor;
  readonly #frame: StoredFrame;
  readonly #index: number;
  #isStill: boolean | undefined;
  #placed: StoredImage | undefined;

  constructor(header: AnimationHeader, compositor: Compositor, frame: StoredFrame, index: number) {
    this.width = header.width;
    this.height = header.height;
    this.#header = header;
    this.#compositor = compositor;
    this.#frame = frame;
    this.#index = index;
    compositor.add(index, frame);
  }

  get firstNeededByte(): number {
    return this.#compositor.firstNeededByte(this.#index);
  }

  async type(context: ReadContext): Promise<ImageTypeSpecifier> {
    return (await this.#isPlainStill(context)) ? this.#frame.type : ImageTypeSpecifier.RGBA8;
  }

  decode(job: DecodeJob): Promise<void> {
    return this.#compositor.show(this.#index, job);
  }

  checkExpansion(size: Dimension, context: ReadContext): Promise<void> {
    return this.#compositor.spendOn(this.#index, size, context);
  }

  async readMetadata(context: ReadContext): Promise<IIOMetadata | null> {
    return (await this.#frame.readMetadata?.(context))?.clone().mergeStandard({ frame: undefined }) ?? null;
  }

  async variant(
    { param, hasUpdateListener, hasProgressListener }: VariantRequest,
    context: ReadContext,
  ): Promise<StoredImage> {
    const frame = this.#frame;
    if (param.composite !== false)
      return (await this.#isPlainStill(context, hasUpdateListener || hasProgressListener)) ? asStored(frame) : this;
    if (numPixels(frame) === 0) throw new IIOError("CORRUPT", `frame ${this.#index} has no pixels of its own`);
    this.#placed ??= { ...asStored(frame), readMetadata: async (call) => (await frame.readMetadata?.(call)) ?? null };
    return this.#placed;
  }

  async next(context: ReadContext): Promise<StoredImage | null> {
    const frame = await this.#frame.next?.(context);
    return frame ? new Picture(this.#header, this.#compositor, frame, this.#index + 1) : null;
  }

  /** Whether this is the only frame and fills the canvas, so that it needs no compositing. */
  async #isPlainStill(context: ReadContext, hasListener = false): Promise<boolean> {
    const { width, height, placement } = this.#frame;
    const fillsCanvas = width === this.width && height === this.height && placement.x === 0 && placement.y === 0;
    this.#isStill ??= this.#index === 0 && fillsCanvas && (await this.#header.isStill(context, hasListener));
    return this.#isStill;
  }
}
