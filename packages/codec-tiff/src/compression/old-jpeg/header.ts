// The header of an old-style JPEG image (TIFF 6.0 section 22) is either JPEG's own markers, or bare tables in the file.
import { concatBytes } from "@scanline/core/support";
import { numbersOf } from "@scanline/exif";
import { corrupt, unsupported } from "../../errors.js";
import { type Coding, chromaSubsamplingOf } from "../../structure/coding.js";
import type { FileContext } from "../../structure/ifd-chain.js";
import { numberAt, Photometric, Tag } from "../../tags.js";

export const Marker = {
  SOF0: 0xc0,
  SOF1: 0xc1,
  DHT: 0xc4,
  RST0: 0xd0,
  SOI: 0xd8,
  EOI: 0xd9,
  SOS: 0xda,
  DQT: 0xdb,
  DRI: 0xdd,
  APP0: 0xe0,
} as const;

/** A frame's component: its identifier, its sampling factors and its quantization table. */
type Component = readonly [id: number, sampling: number, table: number];

/** What markers have said so far. */
export interface Header {
  /** Whole DQT and DHT segments. */
  readonly tables: Uint8Array[];
  components?: Component[];
  /** The identifier and Huffman tables of each component in the scan. */
  scan?: number[] | undefined;
  /** Without a scan marker, each component uses the Huffman tables of its own number, up to this one. */
  lastTable: number;
  restartInterval?: number;
}

const BASELINE_PROCESS = 1;
/** Far more than the 12 that a scan can use. */
const MAX_TABLES = 256;
const QUANTIZATION_BYTES = 64;
const HUFFMAN_COUNTS = 16;
const AC_CLASS = 0x10;
export const NO_SUBSAMPLING = 0x11;
/** The precision, height and width come before the number of components. */
const FRAME_COMPONENTS = 5;

export const word = (value: number): number[] => [value >> 8, value & 0xff];

export const markerSegment = (marker: number, body: ArrayLike<number>): Uint8Array =>
  concatBytes([Uint8Array.of(0xff, marker, ...word(body.length + 2)), Uint8Array.from(body)]);

function addSegment(header: Header, marker: number, body: Uint8Array): void {
  if (header.tables.length > MAX_TABLES) throw corrupt("the old-style JPEG header has too many tables");
  if (marker === Marker.DQT || marker === Marker.DHT) header.tables.push(markerSegment(marker, body));
  else if (marker === Marker.DRI) header.restartInterval = (body[0]! << 8) | body[1]!;
  else if (marker === Marker.SOS) header.scan = [...body.subarray(1, 1 + 2 * body[0]!)];
  else if (marker === Marker.SOF0 || marker === Marker.SOF1) {
    const list = body.subarray(FRAME_COMPONENTS + 1);
    const count = Math.min(body[FRAME_COMPONENTS] ?? 0, Math.floor(list.length / 3));
    header.components = Array.from({ length: count }, (_, i) => [list[3 * i]!, list[3 * i + 1]!, list[3 * i + 2]!]);
  } else if (marker < Marker.APP0) throw unsupported("only baseline old-style JPEG is supported");
}

/** Adds the markers at the start of some bytes to a header, up to a scan's. Returns the bytes that follow them. */
export function readMarkers(bytes: Uint8Array, header: Header): Uint8Array {
  let at = 0;
  while (!header.scan && bytes[at] === 0xff && bytes[at + 1]) {
    const marker = bytes[at + 1]!;
    // A header that stands apart from the scan may be padded after its EOI.
    if (marker === Marker.EOI) return bytes.subarray(bytes.length);
    if (marker === 0xff) at++;
    else if (marker >= Marker.RST0 && marker <= Marker.SOI) at += 2;
    else {
      const end = at + 2 + ((bytes[at + 2]! << 8) | bytes[at + 3]!);
      if (end < at + 4 || end > bytes.length) throw corrupt("a marker of the old-style JPEG header is damaged");
      addSegment(header, marker, bytes.subarray(at + 4, end));
      at = end;
    }
  }
  return bytes.subarray(at);
}

async function readHuffmanTable({ input }: FileContext, position: number): Promise<Uint8Array> {
  const counts = await input.readFullyAt(position, HUFFMAN_COUNTS);
  return input.readFullyAt(position, HUFFMAN_COUNTS + counts.reduce((sum, count) => sum + count));
}

/** The tables that the fields point to. Each component gets the tables of its own number. */
export async function readTables(context: FileContext, { fields, type }: Coding): Promise<Uint8Array[]> {
  if ((numberAt(fields, Tag.JPEGProc) ?? BASELINE_PROCESS) !== BASELINE_PROCESS)
    throw unsupported("only baseline old-style JPEG is supported");
  const positionOf = (tag: number, component: number): number => {
    // A component without tables uses those of the one before it.
    const position = numbersOf(fields[tag]).findLast((value, i) => i <= component && value > 0);
    if (!Number.isSafeInteger(position)) throw corrupt("the old-style JPEG image has no tables");
    return position!;
  };
  const tables: Uint8Array[] = [];
  for (let i = 0; i < type.numBands; i++) {
    const quantization = await context.input.readFullyAt(positionOf(Tag.JPEGQTables, i), QUANTIZATION_BYTES);
    const dc = await readHuffmanTable(context, positionOf(Tag.JPEGDCTables, i));
    const ac = await readHuffmanTable(context, positionOf(Tag.JPEGACTables, i));
    tables.push(markerSegment(Marker.DQT, [i, ...quantization]));
    tables.push(markerSegment(Marker.DHT, [i, ...dc, AC_CLASS | i, ...ac]));
  }
  return tables;
}

/** The components of an image that has no frame marker. */
export function componentsOf({ fields, type, photometric }: Coding): Component[] {
  const { x, y } = photometric === Photometric.YCbCr ? chromaSubsamplingOf(fields) : { x: 1, y: 1 };
  return type.bitsPerSample.map((_, i) => [i, i === 0 ? (x << 4) | y : NO_SUBSAMPLING, i]);
}
