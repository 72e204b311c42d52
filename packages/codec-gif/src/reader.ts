import { animate } from "@scanline/animation";
import { withoutUndefined } from "@scanline/codec-support";
import { IIOError, IIOMetadata, ImageReader, type ReadContext, type StoredImage } from "@scanline/core";
import { GIF_STREAM_METADATA } from "./metadata.js";
import { readLogicalScreen, readSegment } from "./read/blocks.js";
import { Frame } from "./read/frame.js";
import { cursorAt } from "./read/sub-blocks.js";

/** Reads GIF87a and GIF89a stills and animations. */
export class GIFImageReader extends ImageReader {
  protected override readonly declaredOptions = {};

  protected async readFirstImage(context: ReadContext): Promise<StoredImage> {
    const cursor = cursorAt(context.input, 0);
    const screen = await readLogicalScreen(cursor);
    const segment = await readSegment(cursor, context);
    const { image, extensions } = segment;
    if (!image) throw new IIOError("CORRUPT", "the file has no image", { offset: segment.end - 1 });
    // As in browsers, the first frame enlarges the canvas, and later ones are clipped to it.
    const width = Math.max(screen.width, image.x + image.width);
    const height = Math.max(screen.height, image.y + image.height);
    if (width > screen.width || height > screen.height) {
      context.warn("canvas-enlarged", `the ${screen.width}x${screen.height} canvas was enlarged for the first frame`);
    }
    const first = new Frame({ screen, extensions }, segment, image);
    const { version, backgroundColorIndex, pixelAspectRatio } = screen;
    const native = { version, width, height, backgroundColorIndex, pixelAspectRatio, loopCount: extensions.loopCount };
    return animate(
      {
        width,
        height,
        isStill: (context, hasListener) => first.isOnlyFrame(context, hasListener),
        readStreamMetadata: async () => new IIOMetadata(GIF_STREAM_METADATA, withoutUndefined(native)),
      },
      first,
    );
  }
}
