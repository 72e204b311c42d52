import { type ByteRange, IIOError, ImageInputStreamImpl, type StreamOptions } from "@scanline/core";
import { CachedInputStream, MemoryStore, sourceOf } from "@scanline/stream-cache";
import { type HttpOptions, type Settings, settingsOf } from "./options.js";
import { MIN_BLOCK, RangeReader } from "./range-reader.js";
import { RemoteFile } from "./remote-file.js";

/** A read that skips this much of a whole-file download is worth a second try at ranges. */
const MIN_SKIP = 256 * 1024;

/**
 * Reads any part of a file on an HTTP server by Range requests, of which the first is sent on first use. From a server
 * without ranges it downloads as far as it is read, and keeps that in memory until it is flushed.
 */
export class HttpImageInputStream extends ImageInputStreamImpl {
  readonly #options: StreamOptions;
  readonly #settings: Settings;
  readonly #file: RemoteFile;
  /** Aborts on the caller's signal and on close. */
  readonly #lifetime = new AbortController();
  #opening: Promise<void> | undefined;
  /** Only one of these two exists at a time. The first answer decides which. */
  #ranges: RangeReader | undefined;
  #wholeBody: CachedInputStream | undefined;
  /** How far the whole-file download has been read. */
  #downloaded = 0;
  #secondTry: Promise<void> | undefined;
  /** The latest `prefetch`, which applies if ranges turn out to work. */
  #hints: readonly ByteRange[] = [];

  constructor(url: URL | string, options?: (HttpOptions & Pick<StreamOptions, "signal" | "limits">) | null) {
    super();
    this.#options = options ?? {};
    this.#settings = settingsOf(this.#options);
    this.#file = new RemoteFile(url, this.#settings);
    if (options?.signal?.aborted) this.#onAbort();
    else options?.signal?.addEventListener("abort", this.#onAbort);
  }

  /** The file's size, or -1 when the server does not tell it. */
  override async length(): Promise<number> {
    await this.#open();
    return this.#file.size ?? -1;
  }

  /** Starts to fetch these ranges, joining those that are close. Failures show only when the bytes are read. */
  override prefetch(ranges: readonly ByteRange[]): void {
    this.#hints = ranges;
    this.#open()
      .then(() => this.#lifetime.signal.aborted || this.#ranges?.prefetch(ranges))
      .catch(() => {});
  }

  /** True while the file is downloaded whole. With ranges, any byte can be fetched again. */
  override isCachedMemory(): boolean {
    return this.#wholeBody !== undefined;
  }

  protected async readBlock(position: number, length: number): Promise<Uint8Array> {
    await this.#open();
    this.#lifetime.signal.throwIfAborted();
    return this.#ranges?.read(position, length) ?? this.#readWholeBody(position, length);
  }

  async #readWholeBody(position: number, length: number): Promise<Uint8Array> {
    if (position >= this.#file.end) return new Uint8Array(0);
    if (position > this.#downloaded + MIN_SKIP && this.#file.mayServeRanges) {
      this.#secondTry ??= this.#switchToRanges(position);
      await this.#secondTry;
    }
    try {
      if (this.#wholeBody) {
        const bytes = await this.#wholeBody.readAt(position, length, 1);
        this.#downloaded = Math.max(this.#downloaded, position + bytes.length);
        return bytes;
      }
    } catch (error) {
      // Switching to ranges closes the download under any read that overlaps.
      if (!this.#ranges) throw error;
    }
    return this.readBlock(position, length);
  }

  async #switchToRanges(position: number): Promise<void> {
    const { signal } = this.#lifetime;
    if (!(await this.#file.tryRanges(position, signal)) || signal.aborted) return;
    const wholeBody = this.#wholeBody;
    this.#wholeBody = undefined;
    this.#ranges = new RangeReader(this.#file, this.#settings);
    this.#ranges.prefetch(this.#hints);
    await wholeBody?.close();
  }

  protected override async discardBefore(position: number): Promise<void> {
    await this.#wholeBody?.seek(position);
    await this.#wholeBody?.flushBefore(position);
  }

  protected override async release(): Promise<void> {
    this.#stop(new IIOError("IO", "the stream is closed"));
    await this.#wholeBody?.close();
  }

  protected override wrapError(error: unknown): unknown {
    const { signal } = this.#lifetime;
    return signal.aborted ? signal.reason : super.wrapError(error);
  }

  async #open(): Promise<void> {
    this.#lifetime.signal.throwIfAborted();
    this.#opening ??= this.#requestHead().catch((error) => {
      this.#opening = undefined;
      throw this.wrapError(error);
    });
    await this.#opening;
  }

  async #requestHead(): Promise<void> {
    const { signal } = this.#lifetime;
    const download = this.#file.download(0, MIN_BLOCK, signal);
    await download.next();
    signal.throwIfAborted();
    if (this.#file.servesRanges) {
      this.#ranges = new RangeReader(this.#file, this.#settings, download);
    } else {
      const options = { limits: this.#options.limits, signal };
      this.#wholeBody = new CachedInputStream(() => sourceOf(download, { isOwned: true }), new MemoryStore(), options);
      await this.discardBefore(this.flushedPos);
    }
  }

  readonly #onAbort = (): void => this.#stop(this.#options.signal?.reason);

  #stop(reason: unknown): void {
    this.#options.signal?.removeEventListener("abort", this.#onAbort);
    this.#lifetime.abort(reason);
    this.#ranges?.close(reason);
  }
}
