import type { Dimension, FramePlacement, ImageInputStream } from "@scanline/core";
import { corrupt, viewOf } from "@scanline/core/support";
import { getUint24, toUint24 } from "./headers.js";
import { type Chunk, type ChunkLocation, joinChunks } from "./riff.js";

// The ANIM and ANMF chunks, as in RFC 9649 section 2.7.1.1.

const ANIM = { SIZE: 6, LOOP_COUNT_OFFSET: 4 };
const ANMF = { X_OFFSET: 0, Y_OFFSET: 3, DURATION_OFFSET: 12, FLAGS_OFFSET: 15 };
const FrameFlag = { DO_NOT_BLEND: 0x02, DISPOSE: 0x01 };

/** The bytes of an ANMF chunk before the chunks inside it. */
export const FRAME_HEADER_SIZE = 16;
/** A frame's position is stored in units of this many pixels. */
export const POSITION_UNIT = 2;
export const MAX_DELAY_MS = 2 ** 24 - 1;
export const MAX_LOOP_COUNT = 2 ** 16 - 1;

export interface AnimationParameters {
  /** Red, green, blue and alpha. */
  readonly backgroundColor: readonly number[];
  readonly loopCount: number;
}

export interface FrameHeader {
  readonly placement: FramePlacement;
  readonly delayMs: number;
}

async function readStart(input: ImageInputStream, { fourCC, offset, size }: ChunkLocation, length: number) {
  if (size < length) throw corrupt(`the ${fourCC} chunk is too short`, offset);
  return viewOf(await input.readFullyAt(offset, length));
}

export async function readANIM(input: ImageInputStream, chunk: ChunkLocation): Promise<AnimationParameters> {
  const view = await readStart(input, chunk, ANIM.SIZE);
  return {
    // The file has blue first.
    backgroundColor: [2, 1, 0, 3].map((at) => view.getUint8(at)),
    loopCount: view.getUint16(ANIM.LOOP_COUNT_OFFSET, true),
  };
}

export function createANIM({ backgroundColor, loopCount }: AnimationParameters): Chunk {
  const [red = 0, green = 0, blue = 0, alpha = 0] = backgroundColor;
  return { fourCC: "ANIM", parts: [Uint8Array.of(blue, green, red, alpha, loopCount & 0xff, loopCount >> 8)] };
}

/** The frame's size is left out: as in libwebp, that of its bitstream counts. */
export async function readANMF(input: ImageInputStream, chunk: ChunkLocation): Promise<FrameHeader> {
  const view = await readStart(input, chunk, FRAME_HEADER_SIZE);
  const flags = view.getUint8(ANMF.FLAGS_OFFSET);
  return {
    placement: {
      x: getUint24(view, ANMF.X_OFFSET) * POSITION_UNIT,
      y: getUint24(view, ANMF.Y_OFFSET) * POSITION_UNIT,
      disposal: flags & FrameFlag.DISPOSE ? "background" : "none",
      blend: flags & FrameFlag.DO_NOT_BLEND ? "source" : "over",
    },
    delayMs: getUint24(view, ANMF.DURATION_OFFSET),
  };
}

/** Whether an ANMF chunk can express a placement. */
export const canStore = ({ x, y, disposal }: FramePlacement): boolean =>
  x % POSITION_UNIT === 0 && y % POSITION_UNIT === 0 && disposal !== "previous";

export function createANMF({ placement, delayMs }: FrameHeader, { width, height }: Dimension, chunks: Chunk[]): Chunk {
  const { x, y, disposal, blend } = placement;
  const fields = [x / POSITION_UNIT, y / POSITION_UNIT, width - 1, height - 1, delayMs].flatMap(toUint24);
  const flags = (blend === "source" ? FrameFlag.DO_NOT_BLEND : 0) | (disposal === "background" ? FrameFlag.DISPOSE : 0);
  return { fourCC: "ANMF", parts: [Uint8Array.of(...fields, flags), joinChunks(chunks)] };
}
