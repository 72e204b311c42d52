import {
  type Dimension,
  type EncodeJob,
  IIOError,
  ImageTypeSpecifier,
  type SequenceEncoder,
  type WriteContext,
} from "@scanline/core";
import { createANIM, createANMF, MAX_DELAY_MS, MAX_LOOP_COUNT } from "../animation-chunks.js";
import { extractChunks } from "../bitstream.js";
import { createVP8X, Feature } from "../headers.js";
import { nativeOf, type WebPMetadata } from "../metadata.js";
import { settingsFor } from "../options.js";
import { assemble, type Chunk, createFileHeader, FILE_HEADER_SIZE, joinChunks, MAX_FILE_SIZE } from "../riff.js";
import { checkSize, layOutMetadata } from "./container.js";
import { type Canvases, type FramePlan, planFrame } from "./frame-plan.js";

/** What the first image decides for the file. */
interface Setup {
  readonly canvas: Dimension;
  readonly features: number;
  /** The chunks before the first frame, and the bytes after the last. */
  readonly opening: readonly Chunk[];
  readonly trailer: Uint8Array;
}

/** Writes an animation. Each frame is written in one piece, so one that fails or is aborted leaves no trace. */
export class AnimationEncoder implements SequenceEncoder {
  readonly #streamMetadata: WebPMetadata;
  #setup: Setup | undefined;
  #canvases: Canvases = {};
  /** The settings of the last frame, as JSON. */
  #settings = "";
  /** The sum of the delays as given. Rounding this, and not each delay, keeps the length of the animation. */
  #timeMs = 0;
  #hasAlpha = false;
  #length = 0;

  constructor(streamMetadata: WebPMetadata) {
    this.#streamMetadata = streamMetadata;
  }

  async encode(given: EncodeJob): Promise<void> {
    const job = given.as(ImageTypeSpecifier.RGBA8);
    const setup = this.#setup ?? this.#setUp(job);
    const { frame, delayMs = 0 } = nativeOf(job.metadata);
    // Pulling the pixels is the smaller part of the work, so it does not count as progress.
    job.progress(0);
    const settings = JSON.stringify(settingsFor(job.param));
    // Pixels that were stored at another quality cannot stand in for this frame's.
    const before = settings === this.#settings ? this.#canvases : { intended: this.#canvases.intended };
    const plan = await planFrame(job, setup.canvas, frame, before);
    const { chunks, hasAlpha } = await encodeFrame(job, plan);
    const timeMs = this.#timeMs + fit(job, "delayMs", delayMs, MAX_DELAY_MS);
    const header = { placement: plan.placement, delayMs: Math.round(timeMs) - Math.round(this.#timeMs) };
    const chunk = createANMF(header, plan, chunks);
    const bytes = this.#setup ? joinChunks([chunk]) : assemble([...setup.opening, chunk]);
    if (this.#length + bytes.length + setup.trailer.length > MAX_FILE_SIZE) {
      throw new IIOError("UNSUPPORTED", "the format holds 4 GiB at most");
    }
    await job.output.write(bytes);
    const leavesGap = !this.#setup && plan.width * plan.height < setup.canvas.width * setup.canvas.height;
    this.#hasAlpha ||= hasAlpha || leavesGap || plan.placement.disposal === "background";
    this.#length += bytes.length;
    this.#setup = setup;
    this.#canvases = plan.next;
    this.#settings = settings;
    this.#timeMs = timeMs;
  }

  /** Only now are the file's size and its alpha flag known. */
  async end({ output }: WriteContext): Promise<void> {
    if (!this.#setup) throw new IIOError("ILLEGAL_STATE", "an animation needs at least one frame");
    const { canvas, features, trailer } = this.#setup;
    const header = createVP8X(canvas, features | (this.#hasAlpha ? Feature.ALPHA : 0));
    await output.write(trailer);
    await output.writeAt(0, createFileHeader(this.#length + trailer.length));
    await output.writeAt(FILE_HEADER_SIZE, joinChunks([header]));
  }

  #setUp(job: EncodeJob): Setup {
    const metadata = nativeOf(job.metadata);
    const { frame } = metadata;
    const { backgroundColor = [], loopCount = metadata.loopCount ?? 0 } = this.#streamMetadata;
    const own = { width: job.width + (frame?.x ?? 0), height: job.height + (frame?.y ?? 0) };
    const canvas = (frame && this.#streamMetadata.canvas) ?? own;
    checkSize(canvas);
    const { before, after, features } = layOutMetadata(metadata);
    const parameters = createANIM({ backgroundColor, loopCount: fit(job, "loopCount", loopCount, MAX_LOOP_COUNT) });
    return {
      canvas,
      features: features | Feature.ANIMATION,
      opening: [createVP8X(canvas, Feature.ANIMATION), ...before, parameters],
      trailer: joinChunks(after),
    };
  }
}

async function encodeFrame(job: EncodeJob, plan: FramePlan) {
  const { encodePixels } = await import("../encoder.js");
  await job.checkpoint();
  return extractChunks(await encodePixels(plan, settingsFor(job.param), async (rgba) => rgba.set(plan.rgba)));
}

/** The value, or with a warning the most that its field can hold. */
function fit({ warn }: EncodeJob, name: string, value: number, max: number): number {
  if (value > max) warn("metadata-dropped", "{name} was reduced to {max}, the most that WebP holds", { name, max });
  return Math.min(value, max);
}
