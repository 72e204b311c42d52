import { type DecodeJob, IIOError } from "@scanline/core";
import { type Pass, passesOf } from "../format.js";
import type { ImageDescriptor } from "./blocks.js";
import { LzwDecoder, MAX_MIN_CODE_SIZE, Status } from "./lzw-decoder.js";
import { advance, type SubBlocks } from "./sub-blocks.js";

const BAND_PIXELS = 128 * 1024;
const MAX_READ_BYTES = 64 * 1024;
const MIN_READ_BYTES = 256;

/** One decode of a frame's pixels, which goes no further than the last wanted row. */
export class PixelData {
  readonly #image: ImageDescriptor;
  readonly #job: DecodeJob;
  /** Updated as the decode goes, so that the search for the next frame need not read the sub-blocks again. */
  readonly #chain: SubBlocks;
  readonly #bandRows: number;
  readonly #readBytes: number;
  #position: number;
  #nextSizeByte: number;
  #hasEnded = false;

  constructor(image: ImageDescriptor, chain: SubBlocks, job: DecodeJob) {
    this.#image = image;
    this.#job = job;
    this.#chain = chain;
    this.#bandRows = Math.min(image.height, Math.ceil(BAND_PIXELS / image.width));
    this.#readBytes = Math.min(MAX_READ_BYTES, MIN_READ_BYTES + image.width * image.height);
    this.#position = this.#nextSizeByte = image.dataOffset;
  }

  async decode(numColors: number): Promise<void> {
    const { width, height, interlaced, minCodeSize, dataOffset } = this.#image;
    if (minCodeSize < 1 || minCodeSize > MAX_MIN_CODE_SIZE) {
      throw new IIOError("CORRUPT", `the LZW minimum code size is ${minCodeSize}`, { offset: dataOffset - 1 });
    }
    const job = this.#job;
    const passes = passesOf(height, interlaced).slice(0, job.maxPass + 1);
    const capacities = { inputCapacity: this.#readBytes, outputCapacity: this.#bandRows * width };
    await LzwDecoder.use({ minCodeSize, numColors, ...capacities }, async (lzw) => {
      for (const [index, pass] of passes.entries()) {
        const numWanted = Math.ceil((job.region.y + job.region.height - pass.y) / pass.periodY);
        if (interlaced) job.startPass(index, { x: 0, y: pass.y, periodY: pass.periodY });
        await this.#decodeRows(lzw, pass, index === passes.length - 1 ? numWanted : pass.numRows);
        if (interlaced) job.endPass();
      }
    });
  }

  async #decodeRows(lzw: LzwDecoder, { y, periodY }: Pass, numRows: number): Promise<void> {
    const { width } = this.#image;
    for (let row = 0; row < numRows; ) {
      const numWanted = Math.min(this.#bandRows, numRows - row);
      const status = lzw.decode(numWanted * width);
      const data = lzw.indices;
      const height = Math.min(numWanted, Math.floor(data.length / width));
      if (height > 0) {
        await this.#job.put({ x: 0, y: y + row * periodY, width, height, periodY, data });
        lzw.drop(height * width);
        row += height;
      }
      if (status === Status.NEEDS_INPUT && !this.#hasEnded) await this.#feed(lzw, y + row * periodY);
      else if (status === Status.BAD_CODE) throw this.#fault("CORRUPT", "has an undefined LZW code", y + row * periodY);
      else if (status !== Status.OUTPUT_FULL) throw this.#fault("CORRUPT", "stops", y + row * periodY);
    }
  }

  /** Adds the bytes that have arrived, without the sizes of their sub-blocks. */
  async #feed(lzw: LzwDecoder, y: number): Promise<void> {
    const { input } = this.#job;
    const start = this.#position;
    if (start > this.#image.dataOffset) {
      await input.seek(start);
      await input.flush();
    }
    const bytes = await input.readAt(start, this.#readBytes, 1);
    if (bytes.length === 0) throw this.#fault("EOF", "is cut off", y);
    let sizeAt = this.#nextSizeByte - start;
    lzw.add(bytes.subarray(0, sizeAt));
    while (sizeAt < bytes.length && !this.#hasEnded) {
      const size = bytes[sizeAt++]!;
      lzw.add(bytes.subarray(sizeAt, sizeAt + size));
      sizeAt += size;
      this.#hasEnded = size === 0;
    }
    this.#position = start + Math.min(sizeAt, bytes.length);
    this.#nextSizeByte = start + sizeAt;
    advance(this.#chain, this.#nextSizeByte, this.#hasEnded);
  }

  #fault(code: "CORRUPT" | "EOF", what: string, y: number): IIOError {
    return new IIOError(code, `the pixel data ${what} in row ${y + 1} of ${this.#image.height}`, {
      offset: this.#position,
    });
  }
}
