import type { StoredFrame } from "@scanline/animation";
import { isSmallFile, withoutUndefined } from "@scanline/codec-support";
import {
  type DecodeJob,
  type FramePlacement,
  IIOError,
  IIOMetadata,
  type ImageTypeSpecifier,
  type ReadContext,
} from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import { passesOf } from "../format.js";
import { GIF_METADATA } from "../metadata.js";
import { type ImageDescriptor, type LogicalScreen, readSegment, type Segment } from "./blocks.js";
import { Extensions } from "./extensions.js";
import { defaultColorTable, paletteType } from "./palette.js";
import { PixelData } from "./pixel-data.js";
import { cursorAt, type SubBlocks, skipSubBlocks } from "./sub-blocks.js";

/** What all the frames of a file share. */
export interface SharedBlocks {
  readonly screen: LogicalScreen;
  /** Those before the first frame, where the loop count and the profile belong. */
  readonly extensions: Extensions;
}

/** How far to look for a second frame while a listener waits, when the first shows no sign of animation. */
const LOOKAHEAD_BYTES = 4096;

/** An image of a file, with the extensions before it. */
export class Frame implements StoredFrame {
  readonly width: number;
  readonly height: number;
  readonly numPasses: number;
  readonly placement: FramePlacement;
  readonly firstNeededByte: number;
  readonly #shared: SharedBlocks;
  readonly #extensions: Extensions;
  readonly #image: ImageDescriptor;
  readonly #data: SubBlocks;
  #following: Segment | undefined;

  constructor(shared: SharedBlocks, { start, extensions }: Segment, image: ImageDescriptor) {
    const { disposal = "none", transparentIndex } = extensions.control ?? {};
    this.width = image.width;
    this.height = image.height;
    this.numPasses = passesOf(image.height, image.interlaced).length;
    this.placement = { x: image.x, y: image.y, disposal, blend: transparentIndex === undefined ? "source" : "over" };
    this.firstNeededByte = start;
    this.#shared = shared;
    this.#extensions = extensions;
    this.#image = image;
    this.#data = { position: image.dataOffset, hasEnded: false };
  }

  /** Made anew each time: a long animation would otherwise hold a palette for every frame. */
  get type(): ImageTypeSpecifier {
    return paletteType(this.#colorTable ?? defaultColorTable(), this.#extensions.control?.transparentIndex);
  }

  get #colorTable(): Uint8Array | undefined {
    return this.#image.colorTable ?? this.#shared.screen.colorTable;
  }

  async decode(job: DecodeJob): Promise<void> {
    if (!this.#colorTable) job.warn("missing-color-table", "a frame has no colour table, and is shown in grays");
    await new PixelData(this.#image, this.#data, job).decode(this.type.palette!.length / 4);
    if (job.region.height < this.height || job.maxPass < this.numPasses - 1) return;
    const following = await this.#readFollowing(job);
    if (!following.image) await job.input.seek(Math.max(following.end, job.input.getFlushedPosition()));
  }

  async next(context: ReadContext): Promise<Frame | null> {
    const following = await this.#readFollowing(context);
    return following.image && new Frame(this.#shared, following, following.image);
  }

  /**
   * Only the end of the pixels tells whether another frame follows, and a listener should not wait for that. So with a
   * listener, a long frame with neither a loop count nor a delay is assumed to be a still. If that is wrong, the frame
   * has its palette type instead of RGBA, and the same colours.
   */
  async isOnlyFrame(context: ReadContext, hasListener: boolean): Promise<boolean> {
    const { loopCount, control } = this.#extensions;
    if (hasListener && loopCount === undefined && !control?.delayMs && !isSmallFile(await context.input.length())) {
      const limit = this.#image.dataOffset + LOOKAHEAD_BYTES;
      await despiteDamage(context, () =>
        skipSubBlocks(cursorAt(context.input, 0), this.#data, "the pixel data", limit),
      );
      if (this.#data.position > limit) return true;
    }
    return !(await this.#readFollowing(context)).image;
  }

  async readMetadata(context: ReadContext): Promise<IIOMetadata> {
    const following = await this.#readFollowing(context);
    const [first, before] = [this.#shared.extensions, this.#extensions];
    const own = following.image ? [before] : [before, following.extensions];
    checkSize([first], context);
    checkSize(own, context);
    const find = <Key extends keyof Extensions>(key: Key, list: Extensions[]) =>
      list.find((extensions) => extensions[key] !== undefined)?.[key];
    const comments = own.flatMap((extensions) => extensions.comments);
    const isAnimated = before !== first || following.image !== null;
    const native = {
      delayMs: before.control?.delayMs,
      loopCount: find("loopCount", [first, ...own]) ?? (isAnimated ? 1 : undefined),
      role: isAnimated ? ("frame" as const) : undefined,
      frame: this.placement,
      interlaced: this.#image.interlaced,
      comments: comments.length > 0 ? comments : undefined,
      xmp: find("xmp", own),
      iccProfile: find("iccProfile", [first, ...own]),
    };
    return new IIOMetadata(GIF_METADATA, withoutUndefined(native));
  }

  /** As in browsers, damage after a frame's pixels ends the file. */
  async #readFollowing(context: ReadContext): Promise<Segment> {
    if (this.#following) return this.#following;
    const cursor = cursorAt(context.input, this.#data.position);
    const extensions = new Extensions();
    const segment = await despiteDamage(context, async () => {
      await skipSubBlocks(cursor, this.#data, "the pixel data");
      return readSegment(cursor, context, extensions);
    });
    this.#following ??= segment ?? { start: cursor.position, extensions, image: null, end: cursor.position };
    return this.#following;
  }
}

async function despiteDamage<T>({ warn, checkpoint }: ReadContext, read: () => Promise<T>): Promise<T | undefined> {
  try {
    return await read();
  } catch (error) {
    if (!isDamage(error)) throw error;
    // A cancellation may have any reason, and is no fault of the file.
    await checkpoint();
    warn(
      error.code === "EOF" ? "missing-trailer" : "junk-after-frame",
      `no more frames can be found: ${error.message}`,
    );
    return undefined;
  }
}

function checkSize(list: readonly Extensions[], { checkLimit }: ReadContext): void {
  const numBytes = list.reduce((sum, extensions) => sum + extensions.numBytes, 0);
  checkLimit("maxMetadataBytes", numBytes, "the metadata");
  if (list.every(({ isWhole }) => isWhole)) return;
  const reason =
    "the metadata was skipped under a lower limits.maxMetadataBytes; raise it with the reader's setDefaults";
  throw new IIOError("LIMIT_EXCEEDED", reason);
}
