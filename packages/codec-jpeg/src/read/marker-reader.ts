import { IIOError, type ReadContext } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { uint16At } from "../bytes.js";
import { isRestart, MARKER_PREFIX, SOF0 } from "../markers.js";

const LENGTH_BYTES = 2;

/** Walks the markers and segments of a file, and holds the bytes that it has read ahead. */
export class MarkerReader {
  readonly #context: ReadContext;
  readonly #blockSize: number;
  #block: Uint8Array = new Uint8Array(0);
  #blockStart: number;
  #numStray = 0;
  /** The next byte. It may move forward, or back over the last marker. */
  position: number;

  constructor(context: ReadContext, position: number, blockSize: number) {
    this.#context = context;
    this.#blockSize = blockSize;
    this.#blockStart = position;
    this.position = position;
  }

  get numBuffered(): number {
    return this.#blockStart + this.#block.length - this.position;
  }

  /** The bytes from the position on that need no waiting. */
  get buffered(): Uint8Array {
    return this.#block.subarray(this.position - this.#blockStart);
  }

  /** Waits for `count` bytes, and takes what else is there already. False when the file ends first. */
  async fill(count: number): Promise<boolean> {
    if (this.numBuffered >= count) return true;
    const held = this.buffered;
    const missing = count - held.length;
    const more = await this.#context.input.readAt(
      this.position + held.length,
      Math.max(missing, this.#blockSize),
      missing,
    );
    this.#block = held.length > 0 ? concatBytes([held, more]) : more;
    this.#blockStart = this.position;
    return more.length >= missing;
  }

  /** Whether the next two bytes are there, and are this marker. */
  isAtMarker(marker: number): boolean {
    const at = this.position - this.#blockStart;
    return this.#block[at] === MARKER_PREFIX && this.#block[at + 1] === marker;
  }

  /** Notes bytes that belong to nothing, for one warning at the next marker. */
  addStray(count: number): void {
    this.#numStray += count;
  }

  /**
   * Moves past the next marker among the buffered bytes, if there is one. Reserved codes count as stray bytes.
   * @param skipsScan - What comes first is a scan's data, and no fault.
   */
  takeMarker(skipsScan = false): number | undefined {
    const block = this.#block;
    let at = this.position - this.#blockStart;
    for (; at + 1 < block.length; at++) {
      const code = block[at + 1]!;
      if (block[at] !== MARKER_PREFIX || code < SOF0 || (skipsScan && isRestart(code))) this.#numStray++;
      // B.1.1.2: any number of 0xFF may come before a marker.
      else if (code !== MARKER_PREFIX) break;
    }
    this.position = this.#blockStart + at;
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
    const length = uint16At(await this.peek(LENGTH_BYTES), 0);
    this.position += LENGTH_BYTES;
    return Math.max(0, length - LENGTH_BYTES);
  }

  async peek(count: number): Promise<Uint8Array> {
    if (this.numBuffered < count && !(await this.fill(count))) {
      throw new IIOError("EOF", "the file ends inside a segment", { offset: this.position });
    }
    const start = this.position - this.#blockStart;
    return this.#block.subarray(start, start + count);
  }
}
