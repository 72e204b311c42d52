import { animate, type StoredFrame } from "@scanline/animation";
import { IIOMetadata, type ReadContext, type StoredImage } from "@scanline/core";
import { corrupt, isDamage } from "@scanline/core/support";
import { type AnimationParameters, FRAME_HEADER_SIZE, readANIM, readANMF } from "../animation-chunks.js";
import { findBitstream } from "../bitstream.js";
import { Feature, type Header, RGBA_BYTES } from "../headers.js";
import { WEBP_METADATA, type WebPMetadata } from "../metadata.js";
import { CHUNK_HEADER_SIZE, type ChunkLocation, endOf, FILE_HEADER_SIZE, walkChunks } from "../riff.js";
import { decode, typeOf } from "./decode.js";
import { MetadataChunks } from "./metadata-chunks.js";

/** The first image of a file whose VP8X chunk has the animation flag. */
export async function readAnimation(context: ReadContext, canvas: Header, end: number): Promise<StoredImage> {
  const file = new AnimatedFile(canvas, end);
  const first = await file.findFrame(context, FILE_HEADER_SIZE, 0);
  if (!first) throw corrupt("the animation has no frames", end);
  const { width, height } = canvas;
  const readStreamMetadata = async () =>
    new IIOMetadata(WEBP_METADATA, { ...file.parameters, canvas: { width, height } });
  return animate({ width, height, readStreamMetadata, isStill: (call) => isLast(first, call) }, first);
}

/** Damage after a frame is the next frame's, and is reported when that is read. */
async function isLast(frame: StoredFrame, context: ReadContext): Promise<boolean> {
  try {
    return !(await frame.next?.(context));
  } catch (error) {
    if (!isDamage(error)) throw error;
    await context.checkpoint();
    return false;
  }
}

class AnimatedFile {
  parameters: Partial<AnimationParameters> = {};
  readonly #canvas: Header;
  readonly #end: number;
  readonly #metadata = new MetadataChunks();

  constructor(canvas: Header, end: number) {
    this.#canvas = canvas;
    this.#end = end;
  }

  /** The first frame from `start` on, which has this index. */
  async findFrame(context: ReadContext, start: number, index: number): Promise<StoredFrame | null> {
    const chunk = await this.#findANMF(context, start, index === 0);
    return chunk && this.#describe(context, chunk, index);
  }

  /** Looking past the frames makes a pipe hold the whole file, so metadata there counts only if the flags announce it. */
  get #promisesTrailer(): boolean {
    return ((this.#canvas.features ?? 0) & (Feature.EXIF | Feature.XMP)) !== 0;
  }

  async #findANMF(context: ReadContext, start: number, isFirst: boolean): Promise<ChunkLocation | null> {
    let hasMetTrailer = false;
    try {
      for await (const chunk of walkChunks(context.input, start, this.#end)) {
        if (chunk.fourCC === "ANMF") return chunk;
        if (chunk.fourCC === "ANIM" && isFirst) this.parameters = await readANIM(context.input, chunk);
        hasMetTrailer ||= !isFirst && ["EXIF", "XMP "].includes(chunk.fourCC);
        if (isFirst || this.#promisesTrailer) await this.#metadata.add(chunk, context);
      }
    } catch (error) {
      // Exif and XMP follow the last frame, so damage in or after them costs no frame. Reading the metadata warns of it.
      if (!(hasMetTrailer && isDamage(error))) throw error;
      await context.checkpoint();
    }
    return null;
  }

  async #describe({ input }: ReadContext, chunk: ChunkLocation, index: number): Promise<StoredFrame> {
    const { placement, delayMs } = await readANMF(input, chunk);
    const bitstream = await findBitstream(input, chunk.offset + FRAME_HEADER_SIZE, chunk.offset + chunk.size);
    const { width, height } = bitstream;
    if (placement.x + width > this.#canvas.width || placement.y + height > this.#canvas.height) {
      throw corrupt(`frame ${index} reaches outside the canvas`, chunk.offset);
    }
    return {
      width,
      height,
      type: typeOf(bitstream),
      placement,
      firstNeededByte: chunk.offset - CHUNK_HEADER_SIZE,
      decode: async (job) => {
        // A frame is decoded whole even when it is not composited and only a pixel of it is wanted.
        await job.spend({ kind: "frame", imageIndex: index, bytes: width * height * RGBA_BYTES, discount: RGBA_BYTES });
        await decode(job, bitstream);
        await job.input.seek(this.#end);
      },
      readMetadata: async (context) => {
        const shared = await this.#readSharedMetadata(context, endOf(chunk), index);
        const { loopCount } = this.parameters;
        return new IIOMetadata(WEBP_METADATA, { ...shared, delayMs, loopCount, frame: placement, role: "frame" });
      },
      next: (context) => this.findFrame(context, endOf(chunk), index + 1),
    };
  }

  async #readSharedMetadata(context: ReadContext, frameEnd: number, imageIndex: number): Promise<WebPMetadata> {
    const shared = await this.#metadata.read(context, frameEnd, this.#promisesTrailer ? this.#end : frameEnd);
    // These are parsed again for each frame's standard view.
    await context.spend({
      kind: "metadata",
      imageIndex,
      bytes: (shared.exif?.length ?? 0) + (shared.xmp?.length ?? 0),
    });
    return shared;
  }
}
