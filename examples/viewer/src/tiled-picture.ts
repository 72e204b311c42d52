import type { Rectangle } from "@scanline/core";
import type { ImageFile, Page } from "./image-file.js";
import type { Patch, Picture } from "./stage.js";

/** One resolution of the picture: a page or its overview, of which every `step`th row and column is read. */
interface Level {
  readonly page: Page;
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

/** Smaller tiled images are read whole. */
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
  readonly #file: ImageFile;
  /** Finest first. */
  readonly #levels: readonly Level[];
  readonly #onViewChange: () => void;
  /** Oldest first. */
  readonly #loaded = new Map<string, Patch & Cell>();
  #wanted: Cell[] = [];
  #view = "";

  /** A tiled picture of a page, or null when the page is better read whole. */
  static async of(file: ImageFile, page: Page, onViewChange: () => void): Promise<TiledPicture | null> {
    const { reader } = file;
    const isHuge = page.width * page.height > MIN_PIXELS;
    if (!isHuge || !(await reader.isImageTiled(page.index))) return null;
    return new TiledPicture(file, page, await overviewsOf(file, page), onViewChange);
  }

  private constructor(file: ImageFile, page: Page, overviews: Page[], onViewChange: () => void) {
    this.width = page.width;
    this.height = page.height;
    this.#file = file;
    this.#onViewChange = onViewChange;
    // Of equally coarse levels the last is chosen, which is the one with the fewest bytes to read.
    this.#levels = [page, ...overviews]
      .flatMap((each) =>
        STEPS.map((step) => ({ page: each, step, coarseness: step * Math.round(page.width / each.width) })),
      )
      .sort((a, b) => a.coarseness - b.coarseness);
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
  async load(onCell: () => void): Promise<void> {
    for (;;) {
      const cell = this.#wanted.find(({ key }) => !this.#loaded.has(key));
      if (!cell) return;
      this.#loaded.set(cell.key, { ...cell, canvas: await this.#read(cell) });
      const oldest = [...this.#loaded.keys()].find((key) => !this.#wanted.some((wanted) => wanted.key === key));
      if (oldest && this.#loaded.size > MAX_CELLS) this.#loaded.delete(oldest);
      onCell();
    }
  }

  async #read({ level: { page, step }, region }: Cell): Promise<OffscreenCanvas> {
    const { reader, autoOrient } = this.#file;
    const param = { sourceRegion: region, sourceSubsampling: { x: step, y: step }, autoOrient, allowPartial: true };
    const image = await reader.read(page.index, param);
    const canvas = new OffscreenCanvas(image.width, image.height);
    canvas.getContext("2d")!.putImageData(image.toImageData(), 0, 0);
    return canvas;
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

/** The smaller copies that follow a page in its file. */
async function overviewsOf(file: ImageFile, { index }: Page): Promise<Page[]> {
  await file.countImages();
  const overviews: Page[] = [];
  for (let next = index + 1; next < file.count && (await file.metadata(next))?.standard.isOverview; next++) {
    overviews.push(await file.page(next));
  }
  return overviews;
}

/** Where the cells start that cover `length` from `start`, inside 0 to `limit`. */
function* gridLines(start: number, length: number, limit: number, size: number): Generator<number> {
  const first = Math.max(0, Math.floor(start / size)) * size;
  for (let line = first; line < Math.min(limit, start + length); line += size) yield line;
}

const distance = (a: Rectangle, b: Rectangle): number =>
  Math.hypot(a.x + a.width / 2 - b.x - b.width / 2, a.y + a.height / 2 - b.y - b.height / 2);
