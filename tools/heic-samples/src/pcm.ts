import type { Dimension } from "@scanline/core";
import type { CodedPicture, Nclx } from "@scanline/heif";
import { NalWriter } from "./nal-writer.js";

// HEVC lets a block hold its samples as they are (PCM), so a valid picture needs almost no entropy coding.

export interface PcmPicture extends Dimension {
  /** `chroma_format_idc`: 0 for monochrome, and then 4:2:0, 4:2:2 and 4:4:4. */
  readonly chromaFormat: number;
  readonly bitDepth: number;
  /** Lets the deblocking filter smooth the edges of the blocks, so that the picture is no longer exact. */
  readonly isDeblocked?: boolean | undefined;
  /** Written to the bitstream's usability information. */
  readonly color?: Nclx | undefined;
  /** A sample of plane 0, 1 or 2, at that plane's own coordinates. */
  sample(plane: number, x: number, y: number): number;
}

export const BLOCK_SIZE = 16;
const [NAL_IDR, NAL_VPS, NAL_SPS, NAL_PPS] = [19, 32, 33, 34];
const RANGE_EXTENSIONS_PROFILE = 4;
const LEVEL_6 = 180;
/** A high quantizer makes the deblocking filter strong. */
const SLICE_QP = 40;

const FULL_RANGE = 510;
/** The least likely symbol's share of the largest ranges, from the state in which `part_mode` starts at that quantizer. */
const LPS_RANGES = [
  150, 142, 135, 128, 122, 116, 110, 104, 99, 94, 89, 85, 80, 76, 72, 69, 65, 62, 59, 56, 53, 50, 48, 45, 43, 41, 39,
  37, 35, 33, 31, 30, 28, 27, 25, 24, 23, 22, 21, 20, 19, 18, 17, 16, 15, 14, 14, 13, 12, 12, 11, 11, 10, 9,
];

function withProfile(unit: NalWriter): NalWriter {
  unit.bits(8, RANGE_EXTENSIONS_PROFILE).bits(32, 1 << (31 - RANGE_EXTENSIONS_PROFILE));
  return unit.bits(24, 0).bits(24, 0).bits(8, LEVEL_6);
}

const videoParameters = (): NalWriter =>
  withProfile(new NalWriter(NAL_VPS).flags("0000 11 000000 000 1").bits(16, 0xffff))
    .flags("1")
    .numbers(0, 0, 0)
    .flags("000000 1 00")
    .stop();

function sequenceParameters({ width, height, chromaFormat, bitDepth, isDeblocked, color }: PcmPicture): NalWriter {
  const sps = withProfile(new NalWriter(NAL_SPS).flags("0000 000 1")).numbers(0, chromaFormat);
  if (chromaFormat === 3) sps.flags("0");
  sps.numbers(width, height).flags("0");
  sps.numbers(bitDepth - 8, bitDepth - 8, 0).flags("1");
  // One picture in the buffer; coding blocks of 16 only; transforms of 4 to 16.
  sps.numbers(0, 0, 0).numbers(1, 0, 0, 2, 0, 0);
  sps.flags("000 1").bits(4, bitDepth - 1);
  sps.bits(4, bitDepth - 1).numbers(1, 0);
  sps.bits(1, isDeblocked ? 0 : 1).numbers(0);
  sps.flags("000").bits(1, color ? 1 : 0);
  if (color) {
    sps.flags("00 1 101").bits(1, Number(color.isFullRange));
    sps.flags("1").bits(8, color.primaries).bits(8, color.transfer).bits(8, color.matrix).flags("0000000");
  }
  return sps.flags("0").stop();
}

const pictureParameters = (): NalWriter =>
  new NalWriter(NAL_PPS)
    .numbers(0, 0)
    .flags("00 000 00")
    .numbers(0, 0, 2 * (SLICE_QP - 26) - 1)
    .flags("000")
    .numbers(0, 0)
    .flags("0000000000")
    .numbers(0)
    .flags("00")
    .stop();

function writeSamples(slice: NalWriter, { chromaFormat, bitDepth, sample }: PcmPicture, left: number, top: number) {
  for (let plane = 0; plane < (chromaFormat === 0 ? 1 : 3); plane++) {
    const [shiftX, shiftY] = [Number(plane > 0 && chromaFormat < 3), Number(plane > 0 && chromaFormat === 1)];
    for (let y = top >> shiftY; y < (top + BLOCK_SIZE) >> shiftY; y++) {
      for (let x = left >> shiftX; x < (left + BLOCK_SIZE) >> shiftX; x++) slice.bits(bitDepth, sample(plane, x, y));
    }
  }
}

/**
 * The arithmetic coder restarts after each block's samples, and codes only three likely flags before the next: not the
 * slice's end, not split, and PCM. Each takes a little from the range, and what is left is the coder's nine bits.
 */
function sliceOf(picture: PcmPicture): NalWriter {
  const slice = new NalWriter(NAL_IDR).flags("10").numbers(0, 2, 0).stop();
  for (let y = 0, index = 0; y < picture.height; y += BLOCK_SIZE) {
    for (let x = 0; x < picture.width; x += BLOCK_SIZE, index++) {
      const range = FULL_RANGE - (index > 0 ? 2 : 0) - LPS_RANGES[Math.min(index, LPS_RANGES.length - 1)]!;
      writeSamples(slice.bits(9, (range - 2) | 1).align(), picture, x, y);
    }
  }
  return slice.bits(9, (FULL_RANGE - 2) | 1).align();
}

const withLength = (size: number, unit: number[]): number[] => [
  ...Array.from({ length: size }, (_, i) => (unit.length >>> (8 * (size - 1 - i))) & 0xff),
  ...unit,
];

/** Codes a picture whose sides are multiples of {@link BLOCK_SIZE}. */
export function encodePicture(picture: PcmPicture): CodedPicture {
  const { chromaFormat, bitDepth } = picture;
  const sets = [videoParameters(), sequenceParameters(picture), pictureParameters()];
  const arrays = sets.flatMap((set, i) => [0x80 | (NAL_VPS + i), 0, 1, ...withLength(2, set.toBytes())]);
  const profile = [1, RANGE_EXTENSIONS_PROFILE, 8, ...new Array(9).fill(0), LEVEL_6, 0xf0, 0, 0xfc];
  const format = [0xfc | chromaFormat, 0xf8 | (bitDepth - 8), 0xf8 | (bitDepth - 8), 0, 0, 0x0f];
  return {
    config: Uint8Array.from([...profile, ...format, sets.length, ...arrays]),
    data: Uint8Array.from(withLength(4, sliceOf(picture).toBytes())),
  };
}
