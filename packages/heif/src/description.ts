import { type Dimension, IIOError, ImageTypeSpecifier, type ReadContext } from "@scanline/core";
import { BoxReader, requireBox } from "./boxes.js";
import type { Coding, Nclx } from "./coding.js";
import type { Item } from "./item.js";
import { cropLayout, type Layout, LayoutBuilder } from "./layout.js";
import { alphaOf } from "./relations.js";

/** All that the header says of one image. */
export interface Description {
  readonly item: Item;
  readonly coding: Coding;
  readonly layout: Layout;
  /** It covers the same area as `layout`, perhaps with more or fewer pixels. */
  readonly alpha: Layout | undefined;
  readonly type: ImageTypeSpecifier;
  readonly nclx: Nclx | undefined;
  readonly iccProfile: Uint8Array | undefined;
}

const MAX_BIT_DEPTH = 12;
const FULL_RANGE_FLAG = 0x80;

export const configOf = (item: Item, coding: Coding): Uint8Array =>
  requireBox(item.properties, coding.configType).bytes();

export const sameSize = (a: Dimension, b: Dimension): boolean => a.width === b.width && a.height === b.height;

export function checkBitDepth(bitDepth: number): void {
  if (bitDepth > MAX_BIT_DEPTH)
    throw new IIOError("UNSUPPORTED", `the image has ${bitDepth} bits, over ${MAX_BIT_DEPTH}`);
}

/** The fields of the first `colr` property of one of these kinds. */
function findColor(items: readonly Item[], kinds: readonly string[]): BoxReader | undefined {
  const boxes = items.flatMap(({ properties }) => properties.filter(({ type }) => type === "colr"));
  return boxes.map((box) => new BoxReader(box)).find((colr) => colr.remaining > 4 && kinds.includes(colr.fourCC()));
}

const parseNclx = (colr: BoxReader): Nclx => ({
  primaries: colr.uint(2),
  transfer: colr.uint(2),
  matrix: colr.uint(2),
  isFullRange: (colr.uint(1) & FULL_RANGE_FLAG) !== 0,
});

async function layOutAlpha(
  context: ReadContext,
  coding: Coding,
  item: Item,
  color: Layout,
): Promise<Layout | undefined> {
  const alphaItem = alphaOf(item);
  if (!alphaItem) {
    // Each tile of a grid may have alpha of its own instead.
    if (!color.tiles.every((tile) => alphaOf(tile.item)?.type === coding.itemType)) return undefined;
    return { ...color, tiles: color.tiles.map((tile) => ({ ...tile, item: alphaOf(tile.item)! })) };
  }
  const alpha = await new LayoutBuilder(context, coding, color.crop?.from ?? color).build(alphaItem);
  // Older libavif gave the transformations to the colour item alone, and meant them for both.
  return color.crop && !alpha.crop && sameSize(alpha, color.crop.from) ? cropLayout(alpha, color.crop.area) : alpha;
}

export async function describe(context: ReadContext, coding: Coding, item: Item): Promise<Description> {
  const layout = await new LayoutBuilder(context, coding).build(item);
  const alpha = await layOutAlpha(context, coding, item, layout);
  // A grid may leave its colour description to its tiles.
  const described = [item, layout.tiles[0]!.item];
  const { bitDepth, isMonochrome } = coding.parseConfig(configOf(described[1]!, coding));
  checkBitDepth(bitDepth);
  const isPremultiplied = described.some((candidate) => candidate.targets("prem").length > 0);
  const type = new ImageTypeSpecifier({
    colorSpace: isMonochrome ? "gray" : "rgb",
    alpha: !alpha ? "none" : isPremultiplied ? "premultiplied" : "straight",
    bitsPerSample: bitDepth,
  });
  const colr = findColor(described, ["nclx"]);
  const iccProfile = findColor(described, ["prof", "rICC"])?.bytes();
  return { item, coding, layout, alpha, type, nclx: colr && parseNclx(colr), iccProfile };
}
