import { checkIndex } from "../checks.js";
import { IIOError, illegalState } from "../errors.js";
import type { IIOReadProgressListener, IIOReadUpdateListener, IIOReadWarningListener } from "../events.js";
import type { ImageTypeSpecifier } from "../image/image-type.js";
import { checkLimit } from "../limits.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import type { ReadOptions } from "../param/read-param.js";
import type { Listeners } from "../pipeline/listeners.js";
import type { Operation } from "../pipeline/operation.js";
import type { ProcessorCore } from "../pipeline/processor.js";
import { freeBefore, InputWindow } from "../pipeline/windows.js";
import type { ImageInputStream } from "../stream/input-stream.js";
import { ExpansionBudget } from "./expansion.js";
import type { ImageReader } from "./image-reader.js";
import type { ReadContext, StoredImage, VariantRequest } from "./stored-image.js";

export interface ReadListeners {
  readonly progress: Listeners<IIOReadProgressListener>;
  readonly update: Listeners<IIOReadUpdateListener>;
  readonly warning: Listeners<IIOReadWarningListener>;
}

/** What a session needs of its reader. */
export interface ReaderHost extends ProcessorCore {
  readonly reader: ImageReader;
  readonly listeners: ReadListeners;
  readFirstImage(context: ReadContext): Promise<StoredImage>;
}

/** One operation on one input. */
export interface ReadCall {
  readonly session: ReadSession;
  readonly operation: Operation;
  readonly options: ReadOptions;
}

/** The context for one call into the codec. With `mayFree`, flushing its input lets a pipe discard those bytes. */
export function contextFor(
  { session, operation, options }: ReadCall,
  mayFree = false,
): ReadContext & { input: InputWindow } {
  const { host } = session;
  const context = host.context(operation, (code, textIn) => {
    host.listeners.warning.emitLocalized("warningOccurred", (locale) => ({ code, warning: textIn(locale) }));
    options.onWarning?.({ source: host.reader, code, warning: textIn(host.locale()) });
  });
  const input = new InputWindow(session.input, session.origin, operation, mayFree);
  // Code that runs for every read puts spreads last, because V8 makes a new hidden class for each key after one.
  return { input, spend: (expense) => session.budget.spend(expense, input, operation.limits), ...context };
}

export function variantRequest({ session, options }: ReadCall, raw: boolean): VariantRequest {
  const { update, progress } = session.host.listeners;
  const hasUpdateListener = !update.isEmpty;
  const hasProgressListener = !progress.isEmpty || Boolean(options.onProgress);
  const releasedNames = { isWatched: hasUpdateListener, isFollowed: hasProgressListener };
  return { param: options, raw, hasUpdateListener, hasProgressListener, ...releasedNames };
}

function checkSize(image: StoredImage): StoredImage {
  const { width, height } = image;
  if (Number.isSafeInteger(width) && Number.isSafeInteger(height) && width > 0 && height > 0) return image;
  throw new IIOError("CORRUPT", `the image's size is ${width}x${height}`);
}

async function remember<T>(cache: WeakMap<StoredImage, T>, image: StoredImage, load: () => Promise<T> | T): Promise<T> {
  if (!cache.has(image)) cache.set(image, await load());
  return cache.get(image) as T;
}

/** What a reader knows of one input: the images found so far, and their types, metadata and thumbnails. */
export class ReadSession {
  readonly host: ReaderHost;
  readonly input: ImageInputStream;
  readonly origin: number;
  readonly seekForwardOnly: boolean;
  readonly ignoreMetadata: boolean;
  /** The decodes of lazy images, which are paused until more rows are pulled. */
  readonly suspended = new Set<Operation>();
  readonly budget = new ExpansionBudget(this);
  /** Whether the images are frames of an animation. It is looked up only when the budget depends on it. */
  hasFrames: boolean | undefined;
  minIndex = 0;
  readonly #images: StoredImage[] = [];
  #hasEnded = false;
  readonly #types = new WeakMap<StoredImage, ImageTypeSpecifier>();
  readonly #metadata = new WeakMap<StoredImage, IIOMetadata | null>();
  readonly #streamMetadata = new WeakMap<StoredImage, IIOMetadata | null>();
  readonly #thumbnails = new WeakMap<StoredImage, readonly StoredImage[]>();

