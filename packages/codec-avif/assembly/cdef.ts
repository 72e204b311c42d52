// The CDEF filter of the AV1 specification, section 7.15.2, on eight 16-bit samples at a time.

/** Bytes from one row of libaom's input block to the next. */
const ROW_BYTES = 2 * 144;
/** libaom marks a sample outside the frame with the next higher bit. It is so far off that it adds nothing to a sum. */
const SAMPLE_MASK: i16 = 0x3fff;

/** Cdef_Directions: for each direction, from the lowest digit on, 2 more than the step to the near and the far tap. */
const NEAR_Y: u32 = 0x33332221;
const NEAR_X: u32 = 0x22233333;
const FAR_Y: u32 = 0x44443210;
const FAR_X: u32 = 0x12344444;

function tapOffset(direction: i32, ySteps: u32, xSteps: u32): isize {
  const shift = 4 * (direction & 7);
  return (i32((ySteps >> shift) & 0xf) - 2) * ROW_BYTES + (i32((xSteps >> shift) & 0xf) - 2) * 2;
}

/** A row of eight samples, or two rows of four. */
function fetch(at: usize, isNarrow: bool): v128 {
  if (isNarrow) return v128.load64_lane(at + ROW_BYTES, v128.load64_zero(at), 1);
  return v128.load(at);
}

function constrain(tap: v128, centre: v128, threshold: v128, shift: i32): v128 {
  const difference = i16x8.sub(tap, centre);
  const bound = i16x8.sub_sat_u(threshold, i16x8.shr_u(i16x8.abs(difference), shift));
  return i16x8.max_s(i16x8.min_s(difference, bound), i16x8.neg(bound));
}

function constrainPair(a: v128, b: v128, centre: v128, threshold: v128, shift: i32): v128 {
  return i16x8.add(constrain(a, centre, threshold, shift), constrain(b, centre, threshold, shift));
}

function least(a: v128, b: v128, c: v128, d: v128): v128 {
  return i16x8.min_s(i16x8.min_s(a, b), i16x8.min_s(c, d));
}

function greatest(a: v128, b: v128, c: v128, d: v128, mask: v128): v128 {
  return i16x8.max_s(
    i16x8.max_s(v128.and(a, mask), v128.and(b, mask)),
    i16x8.max_s(v128.and(c, mask), v128.and(d, mask)),
  );
}

function dampingShift(damping: i32, strength: i32): i32 {
  return max(0, damping - (31 - clz(strength | 1)));
}

function put(samples: v128, target8: usize, target16: usize, index: i32, stride: i32, isNarrow: bool): void {
  const bytes = i8x16.narrow_i16x8_u(samples, samples);
  if (target8 && isNarrow) {
    v128.store32_lane(target8 + index, bytes, 0);
    v128.store32_lane(target8 + index + stride, bytes, 1);
  } else if (target8) {
    v128.store64_lane(target8 + index, bytes, 0);
  } else {
    v128.store64_lane(target16 + 2 * index, samples, 0);
    v128.store64_lane(target16 + 2 * (index + (isNarrow ? stride : 4)), samples, 1);
  }
}

/** libaom's `cdef_filter_block_internal`. It writes a block of 4 or 8 samples each way to the target that is not 0. */
export function cdefFilterBlock(
  target8: usize,
  target16: usize,
  stride: i32,
  source: usize,
  primaryStrength: i32,
  secondaryStrength: i32,
  direction: i32,
  primaryDamping: i32,
  secondaryDamping: i32,
  depthShift: i32,
  width: i32,
  height: i32,
  hasPrimary: i32,
  hasSecondary: i32,
): void {
  const isNarrow = width < 8;
  const mask = i16x8.splat(SAMPLE_MASK);
  const primary = i16x8.splat(i16(primaryStrength));
  const secondary = i16x8.splat(i16(secondaryStrength));
  const primaryShift = dampingShift(primaryDamping, primaryStrength);
  const secondaryShift = dampingShift(secondaryDamping, secondaryStrength);
  // Cdef_Pri_Taps: 4 and 2 for an even strength, and 3 and 3 for an odd one.
  const parity = (primaryStrength >> depthShift) & 1;
  const nearWeight = i16x8.splat(i16(4 - parity));
  const farWeight = i16x8.splat(i16(2 + parity));
  const near = tapOffset(direction, NEAR_Y, NEAR_X);
  const far = tapOffset(direction, FAR_Y, FAR_X);
  const nearLeft = tapOffset(direction - 2, NEAR_Y, NEAR_X);
  const nearRight = tapOffset(direction + 2, NEAR_Y, NEAR_X);
  const farLeft = tapOffset(direction - 2, FAR_Y, FAR_X);
  const farRight = tapOffset(direction + 2, FAR_Y, FAR_X);

  for (let y = 0; y < height; y += isNarrow ? 2 : 1) {
    const at = source + y * ROW_BYTES;
    const centre = fetch(at, isNarrow);
    let sum = i16x8.splat(0);
    let low = centre;
    let high = centre;
    if (hasPrimary) {
      const a = fetch(at + near, isNarrow);
      const b = fetch(at - near, isNarrow);
      const c = fetch(at + far, isNarrow);
      const d = fetch(at - far, isNarrow);
      sum = i16x8.mul(constrainPair(a, b, centre, primary, primaryShift), nearWeight);
      sum = i16x8.add(sum, i16x8.mul(constrainPair(c, d, centre, primary, primaryShift), farWeight));
      low = i16x8.min_s(low, least(a, b, c, d));
      high = i16x8.max_s(high, greatest(a, b, c, d, mask));
    }
    // Cdef_Sec_Taps: the near taps weigh 2, and the far ones 1.
    for (let weightShift = hasSecondary ? 1 : -1; weightShift >= 0; weightShift--) {
      const left = weightShift ? nearLeft : farLeft;
      const right = weightShift ? nearRight : farRight;
      const a = fetch(at + left, isNarrow);
      const b = fetch(at - left, isNarrow);
      const c = fetch(at + right, isNarrow);
      const d = fetch(at - right, isNarrow);
      const first = constrainPair(a, b, centre, secondary, secondaryShift);
      const second = constrainPair(c, d, centre, secondary, secondaryShift);
      sum = i16x8.add(sum, i16x8.shl(i16x8.add(first, second), weightShift));
      low = i16x8.min_s(low, least(a, b, c, d));
      high = i16x8.max_s(high, greatest(a, b, c, d, mask));
    }
    const rounded = i16x8.shr_s(i16x8.add(i16x8.add(sum, i16x8.splat(8)), i16x8.shr_s(sum, 15)), 4);
    put(
      i16x8.min_s(i16x8.max_s(i16x8.add(centre, rounded), low), high),
      target8,
      target16,
      y * stride,
      stride,
      isNarrow,
    );
  }
}
