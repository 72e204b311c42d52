import type { ReadContext } from "@scanline/core";
import { ByteCursor } from "@scanline/core/support";
import { uint16At } from "../bytes.js";
import { isRestart, MARKER_PREFIX, SOF0 } from "../markers.js";

const LENGTH_BYTES = 2;

/** Walks the markers and segments of a file. */
export class MarkerReader {
  readonly #context: Pick<ReadContext, "warn">;
  readonly #cursor: ByteCursor;
  #numStray = 0;

  constructor(context: Pick<ReadContext, "input" | "warn">, position: number, blockBytes: number) {
    this.#context = context;
    this.#cursor = new ByteCursor(context.input, position, { minBlockBytes: blockBytes, maxBlockBytes: blockBytes });
  }

  /** The next byte. It may move forward, or back over the last marker. */
  get position(): number {
    return this.#cursor.position;
  }

  set position(position: number) {
    this.#cursor.position = position;
  }

  get numBuffered(): number {
    return this.#cursor.numBuffered;
  }

  get buffered(): Uint8Array {
    return this.#cursor.buffered;
  }

  /** Waits until `count` bytes are buffered. False when the file ends first. */
  async fill(count: number): Promise<boolean> {
    return (await this.#cursor.peek(count)).length >= count;
  }

  /** Whether the next two bytes are buffered, and are this marker. */
  isAtMarker(marker: number): boolean {
    return this.#cursor.byteAt(0) === MARKER_PREFIX && this.#cursor.byteAt(1) === marker;
  }

  /** Notes bytes that belong to nothing, for one warning at the next marker. */
  addStray(count: number): void {
    this.#numStray += count;
  }

  /**
   * Moves past the next marker among the buffered bytes, if there is one. Reserved codes count as stray bytes.
   * @param skipsScan - The bytes before the marker are a scan's data, so they cause no warning.
   */
  takeMarker(skipsScan = false): number | undefined {
    const block = this.buffered;
    let at = 0;
    for (; at + 1 < block.length; at++) {
      const code = block[at + 1]!;
      if (block[at] !== MARKER_PREFIX || code < SOF0 || (skipsScan && isRestart(code))) this.#numStray++;
      // B.1.1.2: any number of 0xFF may come before a marker.
      else if (code !== MARKER_PREFIX) break;
    }
    this.position += at;
    if (at + 1 >= block.length) return undefined;
    if (this.#numStray > 0 && !skipsScan) {
      const values = { count: this.#numStray, offset: this.position };
      this.#context.warn("stray-bytes", "{count} stray bytes before the marker at byte {offset} were skipped", values);
    }
    this.#numStray = 0;
    this.position += 2;
    return block[at + 1];
  }

  /** The next marker, or undefined at the end of the file. */
  async nextMarker(skipsScan = false): Promise<number | undefined> {
    while (await this.fill(2)) {
      const marker = this.takeMarker(skipsScan);
      if (marker !== undefined) return marker;
    }
    return undefined;
  }

  /** Reads a segment's length, and gives the number of bytes after it. */
  async readLength(): Promise<number> {
    const length = uint16At(await this.#cursor.take(LENGTH_BYTES, "a segment"), 0);
    return Math.max(0, length - LENGTH_BYTES);
  }

  /** The next `count` bytes of a segment. Does not advance. */
  async peek(count: number): Promise<Uint8Array> {
    const bytes = await this.#cursor.take(count, "a segment");
    this.position -= count;
    return bytes;
  }
}
