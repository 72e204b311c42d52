import { Escape } from "./format.js";

/** A place in run-length encoded data: the next command, and the pixel that it draws. */
export interface RleCursor {
  position: number;
  x: number;
  /** `Infinity` after the end of the bitmap. */
  row: number;
}

/** The columns and rows that commands are drawn in. Pixels outside are dropped. */
export interface RleWindow {
  readonly x: number;
  readonly width: number;
  readonly first: number;
  readonly end: number;
  /** A byte for each index, or R, G, B. */
  readonly data: Uint8Array;
}

/**
 * Runs the whole commands in `bytes`, which start at the cursor, until the window's last row is done.
 * @returns The length of the command at which `bytes` ran out, as far as it is known.
 */
export function runCommands(bytes: Uint8Array, bitsPerPixel: number, cursor: RleCursor, window: RleWindow): number {
  const pixelSize = Math.ceil(bitsPerPixel / 8);
  for (let at = 0; cursor.row < window.end; ) {
    const [count, code] = [bytes[at] ?? 0, bytes[at + 1] ?? 0];
    const length = count > 0 ? 1 + pixelSize : escapeLength(code, bitsPerPixel);
    if (at + length > bytes.length) return length;
    if (count > 0) draw(bytes, at + 1, count, true, bitsPerPixel, cursor, window);
    else if (code > Escape.DELTA) draw(bytes, at + 2, code, false, bitsPerPixel, cursor, window);
    else if (code === Escape.DELTA) {
      cursor.x += bytes[at + 2]!;
      cursor.row += bytes[at + 3]!;
    } else {
      cursor.x = 0;
      cursor.row += code === Escape.END_OF_LINE ? 1 : Number.POSITIVE_INFINITY;
    }
    at += length;
    cursor.position += length;
  }
  return 0;
}

function escapeLength(code: number, bitsPerPixel: number): number {
  if (code <= Escape.DELTA) return code === Escape.DELTA ? 4 : 2;
  // Literal pixels are padded to whole 16-bit words.
  return 2 + Math.ceil((code * bitsPerPixel) / 16) * 2;
}

/** Draws `count` pixels from `bytes[at]` on. A run repeats one pixel, or at 4 bits the two in a byte. */
function draw(
  bytes: Uint8Array,
  at: number,
  count: number,
  isRun: boolean,
  bitsPerPixel: number,
  cursor: RleCursor,
  { x, width, first, data }: RleWindow,
): void {
  const start = cursor.x - x;
  cursor.x += count;
  if (cursor.row < first) return;
  // ImageMagick encodes the padding of each row, so runs may pass its end.
  const [from, to] = [Math.max(0, -start), Math.min(count, width - start)];
  const origin = (cursor.row - first) * width + start;
  const step = isRun ? 0 : 1;
  if (bitsPerPixel === 8) {
    for (let i = from; i < to; i++) data[origin + i] = bytes[at + i * step]!;
  } else if (bitsPerPixel === 4) {
    for (let i = from; i < to; i++) data[origin + i] = (bytes[at + (i >> 1) * step]! >> (i & 1 ? 0 : 4)) & 0xf;
  } else {
    for (let i = from; i < to; i++) {
      for (let band = 0; band < 3; band++) data[(origin + i) * 3 + band] = bytes[at + i * step * 3 + 2 - band]!;
    }
  }
}
