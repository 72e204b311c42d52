import { type Dimension, IIOError, type ReadContext, type Rectangle } from "@scanline/core";
import type { ByteCursor } from "@scanline/core/support";
import { COLOR_TABLE_FLAG, INTERLACE_FLAG, Introducer, TABLE_SIZE_MASK } from "../format.js";
import { Extensions } from "./extensions.js";
import { uint16At } from "./sub-blocks.js";

/** Sections 17 to 19. */
export interface LogicalScreen extends Dimension {
  readonly version: "87a" | "89a";
  /** R, G, B for each index. */
  readonly colorTable: Uint8Array | undefined;
  readonly backgroundColorIndex: number;
  readonly pixelAspectRatio: number | undefined;
}

/** Sections 20 to 22. */
export interface ImageDescriptor extends Rectangle {
  readonly interlaced: boolean;
  readonly colorTable: Uint8Array | undefined;
  readonly minCodeSize: number;
  /** The first sub-block of the pixels. */
  readonly dataOffset: number;
}

/** Extensions, and the image that they lead to. */
export interface Segment {
  readonly start: number;
  readonly extensions: Extensions;
  /** Null at the end of the file. */
  readonly image: ImageDescriptor | null;
  /** Where reading stopped. */
  readonly end: number;
}

const SCREEN_SIZE = 13;
const DESCRIPTOR_SIZE = 9;

async function readColorTable(cursor: ByteCursor, flags: number): Promise<Uint8Array | undefined> {
  if (!(flags & COLOR_TABLE_FLAG)) return undefined;
  return (await cursor.take(3 * (2 << (flags & TABLE_SIZE_MASK)), "a colour table")).slice();
}

export async function readLogicalScreen(cursor: ByteCursor): Promise<LogicalScreen> {
  const bytes = await cursor.take(SCREEN_SIZE, "the header");
  const signature = String.fromCharCode(...bytes.subarray(0, 6));
  if (signature !== "GIF87a" && signature !== "GIF89a") {
    throw new IIOError("CORRUPT", 'the file does not start with "GIF87a" or "GIF89a"', { offset: 0 });
  }
  const [flags = 0, backgroundColorIndex = 0, aspect = 0] = bytes.subarray(10);
  return {
    version: signature === "GIF87a" ? "87a" : "89a",
    width: uint16At(bytes, 6),
    height: uint16At(bytes, 8),
    backgroundColorIndex,
    pixelAspectRatio: aspect === 0 ? undefined : (aspect + 15) / 64,
    colorTable: await readColorTable(cursor, flags),
  };
}

async function readImageDescriptor(cursor: ByteCursor): Promise<ImageDescriptor> {
  const bytes = await cursor.take(DESCRIPTOR_SIZE, "an image descriptor");
  const flags = bytes[8]!;
  const colorTable = await readColorTable(cursor, flags);
  const [minCodeSize = 0] = await cursor.take(1, "the pixel data");
  return {
    x: uint16At(bytes, 0),
    y: uint16At(bytes, 2),
    width: uint16At(bytes, 4),
    height: uint16At(bytes, 6),
    interlaced: (flags & INTERLACE_FLAG) !== 0,
    colorTable,
    minCodeSize,
    dataOffset: cursor.position,
  };
}

/** Reads up to the next image's pixels, or past the trailer. */
export async function readSegment(
  cursor: ByteCursor,
  context: ReadContext,
  extensions = new Extensions(),
): Promise<Segment> {
  const start = cursor.position;
  for (;;) {
    const offset = cursor.position;
    const bytes = await cursor.peek(1);
    const [introducer] = bytes;
    if (introducer === undefined) throw new IIOError("EOF", "the file ends without its trailer", { offset });
    cursor.position++;
    if (introducer === Introducer.EXTENSION) {
      await extensions.read(cursor, context);
    } else if (introducer === Introducer.IMAGE || introducer === Introducer.TRAILER) {
      const image = introducer === Introducer.IMAGE ? await readImageDescriptor(cursor) : null;
      return { start, extensions, image, end: cursor.position };
    } else if (introducer === 0) {
      // Some encoders end a chain of sub-blocks twice.
      context.warn("stray-bytes", "zeros between two blocks were skipped");
      const numZeros = bytes.findIndex((byte) => byte !== 0);
      cursor.position = offset + (numZeros < 0 ? bytes.length : numZeros);
    } else {
      throw new IIOError("CORRUPT", `no block starts with 0x${introducer.toString(16)}`, { offset });
    }
  }
}
