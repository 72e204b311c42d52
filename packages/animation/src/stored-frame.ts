import type { Dimension, FramePlacement, ImageTypeSpecifier, ReadContext, StoredImage } from "@scanline/core";

/** What a file says of its animation as a whole. The size is the canvas's. */
export interface AnimationHeader extends Dimension, Pick<StoredImage, "numImages" | "readStreamMetadata"> {
  /**
   * Whether the first frame is the only one. Asked once, when it covers the canvas and its type is needed.
   * @param hasListener - A listener is waiting for pixels or progress, so avoid reading far ahead.
   */
  isStill(context: ReadContext, hasListener: boolean): boolean | Promise<boolean>;
}

/**
 * A frame as stored: an image of its own rectangle, which may reach outside the canvas.
 *
 * Several frames may be decoded with one `input`, so `decode` must not rely on its position. Without passes, it puts
 * whole rows from the top. Its metadata has the placement as the standard `frame`, which must be removable, and
 * the `role` "frame" unless the file is a still.
 */
export interface StoredFrame extends Pick<StoredImage, "width" | "height" | "decode" | "numPasses" | "readMetadata"> {
  readonly type: ImageTypeSpecifier;
  readonly placement: FramePlacement;
  /** Where the frame starts in the file. Neither it nor a later frame reads anything before. */
  readonly firstNeededByte: number;
  /** The frame after this one, or null. */
  next?(context: ReadContext): Promise<StoredFrame | null>;
}
