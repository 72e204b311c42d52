import { constants } from "node:fs/promises";
import { ImageOutputStreamImpl, type StreamOptions } from "@scanline/core";
import { checkArgument, TaskQueue } from "@scanline/stream-cache";
import { BufferedFile } from "./buffered-file.js";
import { fileError } from "./file-errors.js";
import { type FileTarget, nameFile } from "./file-target.js";
import { type OpenFile, openFile } from "./open-file.js";
import { openReplacement } from "./replacement.js";

/**
 * Reads and writes any part of a regular file, which keeps its contents. The file is opened or created on first use.
 * Small writes are held back until `flush`, `sync` or `close`. After a failure, every access fails.
 */
export class FileImageOutputStream extends ImageOutputStreamImpl {
  readonly #name: string;
  readonly #open: () => Promise<OpenFile>;
  readonly #replaces: boolean;
  readonly #queue = new TaskQueue();
  #file: OpenFile | undefined;
  #buffered: BufferedFile | undefined;
  #failure: unknown;
  #isCommitted = false;

  /** @param options - With `replace`, the stream starts empty and takes the place of the file at a path on `commit`. */
  constructor(target: FileTarget, options?: Pick<StreamOptions, "replace"> | null) {
    super();
    const { file, name } = nameFile(target);
    this.#name = name;
    this.#replaces = options?.replace === true;
    if (this.#replaces) {
      checkArgument(typeof file === "string", "only a path can be replaced, not a FileHandle");
      this.#open = () => openReplacement(file);
    } else {
      this.#open = () => openFile(file, constants.O_RDWR | constants.O_CREAT);
    }
  }

  /** The file's size, with all that has been written. */
  async length(): Promise<number> {
    this.checkClosed();
    return this.#use((buffered) => buffered.size);
  }

  /** Resolves once all earlier writes are on the disk. A replacement needs none of that before its commit. */
  override async sync(): Promise<void> {
    this.checkClosed();
    if (this.#replaces) return;
    await this.#use(async (buffered, { handle }) => {
      await buffered.drain();
      await handle.datasync();
    });
  }

  /** Closes the stream, and puts a replacement in the old file's place. Fails if any write has failed. */
  override async commit(): Promise<void> {
    if (!this.#isCommitted) this.checkClosed();
    this.#isCommitted = true;
    await this.close();
  }

  /** Runs `work` on the open file, after all earlier work. */
  #use<T>(work: (buffered: BufferedFile, file: OpenFile) => T | Promise<T>): Promise<T> {
    return this.#queue.run(async () => {
      if (this.#failure) throw this.#failure;
      try {
        this.#file ??= await this.#open();
        this.#buffered ??= new BufferedFile(this.#file.handle, this.#file.size);
        return await work(this.#buffered, this.#file);
      } catch (error) {
        // Later writes may point at bytes that never arrived.
        this.#failure = this.wrapError(error);
        throw this.#failure;
      }
    });
  }

  protected readBlock(position: number, length: number): Promise<Uint8Array> {
    this.checkClosed();
    return this.#use((buffered) => buffered.read(position, length));
  }

  protected writeBlock(position: number, bytes: Uint8Array): Promise<void> {
    return this.#use((buffered) => buffered.write(position, bytes));
  }

  protected override discardBefore(): Promise<void> {
    return this.#use((buffered) => buffered.drain());
  }

  protected override async release(): Promise<void> {
    try {
      if (this.#isCommitted || !(this.#replaces || this.#failure)) {
        await this.#use((buffered, file) => buffered.drain().then(file.commit));
      }
    } finally {
      await this.#queue.run(() => this.#file?.close());
    }
  }

  protected override wrapError(error: unknown): unknown {
    return fileError(`write ${this.#name}`, error);
  }
}
