import { changedArea } from "@scanline/animation";
import {
  type BufferedImage,
  type Dimension,
  type EncodeJob,
  type FramePlacement,
  IIOError,
  ImageTypeSpecifier,
  type SequenceEncoder,
  type WriteContext,
} from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { Introducer } from "../format.js";
import { GIF_STREAM_METADATA } from "../metadata.js";
import { settingsOf } from "../options.js";
import { checkFits, fileHeader, SCREEN_SIZE_OFFSET, sizeFields } from "./blocks.js";
import { Delays } from "./delays.js";
import { type Change, encodeChange, encodeFrame, type FrameFields } from "./frames.js";
import { withIndexedJob } from "./indexing.js";
import { metadataOf } from "./job-metadata.js";
import { boundsOf, cleared, takePicture, union, vanishingArea } from "./pictures.js";

const FOREVER = 0;

/** A frame that is encoded and not yet written. */
interface HeldFrame {
  readonly bytes: Uint8Array;
  /** Null for a frame that came with its placement. */
  readonly change: Change | null;
}

/** The result of adding a frame. */
interface Step {
  /** The final form of the frame before it. */
  readonly previous: Uint8Array | undefined;
  readonly held: HeldFrame;
  readonly canvas: Dimension;
  readonly globalPalette?: Uint8Array;
}

/**
 * Writes an animation. A frame can only add to the canvas, so pixels turn transparent through the disposal of the frame
 * before; each frame is therefore held back until the next is known.
 */
export class Sequence implements SequenceEncoder {
  #canvas: Dimension | undefined;
  /** Placed frames do not give the size of the canvas, so it is patched into the header at the end. */
  #isCanvasOpen = false;
  #held: HeldFrame | undefined;
  /** The palette of a first frame that came with its placement. Such frames often all have the same one. */
  #globalPalette: Uint8Array | undefined;
  readonly #delays = new Delays();

  async encode(job: EncodeJob): Promise<void> {
    const given = metadataOf(job);
    const metadata = { ...given, delayMs: this.#delays.fit(given, job) };
    const fields = { metadata, settings: settingsOf(job.param) };
    job.progress(0);
    const step = await (metadata.frame ? this.#addPlaced(job, metadata.frame, fields) : this.#addPicture(job, fields));
    await job.output.write(
      step.previous ??
        fileHeader(step.canvas, { ...metadata, loopCount: metadata.loopCount ?? FOREVER }, step.globalPalette),
    );
    if (!step.previous) this.#isCanvasOpen = metadata.frame !== undefined && !givenCanvas(job);
    this.#canvas = step.canvas;
    this.#held = step.held;
    this.#globalPalette ??= step.globalPalette;
    if (!this.#isCanvasOpen) await job.output.flush();
  }

  async end({ output }: WriteContext): Promise<void> {
    if (!this.#held) throw new IIOError("ILLEGAL_STATE", "a sequence needs at least one image");
    await output.write(concatBytes([this.#held.bytes, [Introducer.TRAILER]]));
    if (this.#isCanvasOpen) await output.writeAt(SCREEN_SIZE_OFFSET, sizeFields(this.#canvas!));
  }

  async #addPlaced(job: EncodeJob, placement: FramePlacement, fields: FrameFields): Promise<Step> {
    const extent = { width: placement.x + job.width, height: placement.y + job.height };
    const fixed = this.#isCanvasOpen ? undefined : (this.#canvas ?? givenCanvas(job));
    const canvas = fixed ?? union(boundsOf(this.#canvas ?? extent), boundsOf(extent));
    checkFits(extent);
    checkFits(canvas);
    return withIndexedJob(job, fields.settings, async (image) => {
      if (this.#held && placement.blend === "source" && image.transparentIndex !== undefined) warnOfBlend(job);
      const globalPalette = this.#held ? this.#globalPalette : Uint8Array.from(image.palette);
      const bytes = await encodeFrame(image, placement, { ...fields, globalPalette }, job);
      return { previous: this.#held?.bytes, held: { bytes, change: null }, canvas, globalPalette };
    });
  }

  async #addPicture(job: EncodeJob, fields: FrameFields): Promise<Step> {
    const canvas = this.#canvas ?? { width: job.width, height: job.height };
    checkFits(canvas);
    const picture = await takePicture(job.as(ImageTypeSpecifier.RGBA8), canvas);
    if (this.#held && !this.#held.change && job.type.hasTransparency) warnOfBlend(job);
    const { previous, beneath, area } = await this.#prepareCanvas(picture, job);
    const change = { ...fields, picture, beneath, area };
    return { previous, held: { bytes: await encodeChange(change, "none", job), change }, canvas };
  }

  /** Where the next picture has holes that the held one lacks, that frame grows to cover them and clears its area. */
  async #prepareCanvas(next: BufferedImage, job: EncodeJob) {
    const { bytes, change } = this.#held ?? {};
    if (!change) return { previous: bytes, beneath: null, area: boundsOf(next) };
    const changed = await changedArea(change.picture, next, job);
    const vanishing = await vanishingArea(change.picture, next, changed, job);
    if (!vanishing) return { previous: bytes, beneath: change.picture, area: changed };
    const grown = union(change.area, vanishing);
    const previous = await encodeChange({ ...change, area: grown }, "background", { ...job, progress() {} });
    const beneath = await cleared(change.picture, grown, job);
    return { previous, beneath, area: await changedArea(beneath, next, job) };
  }
}

function givenCanvas({ streamMetadata }: EncodeJob): Dimension | undefined {
  const { width, height } = streamMetadata?.as(GIF_STREAM_METADATA).native ?? {};
  return width && height ? { width, height } : undefined;
}

const warnOfBlend = ({ warn }: EncodeJob): void =>
  warn("blend-changed", "earlier frames will show through the transparent pixels of this one");
