import { constants } from "node:fs/promises";
import { ImageInputStreamImpl } from "@scanline/core";
import { ReadBuffer } from "@scanline/stream-cache";
import { closeWhenCollected } from "./collection.js";
import { fileError } from "./file-errors.js";
import { type FileTarget, type NamedFile, nameFile } from "./file-target.js";
import { type OpenFile, openFile, readRange } from "./open-file.js";

/** Reads any part of a regular file. The file is opened on first use. */
export class FileImageInputStream extends ImageInputStreamImpl {
  readonly #target: NamedFile;
  readonly #buffer = new ReadBuffer(async (position, length) =>
    readRange((await this.#open()).handle, position, length),
  );
  #opening: Promise<OpenFile> | undefined;

  constructor(file: FileTarget) {
    super();
    this.#target = nameFile(file);
  }

  /** The file's size when it was opened. */
  override async length(): Promise<number> {
    return (await this.#open()).size;
  }

  async #open(): Promise<OpenFile> {
    this.checkClosed();
    this.#opening ??= this.#openNow();
    return this.#opening;
  }

  async #openNow(): Promise<OpenFile> {
    try {
      const file = await openFile(this.#target.file, constants.O_RDONLY);
      closeWhenCollected(this, file);
      return file;
    } catch (error) {
      throw this.wrapError(error);
    }
  }

  protected async readBlock(position: number, length: number): Promise<Uint8Array> {
    return this.#buffer.read(position, length, await this.length());
  }

  protected override async release(): Promise<void> {
    this.#buffer.clear();
    const file = await this.#opening?.catch(() => undefined);
    await file?.close();
  }

  protected override wrapError(error: unknown): unknown {
    return fileError(`read ${this.#target.name}`, error);
  }
}
