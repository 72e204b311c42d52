import { IIOError, type ImageTypeSpecifier, type ReadContext } from "@scanline/core";
import { corrupt, isDamage } from "@scanline/core/support";
import { HEAD_BYTES, isAncillary, uint32At, verifiedData } from "../chunk.js";
import type { PNGMetadata } from "../metadata/types.js";
import { INDEXED, MAX_PALETTE_ENTRIES } from "../pixel-format.js";
import { SEQUENCE_BYTES } from "../records.js";
import type { ChunkHead, ChunkSource } from "./chunk-source.js";
import { isEndOfChunks, wrongCrc } from "./faults.js";
import { type Frame, FrameList } from "./frame-list.js";
import { fitsTransparency, type Header, typeOf } from "./header.js";
import { MetadataChunks } from "./metadata-chunks.js";

/** No valid chunk that says how to show the pixels is longer than a full palette. */
const MAX_CONTROL_BYTES = 3 * MAX_PALETTE_ENTRIES;
const CHUNKS_PER_CHECKPOINT = 256;

/**
 * What is known of a file. Its chunks are visited once, in order and no further than a call needs, so that a pipe
 * never has to go back.
 */
export class PNGFile {
  readonly source: ChunkSource;
  readonly header: Header;
  readonly metadata: MetadataChunks;
  /** Null once the file has turned out to be a still. */
  animation: FrameList | null;
  /** Where the first chunk that has not been visited starts. */
  frontier: number;
  hasEnded = false;
  #image: { readonly type: ImageTypeSpecifier; readonly data: ChunkHead } | undefined;
  #PLTE: Uint8Array | undefined;
  #tRNS: Uint8Array | undefined;
  readonly #warnings = new Map<string, string>();

  constructor(source: ChunkSource, header: Header) {
    this.source = source;
    this.header = header;
    this.metadata = new MetadataChunks(source, header);
    this.animation = new FrameList(header);
    this.frontier = header.end;
  }

  /** The type of all images, and the first IDAT chunk. */
  async readDefaultImage(context: ReadContext) {
    await this.#visitUntil(context, () => this.#image !== undefined);
    if (!this.#image) throw corrupt("there is no IDAT chunk");
    return this.#image;
  }

  /** A frame of the animation, or null after the last. */
  async readFrame(context: ReadContext, index: number): Promise<Frame | null> {
    const { frames, declared } = this.animation!;
    const isAfterLast = index === declared!.numFrames;
    await (isAfterLast ? this.readToEnd(context) : this.#visitUntil(context, () => index < frames.length));
    if (frames[index] || isAfterLast) return frames[index] ?? null;
    throw corrupt(`the animation has ${frames.length} of its ${declared!.numFrames} frames`);
  }

  /** Visits all that is left. Once all frames have been found, the file may be cut short or run into rubbish. */
  async readToEnd(context: ReadContext): Promise<void> {
    try {
      await this.#visitUntil(context, () => false);
    } catch (error) {
      const { frames = [], declared } = this.animation ?? {};
      if (!isEndOfChunks(error) || frames.length < (declared?.numFrames ?? 0)) throw error;
      // A cancellation may have any reason, and is no fault of the file.
      await context.checkpoint();
      this.hasEnded = true;
      this.#warn(context, "missing-iend", error.reason);
    }
  }

  /** Goes through the rest of the file, for chunks that follow the pixels. */
  async searchForMetadata(context: ReadContext): Promise<void> {
    try {
      await this.readToEnd(context);
    } catch (error) {
      // A call that needs this part of the file will run into the damage again, and report it.
      if (!isDamage(error)) throw error;
    }
  }

  async readMetadata(context: ReadContext, searches: boolean): Promise<PNGMetadata> {
    if (searches) await this.searchForMetadata(context);
    return this.metadata.decode(context);
  }

  /** Repeats the warnings of earlier calls, so that the callbacks of a decode get them too. */
  repeatWarnings({ warn }: ReadContext): void {
    for (const [code, message] of this.#warnings) warn(code, message);
  }

  #warn(context: ReadContext, code: string, message: string): void {
    this.#warnings.set(code, message);
    context.warn(code, message);
  }

  async #visitUntil(context: ReadContext, isDone: () => boolean): Promise<void> {
    for (let count = 1; !this.hasEnded && !isDone(); count++) {
      const head = await this.source.readHead(context.input, this.frontier);
      await this.#visit(head, context);
      this.frontier = Math.max(this.frontier, head.end);
      if (count % CHUNKS_PER_CHECKPOINT === 0) await context.checkpoint();
    }
  }

  #visit(head: ChunkHead, context: ReadContext): Promise<void> | void {
    switch (head.type) {
      case "IDAT":
        return this.#image ? undefined : this.#visitFirstIDAT(head, context);
      case "IEND":
        return this.#visitIEND(head, context);
      case "PLTE":
        return this.#image ? undefined : this.#visitPLTE(head, context);
      case "tRNS":
        return this.#visitTRNS(head, context);
      case "acTL":
      case "fcTL":
      case "fdAT":
        return this.#visitAnimation(head, context);
    }
    if (isAncillary(head.type)) return this.metadata.collect(head, context, this.#image !== undefined);
    const reason = `the critical chunk ${head.type} is unknown or out of place`;
    if (!this.#image) throw new IIOError("UNSUPPORTED", reason, { offset: head.offset });
    this.#warn(context, "ignored-chunk", reason);
  }

  /** Null when the CRC is wrong. */
  async #readControl(head: ChunkHead, { input }: ReadContext): Promise<Uint8Array | null> {
    return head.length > MAX_CONTROL_BYTES ? null : verifiedData(await this.source.readChunk(input, head));
  }

  async #visitPLTE(head: ChunkHead, context: ReadContext): Promise<void> {
    const { length, offset } = head;
    if (length === 0 || length > MAX_CONTROL_BYTES || length % 3 !== 0 || this.#PLTE) {
      // Other colour types may carry a palette as a mere suggestion.
      if (this.header.colorType === INDEXED) throw corrupt("the PLTE chunk is invalid or repeated", offset);
      return this.#warn(context, "ignored-chunk", "an invalid PLTE chunk was ignored");
    }
    const data = await this.#readControl(head, context);
    if (!data) throw wrongCrc("PLTE", offset);
    this.#PLTE = data;
  }

