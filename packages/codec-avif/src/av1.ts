import { corrupt } from "@scanline/core/support";
import type { Bitstream, Coding, LayerSelection, Nclx, SampleLayout } from "@scanline/heif";
import { OBU_FRAME, OBU_FRAME_HEADER, OBU_SEQUENCE_HEADER, OBU_TILE_GROUP, splitUnits } from "./obu.js";
import { parseSequenceHeader } from "./sequence-header.js";

/** The `av1C` box has four bytes of fields, and then perhaps a copy of the sequence header. */
const CONFIG_FIELD_BYTES = 4;
const HIGH_BIT_DEPTH_FLAG = 0x40;
const TWELVE_BIT_FLAG = 0x20;
const MONOCHROME_FLAG = 0x10;
/** A picture has up to four layers, each of which may come with a hidden frame. More would only cost time. */
const MAX_FRAMES = 8;
/** A frame has a header and up to 64 by 64 tile groups. */
const MAX_UNITS = MAX_FRAMES * (1 + 64 * 64);

function parseConfig(config: Uint8Array): SampleLayout {
  if (config.length < CONFIG_FIELD_BYTES) throw corrupt("the av1C box is too short");
  const flags = config[2]!;
  const bitDepth = flags & HIGH_BIT_DEPTH_FLAG ? (flags & TWELVE_BIT_FLAG ? 12 : 10) : 8;
  return { bitDepth, isMonochrome: (flags & MONOCHROME_FLAG) !== 0 };
}

function findSequenceHeader(data: Uint8Array) {
  for (const unit of splitUnits(data)) if (unit.type === OBU_SEQUENCE_HEADER) return unit;
  return undefined;
}

function findColor(config: Uint8Array, start: Uint8Array): Nclx | undefined {
  const unit = findSequenceHeader(start) ?? findSequenceHeader(config.subarray(CONFIG_FIELD_BYTES));
  return unit?.isWhole ? parseSequenceHeader(unit.payload).color : undefined;
}

/** The decoder gets one sequence header and the frames, so it cannot decode any size but the one that was checked. */
function parseBitstream(config: Uint8Array, data: Uint8Array, selection: LayerSelection = {}): Bitstream {
  const header = findSequenceHeader(data) ?? findSequenceHeader(config.subarray(CONFIG_FIELD_BYTES));
  if (!header?.isWhole) throw corrupt("the AV1 data has no sequence header");
  const { width, height, topLayers } = parseSequenceHeader(header.payload);
  const topLayer = topLayers[selection.operatingPoint ?? 0];
  if (topLayer === undefined) throw corrupt("the AV1 data lacks the operating point that the image selects");
  const layer = Math.min(topLayer, selection.layer ?? topLayer);
  const units = [header.bytes];
  let numFrames = 0;
  for (const { type, spatialLayer, bytes, isWhole } of splitUnits(data)) {
    const startsFrame = type === OBU_FRAME || type === OBU_FRAME_HEADER;
    if (!(startsFrame || type === OBU_TILE_GROUP) || spatialLayer > layer) continue;
    if (!isWhole) throw corrupt("the AV1 data ends inside a frame");
    if (startsFrame) numFrames++;
    if (numFrames > MAX_FRAMES || units.length > MAX_UNITS)
      throw corrupt("the AV1 data has too many frames for a picture");
    units.push(bytes);
  }
  if (numFrames === 0) throw corrupt("the AV1 data has no frame");
  return { width, height, units };
}

/** AV1 as AVIF stores it. */
export const AV1: Coding = {
  itemType: "av01",
  configType: "av1C",
  rendersLike: "libavif",
  parseConfig,
  findColor,
  parseBitstream,
  withDecoder: async (work) => (await import("./decoder.js")).withDecoder(work),
};
