import type { BufferedImage, IIOUpdateEvent, ImageDataLike, ImageReader, Rectangle } from "@scanline/core";
import { fillGaps, type Lattice } from "./gaps.js";
import { checkArgument, isReader, type Subscription, subscribe } from "./subscription.js";

/** The part of a 2D context that painting needs. */
export interface PaintContext {
  putImageData(pixels: ImageDataLike, x: number, y: number): void;
}

/** A `<canvas>`, an `OffscreenCanvas`, or anything of their shape. */
export interface PaintCanvas {
  width: number;
  height: number;
  getContext(type: "2d"): PaintContext | null;
}

/** The painting of one image. */
class Painting {
  readonly #image: BufferedImage;
  readonly #context: PaintContext;
  /** How far decoded pixels reach, and how far the gaps after them were filled. */
  readonly #decoded = { right: 0, bottom: 0 };
  readonly #painted = { right: 0, bottom: 0 };

  constructor(image: BufferedImage, context: PaintContext) {
    this.#image = image;
    this.#context = context;
  }

  update(event: IIOUpdateEvent, passes: readonly Lattice[]): void {
    const { minX: x, minY: y, width, height, periodX, periodY } = event;
    const right = Math.min(this.#image.width, x + width * periodX);
    const bottom = Math.min(this.#image.height, y + height * periodY);
    const lattices = periodX > 1 || periodY > 1 ? [...passes, event] : undefined;
    this.#paint({ x, y, width: right - x, height: bottom - y }, lattices);
    extend(this.#decoded, x + (width - 1) * periodX + 1, y + (height - 1) * periodY + 1);
    extend(this.#painted, right, bottom);
  }

  /** In a destination larger than the picture, the last gaps reach past its edges. This takes them back. */
  finish(): void {
    const { right, bottom } = this.#decoded;
    this.#paint({ x: right, y: 0, width: this.#painted.right - right, height: this.#painted.bottom });
    this.#paint({ x: 0, y: bottom, width: right, height: this.#painted.bottom - bottom });
  }

  #paint(area: Rectangle, lattices?: readonly Lattice[]): void {
    if (area.width <= 0 || area.height <= 0) return;
    const pixels = this.#image.toImageData(area);
    if (lattices) fillGaps(pixels, area, lattices);
    this.#context.putImageData(pixels, area.x, area.y);
  }
}

function extend(extent: { right: number; bottom: number }, right: number, bottom: number): void {
  extent.right = Math.max(extent.right, right);
  extent.bottom = Math.max(extent.bottom, bottom);
}

/**
 * Paints what a reader decodes as it arrives, and gives the canvas the image's size. Only updated regions are
 * repainted, and an interlaced image appears in blocks that each pass makes finer.
 */
export function paintCanvas(reader: ImageReader, canvas: PaintCanvas): Subscription {
  checkArgument(isReader(reader), "only an ImageReader can paint");
  const context = canvas?.getContext?.("2d");
  checkArgument(context, "the canvas must have a 2D context");
  let painting: Painting | undefined;
  let passes: Lattice[] = [];
  const forget = () => {
    painting = undefined;
    passes = [];
  };
  return subscribe(reader, {
    passStarted({ minX, minY, periodX, periodY }) {
      passes.push({ minX, minY, periodX, periodY });
    },
    imageUpdate(event) {
      if (!painting) resize(canvas, event.image);
      painting ??= new Painting(event.image, context);
      painting.update(event, passes);
    },
    imageComplete() {
      painting?.finish();
      forget();
    },
    readAborted: forget,
  });
}

/** Setting a canvas's size clears it, even to the same value, which would make the frames of an animation flicker. */
function resize(canvas: PaintCanvas, { width, height }: BufferedImage): void {
  if (canvas.width !== width) canvas.width = width;
  if (canvas.height !== height) canvas.height = height;
}
