import { type ByteRange, type ImageInputStream, ImageInputStreamImpl } from "@scanline/core";
import { createPool } from "@scanline/pool";
import { io } from "./io.js";

/** The viewer runs one task at a time. The second worker takes over at once while a cancelled one is replaced. */
export const pool = createPool({
  io,
  threads: 2,
  worker: () => new Worker(new URL("./worker.ts", import.meta.url), { type: "module" }),
});

class StreamView extends ImageInputStreamImpl {
  constructor(private readonly stream: ImageInputStream) {
    super();
  }

  override length(): Promise<number> {
    return this.stream.length();
  }

  override prefetch(ranges: readonly ByteRange[]): void {
    this.stream.prefetch(ranges);
  }

  protected readBlock(position: number, length: number): Promise<Uint8Array> {
    return this.stream.readAt(position, length, 1);
  }
}

/** The same bytes with a position of their own, so that a job shares the page's download and does not start another. */
export const viewOf = (stream: ImageInputStream): ImageInputStream => new StreamView(stream);
