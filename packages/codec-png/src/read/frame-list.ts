import type { Dimension, FramePlacement } from "@scanline/core";
import { corrupt } from "@scanline/core/support";
import { MAX_UINT } from "../chunk.js";
import { acTL, BLENDS, DISPOSALS, decodeRecord, fcTL } from "../records.js";
import type { ChunkHead } from "./chunk-source.js";

/** A delay with a denominator of 0 is in hundredths of a second. */
const DEFAULT_DELAY_DENOMINATOR = 100;

interface FrameControl extends Dimension {
  readonly placement: FramePlacement;
  readonly delayMs: number;
}

export interface Frame extends FrameControl {
  /** Its first IDAT or fdAT chunk. */
  readonly data: ChunkHead;
}

/** The frames of an APNG, as its chunks are met (PNG section 11.3.6). A chunk that is refused changes nothing. */
export class FrameList {
  readonly frames: Frame[] = [];
  /** What the acTL chunk says. */
  declared: { readonly numFrames: number; readonly numPlays: number } | undefined;
  readonly #canvas: Dimension;
  #sequenceNumber = 0;
  /** The frame whose data is still to come. */
  #pending: FrameControl | undefined;

  constructor(canvas: Dimension) {
    this.#canvas = canvas;
  }

  declare({ offset }: ChunkHead, data: Uint8Array): void {
    const declared = decodeRecord(acTL, data);
    if (!declared?.numFrames || declared.numFrames > MAX_UINT || this.declared) {
      throw corrupt("the acTL chunk is invalid or repeated", offset);
    }
    this.declared = declared;
  }

  addControl({ offset }: ChunkHead, data: Uint8Array): void {
    const fields = decodeRecord(fcTL, data);
    const disposal = fields && DISPOSALS[fields.disposeOp];
    const blend = fields && BLENDS[fields.blendOp];
    if (!fields || !disposal || !blend) throw corrupt("an fcTL chunk is invalid", offset);
    const { width, height, x, y } = fields;
    if (!width || !height || x + width > this.#canvas.width || y + height > this.#canvas.height) {
      throw corrupt("a frame is empty or reaches outside the canvas", offset);
    }
    if (this.#pending) throw corrupt("a frame has no data", offset);
    if (this.frames.length === this.declared?.numFrames) throw corrupt("there are more frames than acTL says", offset);
    this.#advance(fields.sequenceNumber, offset);
    const delayMs = (1000 * fields.delayNumerator) / (fields.delayDenominator || DEFAULT_DELAY_DENOMINATOR);
    this.#pending = { width, height, delayMs, placement: { x, y, disposal, blend } };
  }

  /** The first IDAT chunk, which is a frame when an fcTL chunk precedes it. */
  addDefaultImage(head: ChunkHead): void {
    const { width, height } = this.#pending ?? this.#canvas;
    if (width !== this.#canvas.width || height !== this.#canvas.height) {
      throw corrupt("the first frame does not fill the canvas", head.offset);
    }
    this.#begin(head);
  }

  addData(head: ChunkHead, sequenceNumber: number): void {
    if (!this.#pending && this.frames.at(-1)?.data.type !== "fdAT") {
      throw corrupt("an fdAT chunk belongs to no frame", head.offset);
    }
    this.#advance(sequenceNumber, head.offset);
    this.#begin(head);
  }

  #begin(data: ChunkHead): void {
    if (this.#pending) this.frames.push({ ...this.#pending, data });
    this.#pending = undefined;
  }

  #advance(sequenceNumber: number, offset: number): void {
    if (sequenceNumber !== this.#sequenceNumber) throw corrupt("the animation's chunks are out of sequence", offset);
    this.#sequenceNumber++;
  }
}
