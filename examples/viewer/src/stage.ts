import type { Dimension, Point, Rectangle } from "@scanline/core";

/** A canvas, and the part of the picture that it shows. */
export interface Patch {
  readonly canvas: OffscreenCanvas | ImageBitmap;
  readonly area: Rectangle;
}

/** What the stage shows. */
export interface Picture extends Dimension {
  /** How far out the picture can be zoomed. */
  readonly minScale: number;
  /** What there is of an area so far, bottom first. `scale` is screen pixels for each pixel of the picture. */
  patches(visible: Rectangle, scale: number): Patch[];
}

const MARGIN = 28;
const MAX_SCALE = 32;
const CHECKER_SIZE = 8;
const ARRIVAL_REDRAW_MS = 80;

const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

/** Draws a picture on a canvas, panned and zoomed. Positions on the screen count from the canvas's centre. */
export class Stage {
  readonly #canvas: HTMLCanvasElement;
  readonly #context: CanvasRenderingContext2D;
  readonly #checkers: CanvasPattern;
  readonly #onZoom: (scale: number) => void;
  #picture: Picture | null = null;
  #scale = 1;
  /** The point of the picture that is in the middle of the canvas. */
  #center: Point = { x: 0, y: 0 };
  #isFitted = true;
  #frame = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(canvas: HTMLCanvasElement, onZoom: (scale: number) => void) {
    this.#canvas = canvas;
    this.#context = canvas.getContext("2d")!;
    this.#checkers = this.#context.createPattern(checkerTile(), "repeat")!;
    this.#onZoom = onZoom;
    new ResizeObserver(() => this.#resize()).observe(canvas);
  }

  /** The view stays as it is for a picture of the same size, such as the next frame. */
  show(picture: Picture | null): void {
    const isAlike = picture?.width === this.#picture?.width && picture?.height === this.#picture?.height;
    this.#picture = picture;
    if (isAlike) this.zoomBy(1, undefined, this.#isFitted);
    else this.fit();
    // A picture that cannot be fitted starts where it costs the least to show.
    if (!isAlike && !this.#isFitted) this.actualSize();
    this.redraw();
  }

  fit(): void {
    const { width = 0, height = 0 } = this.#picture ?? {};
    this.#setView(this.#fittingScale(), { x: width / 2, y: height / 2 }, true);
  }

  actualSize(): void {
    this.zoomBy(1 / this.#scale);
  }

  /** Zooms so that the point under `anchor` stays there. */
  zoomBy(factor: number, anchor: Point = { x: 0, y: 0 }, isFitted = false): void {
    const scale = this.#allowed(this.#scale * factor);
    const shift = 1 / this.#scale - 1 / scale;
    this.#setView(scale, { x: this.#center.x + anchor.x * shift, y: this.#center.y + anchor.y * shift }, isFitted);
  }

  panBy(x: number, y: number): void {
    this.#setView(
      this.#scale,
      { x: this.#center.x - x / this.#scale, y: this.#center.y - y / this.#scale },
      this.#isFitted,
    );
  }

  /** Draws before the next frame of the screen, however often it is called. */
  redraw(): void {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      this.#draw();
    });
  }

  /** For a picture that is arriving. Scaling all of it for every frame would take the time that decoding needs. */
  redrawSoon(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.redraw();
    }, ARRIVAL_REDRAW_MS);
  }

  #fittingScale(): number {
    const { width = 1, height = 1 } = this.#picture ?? {};
    const { clientWidth, clientHeight } = this.#canvas;
    const room = (length: number) => Math.max(1, length - 2 * MARGIN);
    return Math.min(1, room(clientWidth) / width, room(clientHeight) / height);
  }

  #allowed(scale: number): number {
    return clamp(scale, Math.max(this.#picture?.minScale ?? 0, this.#fittingScale() / 2), MAX_SCALE);
  }

  #setView(wanted: number, center: Point, isFitted: boolean): void {
    if (!this.#picture) return;
    const scale = this.#allowed(wanted);
    const keepInView = (position: number, length: number, screenLength: number) => {
      const reach = Math.min(length / 2, (screenLength / 2 - MARGIN) / scale);
      return clamp(position, reach, length - reach);
    };
    this.#scale = scale;
    this.#isFitted = isFitted && wanted >= scale;
    this.#center = {
      x: keepInView(center.x, this.#picture.width, this.#canvas.clientWidth),
      y: keepInView(center.y, this.#picture.height, this.#canvas.clientHeight),
    };
    this.#onZoom(scale);
    this.redraw();
  }

  #resize(): void {
    this.#canvas.width = Math.round(this.#canvas.clientWidth * devicePixelRatio);
    this.#canvas.height = Math.round(this.#canvas.clientHeight * devicePixelRatio);
    if (this.#isFitted) this.fit();
    this.#draw();
  }

  #draw(): void {
    const context = this.#context;
    const { width, height } = this.#canvas;
    context.clearRect(0, 0, width, height);
    if (!this.#picture) return;
    const scale = this.#scale * devicePixelRatio;
    const [left, top] = [this.#center.x - width / 2 / scale, this.#center.y - height / 2 / scale];
    // Edges fall on whole pixels, so that no seam shows between patches.
    const onScreen = (area: Rectangle): [number, number, number, number] => {
      const [x, right] = [area.x, area.x + area.width].map((edge) => Math.round((edge - left) * scale));
      const [y, bottom] = [area.y, area.y + area.height].map((edge) => Math.round((edge - top) * scale));
      return [x!, y!, right! - x!, bottom! - y!];
    };
    context.fillStyle = this.#checkers;
    context.fillRect(...onScreen({ x: 0, y: 0, width: this.#picture.width, height: this.#picture.height }));
    context.imageSmoothingEnabled = this.#scale < 2;
    context.imageSmoothingQuality = "medium";
    const visible = { x: left, y: top, width: width / scale, height: height / scale };
    for (const { canvas, area } of this.#picture.patches(visible, this.#scale))
      context.drawImage(canvas, ...onScreen(area));
  }
}

function checkerTile(): OffscreenCanvas {
  const tile = new OffscreenCanvas(2 * CHECKER_SIZE, 2 * CHECKER_SIZE);
  const context = tile.getContext("2d")!;
  context.fillStyle = "#191b27";
  context.fillRect(0, 0, tile.width, tile.height);
  context.fillStyle = "#212433";
  for (const corner of [0, CHECKER_SIZE]) context.fillRect(corner, corner, CHECKER_SIZE, CHECKER_SIZE);
  return tile;
}
