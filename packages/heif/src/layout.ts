import { type Dimension, IIOError, type ReadContext, type Rectangle } from "@scanline/core";
import { corrupt } from "@scanline/core/support";
import { BoxReader, openBox, printable } from "./boxes.js";
import type { Coding } from "./coding.js";
import { type Item, type Property, readItemStart } from "./item.js";
import { mirror, type Orientation, rotate, toExif, toStored, turnSize, UPRIGHT } from "./orientation.js";

/** The part of an image that one coded picture fills. */
export interface Tile extends Rectangle {
  readonly item: Item;
  /** Where that part starts in the coded picture. */
  readonly sourceX: number;
  readonly sourceY: number;
}

/** An image item reduced to coded pictures: its grid is laid out and its crops are applied. Its size is as stored. */
export interface Layout extends Dimension {
  readonly tiles: readonly Tile[];
  readonly orientation: Orientation;
  /** What the item's own `clap` property cut out of which size. */
  readonly crop?: { readonly area: Rectangle; readonly from: Dimension };
}

/** Properties that we apply, and those that cannot change which pixels are shown. */
const KNOWN_PROPERTIES = "ispe pixi pasp colr auxC clap irot imir lsel a1op a1lx clli mdcv cclv amve udes".split(" ");
/** An identity image of a grid is the deepest that real files go. The limit also ends circular references. */
const MAX_DEPTH = 4;
const MAX_GRID_BYTES = 12;
const WIDE_GRID_FLAG = 1;
/** A grid has up to 256 rows and columns. */
const MAX_TILES = 256 * 256;

