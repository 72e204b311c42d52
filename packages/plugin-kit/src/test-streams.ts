import { ByteArrayImageOutputStream, ImageInputStreamImpl } from "@scanline/core";

/** How a {@link TestInput} behaves. */
export interface InputScript {
  /** The bytes arrive in blocks of this size. Default: all at once. */
  readonly blockSize?: number;
  /** The length is unknown, and what is flushed is gone. */
  readonly isPipe?: boolean;
  /** Called before each block is given, which waits for the result. */
  gate?(position: number, length: number): Promise<void> | undefined;
}

/** A source that can trickle, stall and fail. */
export class TestInput extends ImageInputStreamImpl {
  readonly #bytes: Uint8Array;
  readonly #script: InputScript;

  constructor(bytes: Uint8Array, script: InputScript = {}) {
    super();
    this.#bytes = bytes;
    this.#script = script;
  }

  override async length(): Promise<number> {
    return this.#script.isPipe ? -1 : this.#bytes.length;
  }

  override isCachedMemory(): boolean {
    return this.#script.isPipe ?? false;
  }

  protected async readBlock(position: number, length: number): Promise<Uint8Array> {
    const { blockSize = Number.POSITIVE_INFINITY, gate } = this.#script;
    const block = this.#bytes.subarray(position, position + Math.min(length, blockSize - (position % blockSize)));
    await gate?.(position, block.length);
    return block;
  }
}

/** A destination that, like a pipe, cannot go back to what has been flushed. */
export class PipeOutput extends ByteArrayImageOutputStream {
  override isCachedMemory(): boolean {
    return true;
  }
}

/** A destination that runs out of room. */
export class FullOutput extends ByteArrayImageOutputStream {
  readonly #capacity: number;

  constructor(capacity: number) {
    super();
    this.#capacity = capacity;
  }

  protected override writeBlock(position: number, bytes: Uint8Array): void {
    if (position + bytes.length > this.#capacity) throw new Error("the disk is full");
    super.writeBlock(position, bytes);
  }
}
