import type { Dimension } from "@scanline/core";
import { BitReader, type Nclx } from "@scanline/heif";

// The sequence header of the AV1 specification, section 5.5. The comments name the fields that are passed over.

/** The largest frame that a sequence may have, and its colour description. */
export interface SequenceHeader extends Dimension {
  readonly color: Nclx;
  /** For each operating point, its highest spatial layer. */
  readonly topLayers: readonly number[];
}

const LAST_LAYER = 3;
const UNSPECIFIED = 2;
const HIGH_PROFILE = 1;
const PROFESSIONAL_PROFILE = 2;
const FIRST_LEVEL_WITH_TIERS = 8;

/** Gives the length of the buffer delay fields, or 0 when there is no decoder model. */
function skipTimingInfo(bits: BitReader): number {
  bits.skip(64); // num_units_in_display_tick, time_scale
  if (bits.flag()) bits.golomb(); // num_ticks_per_picture_minus_1
  if (!bits.flag()) return 0;
  const delayLength = bits.bits(5) + 1;
  bits.skip(42); // num_units_in_decoding_tick and two more lengths
  return delayLength;
}

function parseOperatingPoints(bits: BitReader): number[] {
  const topLayers: number[] = [];
  const delayLength = bits.flag() ? skipTimingInfo(bits) : 0;
  const hasDisplayDelay = bits.flag();
  for (let count = bits.bits(5) + 1; count > 0; count--) {
    // A mask of the spatial layers, of which none means all, and then one of the temporal layers.
    const mask = bits.bits(4);
    topLayers.push(mask === 0 ? LAST_LAYER : 31 - Math.clz32(mask));
    bits.skip(8);
    if (bits.bits(5) >= FIRST_LEVEL_WITH_TIERS) bits.skip(1); // seq_tier
    if (delayLength > 0 && bits.flag()) bits.skip(2 * delayLength + 1); // operating_parameters_info
    if (hasDisplayDelay && bits.flag()) bits.skip(4); // initial_display_delay_minus_1
  }
  return topLayers;
}

function skipInterFrameTools(bits: BitReader): void {
  bits.skip(4); // enable_interintra_compound to enable_dual_filter
  const hasOrderHint = bits.flag();
  if (hasOrderHint) bits.skip(2); // enable_jnt_comp, enable_ref_frame_mvs
  const mayUseScreenTools = bits.flag() || bits.flag();
  if (mayUseScreenTools && !bits.flag()) bits.skip(1); // seq_force_integer_mv
  if (hasOrderHint) bits.skip(3); // order_hint_bits_minus_1
}

function parseColorConfig(bits: BitReader, profile: number): Nclx {
  if (bits.flag() && profile === PROFESSIONAL_PROFILE) bits.skip(1); // twelve_bit
  const isMonochrome = profile !== HIGH_PROFILE && bits.flag();
  const isDescribed = bits.flag();
  const codePoint = () => (isDescribed ? bits.bits(8) : UNSPECIFIED);
  const [primaries, transfer, matrix] = [codePoint(), codePoint(), codePoint()];
  // sRGB stored as G, B and R is always full range, and has no flag for it.
  const isPlainSRGB = !isMonochrome && primaries === 1 && transfer === 13 && matrix === 0;
  return { primaries, transfer, matrix, isFullRange: isPlainSRGB || bits.flag() };
}

export function parseSequenceHeader(payload: Uint8Array): SequenceHeader {
  const bits = new BitReader(payload, "the AV1 sequence header");
  const profile = bits.bits(3);
  bits.skip(1); // still_picture
  const isReduced = bits.flag();
  if (isReduced) bits.skip(5); // seq_level_idx
  const topLayers = isReduced ? [LAST_LAYER] : parseOperatingPoints(bits);
  const [widthLength, heightLength] = [bits.bits(4) + 1, bits.bits(4) + 1];
  const [width, height] = [bits.bits(widthLength) + 1, bits.bits(heightLength) + 1];
  if (!isReduced && bits.flag()) bits.skip(7); // the lengths of frame IDs
  bits.skip(3); // use_128x128_superblock, enable_filter_intra, enable_intra_edge_filter
  if (!isReduced) skipInterFrameTools(bits);
  bits.skip(3); // enable_superres, enable_cdef, enable_restoration
  return { width, height, topLayers, color: parseColorConfig(bits, profile) };
}
