import { ImageOutputStreamImpl, type StreamOptions } from "@scanline/core";
import { closeWhenCollected } from "./collection.js";
import { fileError } from "./file-errors.js";
import { type FileTarget, nameFile } from "./file-target.js";
import { OutputFile } from "./output-file.js";

/**
 * Reads and writes any part of a regular file, which keeps its contents. The file is opened or created on first use.
 * Small writes are buffered until `flush`, `sync` or `close`. After a failure, every access fails.
 */
export class FileImageOutputStream extends ImageOutputStreamImpl {
  readonly #file: OutputFile;
  #isCommitted = false;

  /** @param options - With `replace`, the stream starts empty and takes the place of the file at a path on `commit`. */
  constructor(target: FileTarget, options?: Pick<StreamOptions, "replace" | "cacheDir"> | null) {
    super();
    this.#file = new OutputFile(nameFile(target), options?.replace === true, options?.cacheDir);
    closeWhenCollected(this, this.#file);
  }

  /** The file's size, with all that has been written. */
  async length(): Promise<number> {
    this.checkClosed();
    return this.#file.use((buffered) => buffered.size);
  }

  /** Resolves once all earlier writes are on the disk. After this, the `commit` of a replacement is durable too. */
  override async sync(options?: { readonly automatic?: boolean }): Promise<void> {
    this.checkClosed();
    const isRequested = !options?.automatic;
    // Syncing every new file would slow down all ordinary writes.
    if (isRequested || !this.#file.isReplacement) await this.#file.sync(isRequested);
  }

  /** Closes the stream, and puts a replacement in the old file's place. Fails if any write has failed. */
  override async commit(): Promise<void> {
    if (!this.#isCommitted) this.checkClosed();
    this.#isCommitted = true;
    await this.close();
  }

  protected readBlock(position: number, length: number): Promise<Uint8Array> {
    this.checkClosed();
    return this.#file.use((buffered) => buffered.read(position, length));
  }

  protected writeBlock(position: number, bytes: Uint8Array): Promise<void> {
    return this.#file.use((buffered) => buffered.write(position, bytes));
  }

  protected override discardBefore(): Promise<void> {
    return this.#file.use((buffered) => buffered.drain());
  }

  protected override release(): Promise<void> {
    return this.#file.finish(this.#isCommitted);
  }

  protected override wrapError(error: unknown): unknown {
    return fileError(`write ${this.#file.name}`, error);
  }
}
