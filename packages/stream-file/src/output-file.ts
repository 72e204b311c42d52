import { constants } from "node:fs/promises";
import { checkArgument, TaskQueue } from "@scanline/stream-cache";
import { BufferedFile } from "./buffered-file.js";
import { syncFile } from "./durability.js";
import { fileError } from "./file-errors.js";
import type { NamedFile } from "./file-target.js";
import { type OpenFile, openFile } from "./open-file.js";
import { openReplacement } from "./replacement.js";

/** The file behind an output stream. It is a separate object so that it can be closed after the stream is collected. */
export class OutputFile {
  readonly name: string;
  readonly isReplacement: boolean;
  readonly #open: () => Promise<OpenFile>;
  readonly #queue = new TaskQueue();
  #file: OpenFile | undefined;
  #buffered: BufferedFile | undefined;
  #failure: unknown;
  #isNameSynced = false;
  #isClosed = false;

  constructor({ file, name }: NamedFile, isReplacement: boolean, cacheDir: unknown) {
    this.name = name;
    this.isReplacement = isReplacement;
    if (isReplacement) {
      checkArgument(typeof file === "string", "only a path can be replaced, not a FileHandle");
      this.#open = () => openReplacement(file, cacheDir);
    } else {
      this.#open = () => openFile(file, constants.O_RDWR | constants.O_CREAT);
    }
  }

  /** Runs `work` on the open file, after all earlier work. */
  use<T>(work: (buffered: BufferedFile, file: OpenFile) => T | Promise<T>): Promise<T> {
    return this.#queue.run(async () => {
      if (this.#failure) throw this.#failure;
      try {
        this.#file ??= await this.#open();
        this.#buffered ??= new BufferedFile(this.#file.handle, this.#file.size);
        return await work(this.#buffered, this.#file);
      } catch (error) {
        // Later writes may point at bytes that never arrived.
        this.#failure = fileError(`write ${this.name}`, error);
        throw this.#failure;
      }
    });
  }

  /** Waits until the contents are on the disk and, with `includesName`, the file's entry in its folder too. */
  sync(includesName: boolean): Promise<void> {
    return this.use(async (buffered, file) => {
      await buffered.drain();
      await syncFile(file.handle);
      if (!includesName || this.#isNameSynced) return;
      await file.syncName();
      this.#isNameSynced = true;
    });
  }

  /** Writes what is pending, creating the file if need be. A replacement is discarded unless it is committed. */
  async finish(isCommitted: boolean): Promise<void> {
    this.#isClosed = true;
    try {
      if (isCommitted || !(this.isReplacement || this.#failure)) {
        await this.use((buffered, file) => buffered.drain().then(file.commit));
      }
    } finally {
      await this.#queue.run(() => this.#file?.close());
      this.#buffered = undefined;
    }
  }

  /** Closes the file of a stream that was dropped. A stream that was never used creates no file. */
  async close(): Promise<void> {
    if (this.#file && !this.#isClosed) await this.finish(false);
  }
}
