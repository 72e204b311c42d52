import { type ImageInputStream, ImageInputStreamImpl } from "../stream/input-stream.js";
import { type ImageOutputStream, ImageOutputStreamImpl } from "../stream/output-stream.js";
import type { ByteRange } from "../stream/seekable-stream.js";
import type { Operation } from "./operation.js";

// A codec never sees the user's stream, only a window on it. In a window the file starts at 0, the position is the
// codec's own, and every access lets the event loop turn and stops on cancellation, even when the stream has stalled.

/** Frees the cached bytes before `position`. A stream without a cache is not flushed, so it can still seek back. */
export async function freeBefore(stream: ImageInputStream, position: number): Promise<void> {
  if (!stream.isCached() || position <= stream.getFlushedPosition()) return;
  if (stream.getStreamPosition() < position) await stream.seek(position);
  await stream.flushBefore(position);
}

export class InputWindow extends ImageInputStreamImpl {
  /** Called after each read that found bytes. */
  onRead: ((position: number, length: number) => void) | undefined;
  readonly #stream: ImageInputStream;
  readonly #origin: number;
  readonly #operation: Operation;
  readonly #mayFree: boolean;

  constructor(stream: ImageInputStream, origin: number, operation: Operation, mayFree: boolean) {
    super();
    this.#stream = stream;
    this.#origin = origin;
    this.#operation = operation;
    this.#mayFree = mayFree;
  }

  override async length(): Promise<number> {
    const length = await this.#operation.race(this.#stream.length());
    return length < 0 ? -1 : Math.max(0, length - this.#origin);
  }

  override prefetch(ranges: readonly ByteRange[]): void {
    this.#stream.prefetch(ranges.map(({ position, length }) => ({ position: position + this.#origin, length })));
  }

  override async readAt(position: number, length: number, minLength?: number): Promise<Uint8Array> {
    this.checkPosition(position);
    await this.#operation.checkpoint();
    const bytes = await this.#operation.race(this.#stream.readAt(this.#origin + position, length, minLength));
    if (bytes.length > 0) this.onRead?.(position, bytes.length);
    return bytes;
  }

  protected readBlock(position: number, length: number): Promise<Uint8Array> {
    return this.readAt(position, length, 1);
  }

  protected override async discardBefore(position: number): Promise<void> {
    if (this.#mayFree) await this.#operation.race(freeBefore(this.#stream, this.#origin + position));
  }

  protected override wrapError(error: unknown): unknown {
    return error;
  }
}

/** Where an image file lies in an output stream. */
export interface FileExtent {
  readonly origin: number;
  length: number;
}

export class OutputWindow extends ImageOutputStreamImpl {
  readonly #stream: ImageOutputStream;
  readonly #file: FileExtent;
  readonly #operation: Operation;

  /** Starts at the end of the file. */
  constructor(stream: ImageOutputStream, file: FileExtent, operation: Operation) {
    super();
    this.#stream = stream;
    this.#file = file;
    this.#operation = operation;
    this.streamPos = file.length;
  }

  async length(): Promise<number> {
    return this.#file.length;
  }

  override isCached(): boolean {
    return this.#stream.isCached();
  }

  override sync(): Promise<void> {
    return this.#stream.sync();
  }

  protected async readBlock(position: number, length: number): Promise<Uint8Array> {
    await this.#operation.checkpoint();
    const available = Math.max(0, Math.min(length, this.#file.length - position));
    return this.#stream.readAt(this.#file.origin + position, available);
  }

  // Cancellation waits for a write, because one left running could land in the middle of the next edit. That is safe,
  // since only a flush can stall.
  protected async writeBlock(position: number, bytes: Uint8Array): Promise<void> {
    await this.#operation.checkpoint();
    await this.#stream.writeAt(this.#file.origin + position, bytes);
    this.#file.length = Math.max(this.#file.length, position + bytes.length);
  }

  protected override discardBefore(position: number): Promise<void> {
    return this.#operation.race(freeBefore(this.#stream, this.#file.origin + position));
  }

  protected override wrapError(error: unknown): unknown {
    return error;
  }
}
