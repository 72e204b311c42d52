import { paintCanvas } from "@scanline/event-adapters";
import type { ImageFile, Page } from "./image-file.js";
import type { Patch, Picture } from "./stage.js";

// Browsers refuse much larger canvases.
const MAX_PIXELS = 2 ** 25;
const MAX_SIDE = 2 ** 14;

/** A picture that is read in one go, and painted as it arrives. */
export class WholePicture implements Picture {
  readonly width: number;
  readonly height: number;
  readonly minScale = 0;
  /** Of a picture too large for a canvas, every `step`th row and column is read. */
  readonly step: number;
  readonly #canvas = new OffscreenCanvas(1, 1);

  constructor({ width, height }: Page) {
    this.width = width;
    this.height = height;
    this.step = Math.ceil(Math.max(Math.sqrt((width * height) / MAX_PIXELS), width / MAX_SIDE, height / MAX_SIDE));
  }

  async load({ reader, autoOrient }: ImageFile, { index }: Page): Promise<void> {
    const painter = paintCanvas(reader, this.#canvas);
    try {
      await reader.read(index, { autoOrient, allowPartial: true, sourceSubsampling: { x: this.step, y: this.step } });
    } finally {
      painter.detach();
    }
  }

  patches(): Patch[] {
    return [{ canvas: this.#canvas, area: { x: 0, y: 0, width: this.width, height: this.height } }];
  }
}
