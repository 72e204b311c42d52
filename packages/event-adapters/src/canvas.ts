import type {
  BufferedImage,
  IIOPassEvent,
  IIOUpdateEvent,
  ImageDataLike,
  ImageReader,
  Rectangle,
} from "@scanline/core";
import { Gaps } from "./gaps.js";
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
  /** The extent of the decoded pixels, and the extent including the gaps that were filled after them. */
  readonly #decoded = { right: 0, bottom: 0 };
  readonly #painted = { right: 0, bottom: 0 };
  #gaps: Gaps | undefined;

  constructor(image: BufferedImage, context: PaintContext) {
    this.#image = image;
    this.#context = context;
  }

  update(event: IIOUpdateEvent, pass: IIOPassEvent | undefined): void {
    const { minX: x, minY: y, width, height } = event;
    // An update of a single row or column has a period of 1, so the size of its gaps comes from the pass.
    const periodX = Math.max(event.periodX, pass?.periodX ?? 1);
    const periodY = Math.max(event.periodY, pass?.periodY ?? 1);
    const hasGaps = periodX > 1 || periodY > 1;
    if (pass || hasGaps) this.#gaps ??= new Gaps(this.#image);
    this.#gaps?.close(event);
    const right = Math.min(this.#image.width, x + width * periodX);
    const bottom = Math.min(this.#image.height, y + height * periodY);
    this.#paint({ x, y, width: right - x, height: bottom - y }, hasGaps);
    extend(this.#decoded, x + (width - 1) * periodX + 1, y + (height - 1) * periodY + 1);
    extend(this.#painted, right, bottom);
  }

  /** In a destination larger than the picture, the last filled gaps overshoot its edges. This clears the overshoot. */
  finish(): void {
    const { right, bottom } = this.#decoded;
    this.#paint({ x: right, y: 0, width: this.#painted.right - right, height: this.#painted.bottom });
    this.#paint({ x: 0, y: bottom, width: right, height: this.#painted.bottom - bottom });
  }

  #paint(area: Rectangle, hasGaps = false): void {
    if (area.width <= 0 || area.height <= 0) return;
    const pixels = this.#image.toImageData(area);
    if (hasGaps) this.#gaps?.fill(pixels, area);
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
  let pass: IIOPassEvent | undefined;
  const forget = () => {
    painting = undefined;
    pass = undefined;
  };
  return subscribe(reader, {
    passStarted(event) {
      pass = event;
    },
    imageUpdate(event) {
      if (!painting) resize(canvas, event.image);
      painting ??= new Painting(event.image, context);
      painting.update(event, pass);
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