  constructor(host: ReaderHost, input: ImageInputStream, seekForwardOnly: boolean, ignoreMetadata: boolean) {
    this.host = host;
    this.input = input;
    this.origin = input.getStreamPosition();
    this.seekForwardOnly = seekForwardOnly;
    this.ignoreMetadata = ignoreMetadata;
  }

  /** The image at `index`, or undefined when the file has fewer. */
  async find(call: ReadCall, index: number): Promise<StoredImage | undefined> {
    while (index >= this.#images.length && !this.#hasEnded) {
      const last = this.#images.at(-1);
      const image = await (last ? last.next?.(contextFor(call)) : this.host.readFirstImage(contextFor(call)));
      if (image) {
        checkLimit(call.operation.limits, "maxImages", this.#images.length + 1, "the number of images");
        this.#images.push(checkSize(image));
      }
      this.#hasEnded = !image?.next;
      if (last) await call.operation.checkpoint();
    }
    return this.#images[index];
  }

  async image(call: ReadCall, index: number): Promise<StoredImage> {
    checkIndex("image", index, this.minIndex);
    const image = await this.find(call, index);
    checkIndex("image", index, 0, this.#images.length - 1);
    if (this.seekForwardOnly && index > this.minIndex) {
      this.#forgetBefore(index);
      await freeBefore(this.input, this.origin + (image!.firstNeededByte ?? 0));
    }
    return image!;
  }

  async count(call: ReadCall, allowSearch: boolean): Promise<number> {
    if (allowSearch && this.seekForwardOnly)
      throw illegalState("a forward-only input cannot be searched for its images");
    await this.find(call, allowSearch ? Number.POSITIVE_INFINITY : 0);
    if (this.#hasEnded) return this.#images.length;
    const first = this.#images[0]!;
    return typeof first.numImages === "function" ? first.numImages(contextFor(call)) : (first.numImages ?? -1);
  }

  async type(call: ReadCall, image: StoredImage): Promise<ImageTypeSpecifier> {
    const { type } = image;
    return typeof type === "function" ? remember(this.#types, image, () => type.call(image, contextFor(call))) : type;
  }

  async metadata(call: ReadCall, image: StoredImage, mayFree = false): Promise<IIOMetadata | null> {
    const metadata = await remember(
      this.#metadata,
      image,
      () => image.readMetadata?.(contextFor(call, mayFree)) ?? null,
    );
    return metadata?.clone() ?? null;
  }

  async streamMetadata(call: ReadCall): Promise<IIOMetadata | null> {
    const first = (await this.find(call, 0))!;
    const metadata = await remember(
      this.#streamMetadata,
      first,
      () => first.readStreamMetadata?.(contextFor(call)) ?? null,
    );
    return metadata?.clone() ?? null;
  }

  thumbnails(call: ReadCall, image: StoredImage): Promise<readonly StoredImage[]> {
    return remember(
      this.#thumbnails,
      image,
      async () => (await image.readThumbnails?.(contextFor(call)))?.map(checkSize) ?? [],
    );
  }

  async thumbnail(call: ReadCall, image: StoredImage, index: number): Promise<StoredImage> {
    const thumbnails = await this.thumbnails(call, image);
    checkIndex("thumbnail", index, 0, thumbnails.length - 1);
    return thumbnails[index]!;
  }

  /** Cancels the paused decodes. A lazy image starts a new one if it is asked for pixels again. */
  release(): void {
    for (const operation of this.suspended) operation.cancel(illegalState("the reader has left this input"));
  }

  #forgetBefore(index: number): void {
    for (const image of this.#images.slice(this.minIndex, index)) {
      for (const cache of [this.#types, this.#metadata, this.#thumbnails]) cache.delete(image);
    }
    this.minIndex = index;
  }
}
