import type { Dimension } from "@scanline/core";
import { corrupt } from "@scanline/core/support";
import { BitReader, type Nclx } from "@scanline/heif";
import { payloadOf } from "./nal.js";

// The sequence parameter set of ITU-T H.265 section 7.3.2.2. The comments name the fields that are passed over.

const PROFILE_BITS = 88;
const LEVEL_BITS = 8;
const MAX_SUB_LAYERS = 8;
const CHROMA_444 = 3;
const MAX_SHORT_TERM_SETS = 64;
const EXTENDED_ASPECT_RATIO = 255;

function skipNumbers(bits: BitReader, count: number): void {
  for (let i = 0; i < count; i++) bits.golomb();
}

/** Section 7.3.3. */
function skipProfileTierLevel(bits: BitReader, numSubLayers: number): void {
  bits.skip(PROFILE_BITS + LEVEL_BITS);
  if (numSubLayers === 1) return;
  let length = 0;
  for (let i = 1; i < numSubLayers; i++) length += bits.bits(1) * PROFILE_BITS + bits.bits(1) * LEVEL_BITS;
  bits.skip(2 * (MAX_SUB_LAYERS + 1 - numSubLayers) + length);
}

function parseStart(unit: Uint8Array) {
  const bits = new BitReader(payloadOf(unit), "the HEVC sequence parameter set");
  bits.skip(4); // sps_video_parameter_set_id
  const numSubLayers = bits.bits(3) + 1;
  bits.skip(1); // sps_temporal_id_nesting_flag
  skipProfileTierLevel(bits, numSubLayers);
  bits.golomb(); // sps_seq_parameter_set_id
  if (bits.golomb() === CHROMA_444) bits.skip(1); // separate_colour_plane_flag
  return { bits, numSubLayers, size: { width: bits.golomb(), height: bits.golomb() } };
}

/** The size of the coded picture, before its conformance window crops it. */
export const sizeOf = (sps: Uint8Array): Dimension => parseStart(sps).size;

/** Section 7.3.4. */
function skipScalingLists(bits: BitReader): void {
  for (const [sizeId, numMatrices] of [6, 6, 6, 2].entries()) {
    const numCoefficients = (sizeId === 0 ? 16 : 64) + (sizeId > 1 ? 1 : 0);
    for (let i = 0; i < numMatrices; i++) skipNumbers(bits, bits.flag() ? numCoefficients : 1);
  }
}

/** Section 7.3.7. A set that is predicted from the one before has flags for each of that one's pictures, and one more. */
function skipShortTermSets(bits: BitReader): void {
  const numSets = bits.golomb();
  if (numSets > MAX_SHORT_TERM_SETS) throw corrupt("the HEVC sequence has too many reference picture sets");
  for (let set = 0, numPictures = 0; set < numSets; set++) {
    if (set > 0 && bits.flag()) {
      bits.skip(1); // delta_rps_sign
      bits.golomb(); // abs_delta_rps_minus1
      let numKept = 0;
      for (let i = 0; i <= numPictures; i++) if (bits.flag() || bits.flag()) numKept++;
      numPictures = numKept;
      continue;
    }
    numPictures = bits.golomb() + bits.golomb();
    for (let i = 0; i < numPictures; i++) {
      bits.golomb(); // delta_poc_minus1
      bits.skip(1); // used_by_curr_pic_flag
    }
  }
}

/** Annex E.2.1. */
function parseUsabilityInfo(bits: BitReader): Nclx | undefined {
  if (bits.flag() && bits.bits(8) === EXTENDED_ASPECT_RATIO) bits.skip(32);
  if (bits.flag()) bits.skip(1); // overscan_appropriate_flag
  if (!bits.flag()) return undefined;
  bits.skip(3); // video_format
  const isFullRange = bits.flag();
  return bits.flag()
    ? { primaries: bits.bits(8), transfer: bits.bits(8), matrix: bits.bits(8), isFullRange }
    : undefined;
}

/** The colour description, which comes near the end. */
export function colorOf(sps: Uint8Array): Nclx | undefined {
  const { bits, numSubLayers } = parseStart(sps);
  if (bits.flag()) skipNumbers(bits, 4); // the conformance window
  skipNumbers(bits, 2); // the bit depths
  const orderCountBits = bits.golomb() + 4;
  skipNumbers(bits, 3 * (bits.flag() ? numSubLayers : 1)); // the sub-layer ordering
  skipNumbers(bits, 6); // the sizes of coding and transform blocks
  if (bits.flag() && bits.flag()) skipScalingLists(bits);
  bits.skip(2); // amp_enabled_flag, sample_adaptive_offset_enabled_flag
  if (bits.flag()) {
    bits.skip(8); // the PCM bit depths
    skipNumbers(bits, 2); // the PCM block sizes
    bits.skip(1); // pcm_loop_filter_disabled_flag
  }
  skipShortTermSets(bits);
  if (bits.flag()) bits.skip(bits.golomb() * (orderCountBits + 1)); // the long-term reference pictures
  bits.skip(2); // sps_temporal_mvp_enabled_flag, strong_intra_smoothing_enabled_flag
  return bits.flag() ? parseUsabilityInfo(bits) : undefined;
}
