import { type Dimension, type FramePlacement, IIOError, type Point } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import {
  Application,
  COLOR_TABLE_FLAG,
  DISPOSAL_METHODS,
  DISPOSAL_SHIFT,
  depthFor,
  INTERLACE_FLAG,
  Introducer,
  Label,
  LOOP_SUB_BLOCK,
  MAX_SUB_BLOCK,
  MAX_UINT16,
  MS_PER_DELAY_UNIT,
  TRANSPARENCY_FLAG,
  XMP_TRAILER,
} from "../format.js";
import type { GIFMetadata } from "../metadata.js";

type Bytes = ArrayLike<number>;

const TERMINATOR = [0];
/** In the screen's packed fields: the colours came from 8 bits a band. */
const FULL_COLOR_RESOLUTION = 0x70;
export const SCREEN_SIZE_OFFSET = 6;

const uint16 = (value: number): number[] => [value & 0xff, value >> 8];
const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Cuts data into sub-blocks, without the terminator. */
export function subBlocks(data: Uint8Array): Uint8Array {
  const blocks = new Uint8Array(data.length + Math.ceil(data.length / MAX_SUB_BLOCK));
  for (let from = 0, to = 0; from < data.length; from += MAX_SUB_BLOCK, to += MAX_SUB_BLOCK + 1) {
    const block = data.subarray(from, from + MAX_SUB_BLOCK);
    blocks[to] = block.length;
    blocks.set(block, to + 1);
  }
  return blocks;
}

export function checkFits({ width, height }: Dimension): void {
  if (width <= MAX_UINT16 && height <= MAX_UINT16) return;
  throw new IIOError("UNSUPPORTED", `a picture has at most ${MAX_UINT16} pixels a side, not ${width}x${height}`);
}

export const sizeFields = ({ width, height }: Dimension): Uint8Array =>
  Uint8Array.of(...uint16(width), ...uint16(height));

/** The packed fields that announce an RGBA palette, and its table. */
function colorTable(palette: Uint8Array | undefined): [flags: number, table: Bytes] {
  if (!palette) return [0, []];
  const depth = depthFor(palette.length / 4);
  const table = new Uint8Array(3 * 2 ** depth);
  table.set(palette.filter((_, i) => i % 4 !== 3));
  return [COLOR_TABLE_FLAG | (depth - 1), table];
}

const extension = (label: number, ...body: Bytes[]) =>
  concatBytes([[Introducer.EXTENSION, label], ...body, TERMINATOR]);
const application = (id: string, ...body: Bytes[]) => extension(Label.APPLICATION, subBlocks(utf8(id)), ...body);

/** Everything up to the first frame's own blocks. */
export function fileHeader(screen: Dimension, metadata: GIFMetadata, globalPalette?: Uint8Array): Uint8Array {
  const { loopCount = 1, iccProfile, xmp } = metadata;
  const [flags, table] = colorTable(globalPalette);
  const parts = [utf8("GIF89a"), sizeFields(screen), [flags | FULL_COLOR_RESOLUTION, 0, 0], table];
  // The file counts the repeats after the first showing, with 0 for forever; so a single showing has no extension.
  const repeats = Math.min(Math.max(0, loopCount - 1), MAX_UINT16);
  if (loopCount !== 1) parts.push(application(Application.LOOP, [3, LOOP_SUB_BLOCK, ...uint16(repeats)]));
  if (iccProfile?.length) parts.push(application(Application.ICC, subBlocks(iccProfile)));
  // XML allows no NUL, and here one would end the extension.
  if (xmp) parts.push(application(Application.XMP, utf8(xmp.replaceAll("\0", "")), XMP_TRAILER));
  return concatBytes(parts);
}

/** What the blocks before a frame's pixels say. */
export interface FrameHeader extends Point, Dimension, Pick<GIFMetadata, "comments" | "delayMs"> {
  readonly disposal?: FramePlacement["disposal"];
  readonly transparentIndex: number | undefined;
  readonly interlaced: boolean;
  readonly localPalette?: Uint8Array;
}

export function frameHeader(frame: FrameHeader): Uint8Array {
  const { comments = [], delayMs, disposal, transparentIndex } = frame;
  const parts: Bytes[] = comments.map((comment) => extension(Label.COMMENT, subBlocks(utf8(comment))));
  if (delayMs !== undefined || disposal || transparentIndex !== undefined) {
    const method = disposal ? DISPOSAL_METHODS[disposal] : 0;
    const flags = (method << DISPOSAL_SHIFT) | (transparentIndex === undefined ? 0 : TRANSPARENCY_FLAG);
    const delay = Math.min(Math.round((delayMs ?? 0) / MS_PER_DELAY_UNIT), MAX_UINT16);
    parts.push(extension(Label.GRAPHIC_CONTROL, [4, flags, ...uint16(delay), transparentIndex ?? 0]));
  }
  const [flags, table] = colorTable(frame.localPalette);
  const position = [...uint16(frame.x), ...uint16(frame.y)];
  parts.push([Introducer.IMAGE], position, sizeFields(frame), [flags | (frame.interlaced ? INTERLACE_FLAG : 0)], table);
  return concatBytes(parts);
}
