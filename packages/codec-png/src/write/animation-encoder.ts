import { changedArea, copyFrame } from "@scanline/animation";
import {
  type BufferedImage,
  type Dimension,
  type EncodeJob,
  type FramePlacement,
  IIOError,
  type ImageTypeSpecifier,
  type SequenceEncoder,
  type WriteContext,
} from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { encodeChunk, MAX_UINT } from "../chunk.js";
import type { PNGMetadata } from "../metadata/types.js";
import type { PixelFormat } from "../pixel-format.js";
import { acTL, encodeRecord } from "../records.js";
import { encodeImage } from "./encode-image.js";
import { encodeControl, encodeFrameData } from "./frame-chunks.js";
import { heldRows } from "./pass-sources.js";
import { encodeEnding, encodePreamble, nativeOf } from "./preamble.js";
import { animationType, formatFor } from "./target-type.js";

/** What the first image decides for the file. */
interface Setup {
  readonly canvas: Dimension;
  readonly type: ImageTypeSpecifier;
  readonly format: PixelFormat;
  readonly numPlays: number;
  readonly metadata: PNGMetadata;
}

/** Writes an APNG. Each frame is written in one piece, so one that fails or is aborted leaves no trace. */
export class AnimationEncoder implements SequenceEncoder {
  readonly #streamMetadata: PNGMetadata;
  #setup: Setup | undefined;
  #acTLOffset = 0;
  #numFrames = 0;
  #hasLostText = false;
  #sequenceNumber = 0;
  /** What the canvas shows, if that is known. */
  #shown: BufferedImage | undefined;

  constructor(streamMetadata: PNGMetadata) {
    this.#streamMetadata = streamMetadata;
  }

  async encode(given: EncodeJob): Promise<void> {
    const isFirst = !this.#setup;
    const setup = this.#setup ?? this.#setUp(given);
    const job = given.as(setup.type);
    const { frame, delayMs = 0, isDefaultImage, text } = nativeOf(job.metadata);
    if (text?.length && !this.#hasLostText && JSON.stringify(text) !== JSON.stringify(setup.metadata.text)) {
      job.warn("metadata-dropped", "left out the text of later frames, which the output cannot hold");
      this.#hasLostText = true;
    }
    const isFrame = !(isFirst && isDefaultImage);
    // Pulling the pixels is the smaller part of the work, so progress is reported by hand.
    job.progress(0);
    const { picture, area, placement } = await this.#place(job, setup, frame);
    const preamble = isFirst ? await encodePreamble(job, setup.format, setup.canvas) : new Uint8Array();
    const chunks = isFirst ? [preamble, encodeChunk("acTL", encodeRecord(acTL, {}))] : [];
    let sequenceNumber = this.#sequenceNumber;
    if (isFrame) chunks.push(encodeControl(sequenceNumber++, area, placement, delayMs));
    const image = { ...area, format: setup.format, source: heldRows(picture.raster, area, job) };
    await encodeImage(job, image, (data) =>
      chunks.push(isFirst ? encodeChunk("IDAT", data) : encodeFrameData(sequenceNumber++, data)),
    );
    await job.output.write(concatBytes(chunks));
    if (isFirst) this.#acTLOffset = preamble.length;
    if (isFrame) this.#numFrames++;
    this.#setup = setup;
    this.#sequenceNumber = sequenceNumber;
    this.#shown = isFrame && !frame ? picture : undefined;
  }

  async end({ output }: WriteContext): Promise<void> {
    if (!this.#setup || this.#numFrames === 0)
      throw new IIOError("ILLEGAL_STATE", "an animation needs at least one frame");
    const control = encodeRecord(acTL, { numFrames: this.#numFrames, numPlays: this.#setup.numPlays });
    await output.write(encodeEnding(this.#setup.metadata));
    await output.writeAt(this.#acTLOffset, encodeChunk("acTL", control));
  }

  #setUp(job: EncodeJob): Setup {
    const metadata = nativeOf(job.metadata);
    const { frame, loopCount = 0 } = metadata;
    const own = { width: job.width + (frame?.x ?? 0), height: job.height + (frame?.y ?? 0) };
    const type = animationType(job.type);
    return {
      canvas: (frame && this.#streamMetadata.canvas) ?? own,
      type,
      format: formatFor(type, job.param.progressive ? 1 : 0)!,
      metadata,
      numPlays: Math.min(MAX_UINT, this.#streamMetadata.loopCount ?? loopCount),
    };
  }

  /** Decides which pixels to store, and where and how they are drawn on the canvas. */
  async #place(job: EncodeJob, { canvas, type }: Setup, frame: FramePlacement | undefined) {
    const whole = { x: 0, y: 0, width: canvas.width, height: canvas.height };
    if (!frame) {
      const picture = await copyFrame(job, canvas);
      const area = this.#shown ? await changedArea(this.#shown, picture, job) : whole;
      return { picture, area, placement: { x: area.x, y: area.y, disposal: "none", blend: "source" } as const };
    }
    if (frame.x + job.width > canvas.width || frame.y + job.height > canvas.height) {
      throw new IIOError("UNSUPPORTED", `a frame reaches outside the ${canvas.width}x${canvas.height} canvas`);
    }
    const picture = await copyFrame(job, this.#setup ? job : canvas);
    if (this.#setup) return { picture, area: picture.raster.getBounds(), placement: frame };
    // The first frame must fill the canvas. That is transparent, so padding changes nothing.
    const pixels = picture.raster.data as Uint8Array | Uint16Array;
    const shift = (frame.y * canvas.width + frame.x) * type.numBands;
    pixels.copyWithin(shift, 0).fill(0, 0, shift);
    return { picture, area: whole, placement: { ...frame, x: 0, y: 0 } };
  }
}
