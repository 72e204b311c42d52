import { IIOError } from "@scanline/core";
import { corrupt } from "@scanline/core/support";
import type { Bitstream, Coding, Nclx, SampleLayout } from "@scanline/heif";
import { withDecoder } from "./decoder.js";
import * as nal from "./nal.js";
import { colorOf, sizeOf } from "./sps.js";

/** Offsets in the `hvcC` box: ISO/IEC 14496-15 section 8.3.3.1. */
const CONFIG = { chromaFormat: 16, lumaDepth: 17, lengthSize: 21, numArrays: 22, arrays: 23 };
const CONFIG_LENGTH_SIZE = 2;
/** HEVC's highest level allows 600 slices and fewer than 100 parameter sets. */
const MAX_UNITS = 1024;

function parseConfig(config: Uint8Array): SampleLayout {
  if (config.length < CONFIG.arrays) throw corrupt("the hvcC box is too short");
  return { bitDepth: 8 + (config[CONFIG.lumaDepth]! & 7), isMonochrome: (config[CONFIG.chromaFormat]! & 3) === 0 };
}

/** Each array has a byte for its type and two for its count. */
function* configUnits(config: Uint8Array): Generator<Uint8Array> {
  for (let array = 0, at = CONFIG.arrays; array < config[CONFIG.numArrays]! && at + 3 <= config.length; array++) {
    const count = config[at + 1]! * 256 + config[at + 2]!;
    at += 3;
    for (let i = 0; i < count; i++) {
      const unit = nal.unitAt(config, at, CONFIG_LENGTH_SIZE);
      yield unit;
      at += CONFIG_LENGTH_SIZE + unit.length;
    }
  }
}

const isSPS = (unit: Uint8Array): boolean => nal.typeOf(unit) === nal.NAL_SPS && nal.isInBaseLayer(unit);

function findColor(config: Uint8Array): Nclx | undefined {
  for (const unit of configUnits(config)) if (isSPS(unit)) return colorOf(unit);
  return undefined;
}

/** The parameter sets and the slices of the first picture's base layer. The decoder sees nothing else. */
function* pictureUnits(config: Uint8Array, data: Uint8Array): Generator<Uint8Array> {
  let hasSlice = false;
  for (const units of [configUnits(config), nal.splitUnits(data, (config[CONFIG.lengthSize]! & 3) + 1)]) {
    for (const unit of units) {
      if (unit.length <= nal.NAL_HEADER_BYTES || !nal.isInBaseLayer(unit) || nal.typeOf(unit) > nal.NAL_PPS) continue;
      if (hasSlice && (!nal.isSlice(unit) || nal.startsPicture(unit))) return;
      hasSlice ||= nal.isSlice(unit);
      yield unit;
    }
  }
}

function parseBitstream(config: Uint8Array, data: Uint8Array): Bitstream {
  const units: Uint8Array[] = [];
  for (const unit of pictureUnits(config, data)) {
    if (units.push(unit) > MAX_UNITS) throw corrupt("the HEVC data has too many slices for a picture");
  }
  const [sizes, slices] = [units.filter(isSPS).map(sizeOf), units.filter(nal.isSlice)];
  if (sizes.length === 0) throw corrupt("the HEVC data has no sequence parameter set");
  if (!slices[0] || !nal.startsPicture(slices[0])) throw corrupt("the HEVC data has no picture");
  if (!slices.every(nal.isRandomAccess)) throw new IIOError("UNSUPPORTED", "the picture is predicted from another one");
  const [width, height] = [
    Math.max(...sizes.map(({ width }) => width)),
    Math.max(...sizes.map(({ height }) => height)),
  ];
  return { width, height, units };
}

/** HEVC as HEIC stores it. */
export const HEVC: Coding = {
  itemType: "hvc1",
  configType: "hvcC",
  rendersLike: "libheif",
  parseConfig,
  findColor,
  parseBitstream,
  withDecoder,
};
