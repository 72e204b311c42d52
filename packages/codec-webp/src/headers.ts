import { type Dimension, IIOError, type ImageInputStream } from "@scanline/core";
import { viewOf } from "@scanline/core/support";
import type { Chunk, ChunkLocation } from "./riff.js";

/** What the start of a VP8X, VP8 or VP8L chunk says of the picture. */
export interface Header extends Dimension {
  readonly hasAlpha: boolean;
  /** The flags of a VP8X chunk. */
  readonly features?: number;
}

/** libwebp works on R, G, B, A bytes. */
export const RGBA_BYTES = 4;

/** The flags of a VP8X chunk (RFC 9649 section 2.7). */
export const Feature = { ICC: 0x20, ALPHA: 0x10, EXIF: 0x08, XMP: 0x04, ANIMATION: 0x02 } as const;

const VP8X = { SIZE: 10, WIDTH_OFFSET: 4, HEIGHT_OFFSET: 7 };
// RFC 6386 section 9.1: a frame tag, a start code, and the sizes with two bits of scale each.
const VP8 = { SIZE: 10, START_CODE_OFFSET: 3, START_CODE: 0x2a019d, WIDTH_OFFSET: 6, HEIGHT_OFFSET: 8 };
// RFC 9649 section 3.4: a signature byte, the sizes less one, and a bit for alpha.
const VP8L = { SIZE: 5, SIGNATURE: 0x2f };
const SIZE_BITS = 14;

/** The largest width or height that libwebp writes. */
export const MAX_SIZE = 2 ** SIZE_BITS - 1;

export const toUint24 = (value: number): number[] => [value & 0xff, (value >> 8) & 0xff, value >> 16];
export const getUint24 = (view: DataView, at: number): number =>
  view.getUint16(at, true) | (view.getUint8(at + 2) << 16);

function parseVP8X(view: DataView): Header {
  const features = view.getUint8(0);
  return {
    width: getUint24(view, VP8X.WIDTH_OFFSET) + 1,
    height: getUint24(view, VP8X.HEIGHT_OFFSET) + 1,
    hasAlpha: (features & Feature.ALPHA) !== 0,
    features,
  };
}

function parseVP8(view: DataView): Header | null {
  if (getUint24(view, VP8.START_CODE_OFFSET) !== VP8.START_CODE) return null;
  return {
    width: view.getUint16(VP8.WIDTH_OFFSET, true) & MAX_SIZE,
    height: view.getUint16(VP8.HEIGHT_OFFSET, true) & MAX_SIZE,
    hasAlpha: false,
  };
}

function parseVP8L(view: DataView): Header | null {
  if (view.getUint8(0) !== VP8L.SIGNATURE) return null;
  const bits = view.getUint32(1, true);
  return {
    width: (bits & MAX_SIZE) + 1,
    height: ((bits >>> SIZE_BITS) & MAX_SIZE) + 1,
    hasAlpha: ((bits >>> (2 * SIZE_BITS)) & 1) === 1,
  };
}

const PARSERS = new Map<string, { size: number; parse(view: DataView): Header | null }>([
  ["VP8X", { size: VP8X.SIZE, parse: parseVP8X }],
  ["VP8 ", { size: VP8.SIZE, parse: parseVP8 }],
  ["VP8L", { size: VP8L.SIZE, parse: parseVP8L }],
]);

export async function readHeader(input: ImageInputStream, { fourCC, offset, size }: ChunkLocation): Promise<Header> {
  const parser = PARSERS.get(fourCC);
  if (!parser) throw new IIOError("CORRUPT", "the first chunk is not VP8, VP8L or VP8X", { offset });
  const header = size >= parser.size && parser.parse(viewOf(await input.readFullyAt(offset, parser.size)));
  if (!header || header.width * header.height === 0)
    throw new IIOError("CORRUPT", `the ${fourCC.trim()} header is damaged`, { offset });
  return header;
}

/** The chunk that opens a file with alpha, metadata or frames. */
export function createVP8X({ width, height }: Dimension, features: number): Chunk {
  return { fourCC: "VP8X", parts: [Uint8Array.of(features, 0, 0, 0, ...toUint24(width - 1), ...toUint24(height - 1))] };
}