  async #visitTRNS(head: ChunkHead, context: ReadContext): Promise<void> {
    const data = await this.#readControl(head, context);
    if (!data) this.#warn(context, "bad-crc", "the tRNS chunk has a wrong CRC, and was ignored");
    else if (!this.#image && !this.#tRNS && fitsTransparency(this.header, data.length)) this.#tRNS = data;
    else this.#warn(context, "ignored-chunk", "an invalid tRNS chunk was ignored");
  }

  #visitFirstIDAT(head: ChunkHead, context: ReadContext): void {
    const type = typeOf(this.header, this.#PLTE, this.#tRNS);
    if (!this.animation?.declared) this.animation = null;
    try {
      this.animation?.addDefaultImage(head);
    } catch (error) {
      this.#dropAnimation(error, context);
    }
    this.#image = { type, data: head };
  }

  async #visitAnimation(head: ChunkHead, context: ReadContext): Promise<void> {
    const { animation } = this;
    if (!animation) return;
    const isData = head.type === "fdAT";
    const data = isData
      ? (await this.source.readChunk(context.input, head, HEAD_BYTES + SEQUENCE_BYTES)).subarray(HEAD_BYTES)
      : await this.#readControl(head, context);
    try {
      if (!data) throw wrongCrc(head.type, head.offset);
      if (isData) animation.addData(head, uint32At(data, 0));
      else if (head.type === "fcTL") animation.addControl(head, data);
      else animation.declare(head, data);
    } catch (error) {
      this.#dropAnimation(error, context);
    }
  }

  /** As in browsers, an animation that is broken from its start leaves a still. Later damage is an error. */
  #dropAnimation(error: unknown, context: ReadContext): void {
    if (this.#image || !isDamage(error)) throw error;
    this.animation = null;
    this.#warn(context, "broken-animation", `only the default image is read: ${error.reason}`);
  }

  async #visitIEND(head: ChunkHead, context: ReadContext): Promise<void> {
    if (!(await this.#readControl(head, context))) throw wrongCrc("IEND", head.offset);
    // A pipe may stay open after its image, so it is not asked for more.
    const numAfter = (await context.input.length()) - head.end;
    this.hasEnded = true;
    this.frontier = head.end;
    if (numAfter > 0) this.#warn(context, "bytes-after-iend", `${numAfter} bytes follow the IEND chunk`);
  }
}
