import { type Dimension, type ImageInputStream, ImageTypeSpecifier } from "@scanline/core";
import { corrupt } from "@scanline/core/support";
import { MAX_UINT, SIGNATURE, verifiedData } from "../chunk.js";
import { ALPHA_USED, BIT_DEPTHS, COLOR_USED, INDEXED, numSamples, type PixelFormat } from "../pixel-format.js";
import { decodeIntegers, decodeRecord, IHDR } from "../records.js";
import type { ChunkSource } from "./chunk-source.js";
import { endsEarly, wrongCrc } from "./faults.js";

const IHDR_BYTES = 13;
const CGBI_BYTES = 4;
const OPAQUE = 255;

export interface Header extends Dimension, PixelFormat {
  /** Apple's variant, from iOS bundles: no zlib header or checksum, blue before red, and premultiplied alpha. */
  readonly isCgBI: boolean;
  /** Where the next chunk starts. */
  readonly end: number;
}

export async function readHeader(source: ChunkSource, input: ImageInputStream): Promise<Header> {
  const signature = await source.read(input, 0, SIGNATURE.length);
  if (signature.length < SIGNATURE.length) throw endsEarly("inside its signature", 0);
  if (SIGNATURE.some((byte, i) => byte !== signature[i])) throw corrupt("the signature is not PNG's", 0);
  let head = await source.readHead(input, SIGNATURE.length);
  const isCgBI = head.type === "CgBI" && head.length === CGBI_BYTES;
  if (isCgBI) head = await source.readHead(input, head.end);
  const { type, length, offset, end } = head;
  if (type !== "IHDR" || length !== IHDR_BYTES) throw corrupt("the file does not start with an IHDR chunk", offset);
  const data = verifiedData(await source.readChunk(input, head));
  if (!data) throw wrongCrc(type, offset);
  const { width, height, bitDepth, colorType, compression, filter, interlace } = decodeRecord(IHDR, data)!;
  if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_UINT) {
    throw corrupt(`the image's size is ${width}x${height}`, offset);
  }
  if (!BIT_DEPTHS[colorType]?.includes(bitDepth)) {
    throw corrupt(`there is no colour type ${colorType} of bit depth ${bitDepth}`, offset);
  }
  if (compression !== 0 || filter !== 0 || interlace > 1) {
    throw corrupt("the compression, filter or interlace method is unknown", offset);
  }
  return { width, height, bitDepth, colorType, interlace, isCgBI, end };
}

function paletteOf({ bitDepth }: Header, PLTE: Uint8Array, tRNS: Uint8Array | undefined): Uint8Array {
  const palette = new Uint8Array(Math.min(PLTE.length / 3, 2 ** bitDepth) * 4);
  for (let entry = 0; entry * 4 < palette.length; entry++) {
    for (let band = 0; band < 3; band++) palette[entry * 4 + band] = PLTE[entry * 3 + band]!;
    palette[entry * 4 + 3] = tRNS?.[entry] ?? OPAQUE;
  }
  return palette;
}

/** Whether a tRNS chunk of this length can go with the colour type. */
export const fitsTransparency = (header: Header, length: number): boolean =>
  header.colorType === INDEXED || (!(header.colorType & ALPHA_USED) && length === 2 * numSamples(header));

export function typeOf(header: Header, PLTE: Uint8Array | undefined, tRNS: Uint8Array | undefined): ImageTypeSpecifier {
  const { colorType, bitDepth: bitsPerSample } = header;
  if (colorType === INDEXED) {
    if (!PLTE) throw corrupt("the image has no palette");
    return new ImageTypeSpecifier({ colorSpace: "palette", bitsPerSample, palette: paletteOf(header, PLTE, tRNS) });
  }
  // Section 11.3.1.1: only the low bits of a key count.
  const colorKey = tRNS && decodeIntegers(tRNS, Array(tRNS.length / 2).fill(2)).map((key) => key % 2 ** bitsPerSample);
  const alpha = colorType & ALPHA_USED ? (header.isCgBI ? "premultiplied" : "straight") : "none";
  return new ImageTypeSpecifier({
    colorSpace: colorType & COLOR_USED ? "rgb" : "gray",
    alpha,
    bitsPerSample,
    colorKey,
  });
}
