import type { Rectangle } from "@scanline/core";
import type { ImageFile, Layer, Page } from "./image-file.js";
import type { Renderer } from "./renderer.js";
import type { Patch, Picture } from "./stage.js";

/** One resolution of the picture: a page or its overview, of which every `step`th row and column is read. */
interface Level {
  readonly page: Layer;
  readonly step: number;
  /** Pixels of the picture for each pixel read. */
  readonly coarseness: number;
}

/** A square of a level that is read in one call. */
interface Cell {
  readonly key: string;
  readonly level: Level;
  /** In the level's page, and in the picture. */
  readonly region: Rectangle;
  readonly area: Rectangle;
}

/** Smaller tiled images are read whole, unless they have a pyramid. */
const MIN_PIXELS = 2 ** 24;
/** A multiple of the usual tile sizes, so that no tile is decoded for two cells. */
const CELL_SIZE = 512;
/** Subsampling still decodes every tile in view, so without overviews it is bounded. */
const STEPS = [1, 2, 4];
/** A level may be enlarged this much before a finer one is read. */
const MAX_STRETCH = 1.25;
const MAX_CELLS = 128;

/** A huge picture, of which only the cells in view are read. */
export class TiledPicture implements Picture {
  readonly width: number;
  readonly height: number;
  readonly minScale: number;
  readonly #renderer: Renderer;
  /** Finest first. */
  readonly #levels: readonly Level[];
  readonly #onViewChange: () => void;
  /** Oldest first. */
  readonly #loaded = new Map<string, Patch & Cell>();
  #wanted: Cell[] = [];
  #view = "";

  /** False when a page is better read whole. */
  static async suits({ reader }: ImageFile, { index, width, height, overviews }: Page): Promise<boolean> {
    if (!(await reader.isImageTiled(index))) return false;
    // A photo's thumbnail is no pyramid.
    return width * height > MIN_PIXELS || (overviews[0] !== undefined && reader.isImageTiled(overviews[0].index));
  }

  constructor(renderer: Renderer, page: Page, onViewChange: () => void) {
    this.width = page.width;
    this.height = page.height;
    this.#renderer = renderer;
    this.#onViewChange = onViewChange;
    this.#levels = levelsOf(page);
    this.minScale = 1 / this.#levels.at(-1)!.coarseness;
  }

  get isViewWhole(): boolean {
    return this.#wanted.every(({ key }) => this.#loaded.has(key));
  }

  /** The share of the view that has been read. */
  get progress(): number {
    return this.#wanted.filter(({ key }) => this.#loaded.has(key)).length / this.#wanted.length;
  }

  patches(visible: Rectangle, scale: number): Patch[] {
    const level = this.#levels.findLast(({ coarseness }) => coarseness * scale <= MAX_STRETCH) ?? this.#levels[0]!;
    this.#wanted = this.#cellsIn(visible, level);
    const view = JSON.stringify(visible);
    if (view !== this.#view) this.#onViewChange();
    this.#view = view;
    // Cells of other levels stand in for those that are still to come.
    const others = this.isViewWhole ? [] : [...this.#loaded.values()].filter((cell) => cell.level !== level);
    others.sort((a, b) => b.level.coarseness - a.level.coarseness);
    return [...others, ...this.#wanted.flatMap(({ key }) => this.#loaded.get(key) ?? [])];
  }

  /** Reads until the view, which may move meanwhile, is whole. */
  async load(signal: AbortSignal, onCell: () => void): Promise<void> {
    for (;;) {
      const cell = this.#wanted.find(({ key }) => !this.#loaded.has(key));
      if (!cell) return;
      const { page, step } = cell.level;
      const canvas = await this.#renderer.render(page, { region: cell.region, subsample: step, signal });
      this.#loaded.set(cell.key, { ...cell, canvas });
      const oldest = [...this.#loaded.keys()].find((key) => !this.#wanted.some((wanted) => wanted.key === key));
      if (oldest && this.#loaded.size > MAX_CELLS) this.#loaded.delete(oldest);
      onCell();
    }
  }

  /** The cells under an area, from its middle outwards. */
  #cellsIn(visible: Rectangle, level: Level): Cell[] {
    const { page, step } = level;
    const size = CELL_SIZE * step;
    const [scaleX, scaleY] = [this.width / page.width, this.height / page.height];
    const cells: Cell[] = [];
    for (const y of gridLines(visible.y / scaleY, visible.height / scaleY, page.height, size)) {
      for (const x of gridLines(visible.x / scaleX, visible.width / scaleX, page.width, size)) {
        const region = { x, y, width: Math.min(size, page.width - x), height: Math.min(size, page.height - y) };
        const area = { x: x * scaleX, y: y * scaleY, width: region.width * scaleX, height: region.height * scaleY };
        cells.push({ key: [page.index, step, x, y].join(), level, region, area });
      }
    }
    return cells.sort((a, b) => distance(a.area, visible) - distance(b.area, visible));
  }
}

/** Finest first. A layer is subsampled only where no overview is about as coarse, which has fewer bytes to read. */
function levelsOf(page: Page): Level[] {
  const layers = [page, ...page.overviews];
  return layers.flatMap((layer, index) => {
    const nextWidth = layers[index + 1]?.width ?? 0;
    const steps = STEPS.filter((step) => step === 1 || layer.width / step > nextWidth * MAX_STRETCH);
    return steps.map((step) => ({ page: layer, step, coarseness: (step * page.width) / layer.width }));
  });
}

/** Where the cells start that cover `length` from `start`, inside 0 to `limit`. */
function* gridLines(start: number, length: number, limit: number, size: number): Generator<number> {
  const first = Math.max(0, Math.floor(start / size)) * size;
  for (let line = first; line < Math.min(limit, start + length); line += size) yield line;
}

const distance = (a: Rectangle, b: Rectangle): number =>
  Math.hypot(a.x + a.width / 2 - b.x - b.width / 2, a.y + a.height / 2 - b.y - b.height / 2);