export function intersect(a: Rectangle, b: Rectangle): Rectangle | undefined {
  const [x, y] = [Math.max(a.x, b.x), Math.max(a.y, b.y)];
  const [width, height] = [Math.min(a.x + a.width, b.x + b.width) - x, Math.min(a.y + a.height, b.y + b.height) - y];
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

/** The part of a tile that lies in an area. */
export function clipTile(tile: Tile, area: Rectangle): Tile | undefined {
  const part = intersect(tile, area);
  if (!part) return undefined;
  return { item: tile.item, sourceX: tile.sourceX + part.x - tile.x, sourceY: tile.sourceY + part.y - tile.y, ...part };
}

const moveTile = (tile: Tile, dx: number, dy: number): Tile => ({ ...tile, x: tile.x + dx, y: tile.y + dy });

export function cropLayout(layout: Layout, area: Rectangle): Layout {
  const tiles = layout.tiles
    .flatMap((tile) => clipTile(tile, area) ?? [])
    .map((tile) => moveTile(tile, -area.x, -area.y));
  return { width: area.width, height: area.height, tiles, orientation: layout.orientation };
}

/** The `clap` box gives the size, and then the offset of the centre, as fractions. Undefined when it shows nothing. */
function cleanAperture(clap: BoxReader, whole: Dimension): Rectangle | undefined {
  const fraction = () => clap.int32() / clap.uint(4);
  const [width, height] = [Math.round(fraction()), Math.round(fraction())];
  const x = Math.floor((whole.width - width) / 2 + fraction());
  const y = Math.floor((whole.height - height) / 2 + fraction());
  return intersect({ x, y, width, height }, { x: 0, y: 0, ...whole });
}

function transform(layout: Layout, property: Property, { warn }: ReadContext): Layout {
  const fields = new BoxReader(property);
  const { orientation } = layout;
  if (property.type === "irot") return { ...layout, orientation: rotate(orientation, fields.uint(1) & 3) };
  if (property.type === "imir") return { ...layout, orientation: mirror(orientation, fields.uint(1) & 1) };
  if (property.type !== "clap") return layout;
  const upright = cleanAperture(fields, turnSize(layout, orientation));
  if (!upright) {
    warn("crop-ignored", "the clean aperture is not inside the image, so the whole image is shown");
    return layout;
  }
  const area = toStored(upright, orientation, layout);
  return { ...cropLayout(layout, area), crop: { area, from: layout } };
}

export function declaredSize(item: Item): Dimension | undefined {
  const ispe = openBox(item.properties, "ispe")?.skip(4);
  return ispe && { width: ispe.uint(4), height: ispe.uint(4) };
}

/** Lays out an image item and those that it derives from. */
export class LayoutBuilder {
  readonly #context: ReadContext;
  readonly #coding: Coding;
  readonly #defaultSize: Dimension | undefined;
  #numItems = 0;

  /** @param defaultSize - For a coded item without an `ispe` property, as early writers made alpha. */
  constructor(context: ReadContext, coding: Coding, defaultSize?: Dimension) {
    this.#context = context;
    this.#coding = coding;
    this.#defaultSize = defaultSize;
  }

  async build(item: Item, depth = 0): Promise<Layout> {
    if (depth > MAX_DEPTH || this.#numItems++ > MAX_TILES + MAX_DEPTH) {
      throw corrupt("the image derives from itself, or from too many others");
    }
    const { crop: _, ...plain } = await this.#untransformed(item, depth);
    const unknown = item.properties.find(
      ({ type, isEssential }) => isEssential && type !== this.#coding.configType && !KNOWN_PROPERTIES.includes(type),
    );
    if (unknown) throw new IIOError("UNSUPPORTED", `the image needs the unknown property ${printable(unknown.type)}`);
    return item.properties.reduce((layout: Layout, property) => transform(layout, property, this.#context), plain);
  }

  async #untransformed(item: Item, depth: number): Promise<Layout> {
    if (item.type === this.#coding.itemType) return this.#coded(item);
    if (item.type === "grid") return this.#grid(item, depth);
    if (item.type !== "iden") throw new IIOError("UNSUPPORTED", `the image is an item of type ${printable(item.type)}`);
    const [source] = item.targets("dimg");
    if (!source) throw corrupt("a derived image has no source");
    return this.build(source, depth + 1);
  }

  #coded(item: Item): Layout {
    const { width, height } = declaredSize(item) ?? this.#defaultSize ?? { width: 0, height: 0 };
    if (width === 0 || height === 0) throw corrupt("an image has no size");
    return {
      width,
      height,
      orientation: UPRIGHT,
      tiles: [{ item, sourceX: 0, sourceY: 0, x: 0, y: 0, width, height }],
    };
  }

  /** ISO/IEC 23008-12 section 6.6.2.3: equal tiles in rows from the top left, of which the last may overhang. */
  async #grid(item: Item, depth: number): Promise<Layout> {
    const grid = new BoxReader({ type: "grid", data: await readItemStart(this.#context, item, MAX_GRID_BYTES) });
    const fieldSize = grid.skip(1).uint(1) & WIDE_GRID_FLAG ? 4 : 2;
    const [rows, columns] = [grid.uint(1) + 1, grid.uint(1) + 1];
    const area = { x: 0, y: 0, width: grid.uint(fieldSize), height: grid.uint(fieldSize) };
    const inputs = item.targets("dimg");
    if (inputs.length !== rows * columns) throw corrupt(`a grid of ${columns}x${rows} has ${inputs.length} tiles`);
    const cells: Layout[] = [];
    for (const input of inputs) cells.push(await this.build(input, depth + 1));
    const { width, height } = cells[0]!;
    if (cells.some((cell) => cell.width !== width || cell.height !== height))
      throw corrupt("a grid's tiles differ in size");
    if (cells.some((cell) => toExif(cell.orientation) !== 1)) {
      throw new IIOError("UNSUPPORTED", "a grid's tiles are rotated or mirrored one by one");
    }
    if (area.width === 0 || area.height === 0 || width * columns < area.width || height * rows < area.height) {
      throw corrupt(`a grid's tiles do not cover its ${area.width}x${area.height} pixels`);
    }
    const tiles = cells.flatMap((cell, i) =>
      cell.tiles.map((tile) => moveTile(tile, (i % columns) * width, Math.floor(i / columns) * height)),
    );
    return cropLayout({ width, height, tiles, orientation: UPRIGHT }, area);
  }
}
