import type { ImageTypeSpecifier, PixelBlock } from "@scanline/core";
import { BLENDS, OPAQUE, type Pixels, toRGBA } from "./blend.js";
import type { StoredFrame } from "./stored-frame.js";

const NUM_INDICES = 256;
const OPAQUE_BLACK = OPAQUE << 24;

/** Draws `count` pixels of a block's row, from a column on, at the block's period from index `t` of the canvas. */
type Stroke = (row: number, column: number, t: number, count: number) => void;

/** Draws the blocks of one frame. */
export type Brush = (block: PixelBlock) => Stroke;

export function brushFor({ type, placement: { blend } }: StoredFrame, canvas: Pixels): Brush {
  const table = tableFor(type, blend === "over");
  if (table) return (block) => strokeByTable(block, table, canvas.words);
  return (block) => {
    const { width, periodX = 1 } = block;
    const source = toRGBA(block, type);
    return (row, column, t, count) => BLENDS[blend](source, row * width + column, canvas, t, periodX, count);
  };
}

/** For each index, its colour and then a mask of the canvas's bits that stay. Null when that cannot say it all. */
function tableFor({ palette, bytesPerPixel }: ImageTypeSpecifier, showsThrough: boolean): Int32Array | null {
  if (!palette || bytesPerPixel > 1) return null;
  const colors = new Int32Array(NUM_INDICES).fill(OPAQUE_BLACK);
  new Uint8Array(colors.buffer).set(palette.subarray(0, colors.byteLength));
  const table = new Int32Array(NUM_INDICES * 2);
  for (let index = 0; index < NUM_INDICES; index++) {
    const alpha = colors[index]! >>> 24;
    if (!showsThrough || alpha === OPAQUE) table[index * 2] = colors[index]!;
    else if (alpha === 0) table[index * 2 + 1] = -1;
    else return null;
  }
  return table;
}

/** Looks up and blends in one step, as every GIF frame allows. */
function strokeByTable(block: PixelBlock, table: Int32Array, canvas: Int32Array): Stroke {
  const { offset = 0, rowStride = block.width, periodX = 1 } = block;
  const indices = block.data as Uint8Array;
  return (row, column, t, count) =>
    lookUp(indices, offset + row * rowStride + column, table, canvas, t, periodX, count);
}

function lookUp(
  indices: Uint8Array,
  s: number,
  table: Int32Array,
  canvas: Int32Array,
  t: number,
  step: number,
  count: number,
): void {
  for (const end = s + count; s < end; s++, t += step) {
    const entry = indices[s]! * 2;
    canvas[t] = table[entry]! | (canvas[t]! & table[entry + 1]!);
  }
}
