import type { ImageReader, ReadOptions } from "@scanline/core";
import { paintCanvas } from "@scanline/event-adapters";
import type { Page } from "./image-file.js";
import type { Renderer, RenderOptions } from "./renderer.js";
import type { Patch, Picture } from "./stage.js";

// Browsers refuse much larger canvases.
const MAX_PIXELS = 2 ** 25;
const MAX_SIDE = 2 ** 14;

/** A picture that is read in one go. */
export class WholePicture implements Picture {
  readonly width: number;
  readonly height: number;
  readonly minScale = 0;
  /** Of a picture too large for a canvas, every `step`th row and column is read. */
  readonly step: number;
  readonly #canvas = new OffscreenCanvas(1, 1);
  #rendered: ImageBitmap | undefined;

  constructor({ width, height }: Page) {
    this.width = width;
    this.height = height;
    this.step = Math.ceil(Math.max(Math.sqrt((width * height) / MAX_PIXELS), width / MAX_SIDE, height / MAX_SIDE));
  }

  /** Decodes on this thread, and paints the pixels as they arrive. */
  async paint(reader: ImageReader, index: number, options?: ReadOptions): Promise<void> {
    const painter = paintCanvas(reader, this.#canvas);
    const sourceSubsampling = { x: this.step, y: this.step };
    await reader.read(index, { ...options, allowPartial: true, sourceSubsampling }).finally(painter.detach);
  }

  /** Takes the finished picture from the pool. */
  async render(renderer: Renderer, page: Page, options: RenderOptions): Promise<void> {
    this.#rendered = await renderer.render(page, { ...options, subsample: this.step });
  }

  patches(): Patch[] {
    return [{ canvas: this.#rendered ?? this.#canvas, area: { x: 0, y: 0, width: this.width, height: this.height } }];
  }
}
