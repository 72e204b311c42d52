import { ImageInputStreamImpl } from "@scanline/core";
import { checkArgument, hasMethod, ReadBuffer } from "@scanline/stream-cache";

/** Reads a `Blob` or `File` by range, so that only the parts that a reader asks for are loaded. */
export class BlobImageInputStream extends ImageInputStreamImpl {
  readonly #blob: Blob;
  readonly #buffer = new ReadBuffer(
    async (position, length) => new Uint8Array(await this.#blob.slice(position, position + length).arrayBuffer()),
  );

  constructor(blob: Blob) {
    super();
    checkArgument(hasMethod<Blob>(blob, "slice") && blob.size >= 0, "BlobImageInputStream takes a Blob or a File");
    this.#blob = blob;
  }

  /** The blob's size. */
  override async length(): Promise<number> {
    return this.#blob.size;
  }

  protected readBlock(position: number, length: number): Promise<Uint8Array> {
    return this.#buffer.read(position, length, this.#blob.size);
  }

  protected override async release(): Promise<void> {
    this.#buffer.clear();
  }
}
