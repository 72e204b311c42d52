// The two-dimensional inverse transform of the AV1 specification, section 7.13.3. Each one-dimensional transform is a
// list of steps, which src/transform-tables.ts makes and describes. A step works on whole lines of 32-bit values.

/** Where the decoder has stored the address of the tables. Emscripten leaves the first kilobyte of memory unused. */
const TABLES_POINTER: usize = 16;
const NUM_TYPES = 16;
const PLAN_BYTES = 12;
const STEP_BYTES = 28;
const VECTOR_BYTES = 16;
/** Only so many rows and columns of a block can have coefficients. */
const MAX_CODED = 32;
const COLUMN_SHIFT = 4;
const COS_BITS = 12;
const INVERSE_SQRT2 = 2896;
const SINPI_1_9 = 1321;
const SINPI_2_9 = 2482;
const SINPI_3_9 = 3344;
const SINPI_4_9 = 3803;

const ADD = 0;
const ROTATE = 1;
const SCALE = 2;

function round2(values: v128, shift: i32): v128 {
  return i32x4.shr_s(i32x4.add(values, i32x4.splat((1 << shift) >> 1)), shift);
}

/** `limit` is the highest value, so its complement is the lowest. */
function clamp(values: v128, limit: v128): v128 {
  return i32x4.max_s(i32x4.min_s(values, limit), v128.not(limit));
}

function limitOf(numBits: i32): v128 {
  return i32x4.splat((1 << (numBits - 1)) - 1);
}

function weigh(a: v128, weightA: v128, b: v128, weightB: v128): v128 {
  return i32x4.add(i32x4.mul(a, weightA), i32x4.mul(b, weightB));
}

function addLines(a: usize, b: usize, lineBytes: i32, limit: v128): void {
  for (let at = 0; at < lineBytes; at += VECTOR_BYTES) {
    const x = v128.load(a + at);
    const y = v128.load(b + at);
    v128.store(a + at, clamp(i32x4.add(x, y), limit));
    v128.store(b + at, clamp(i32x4.sub(x, y), limit));
  }
}

function rotateLines(a: usize, b: usize, lineBytes: i32, weights: usize): void {
  const aa = v128.load32_splat(weights);
  const ab = v128.load32_splat(weights, 4);
  const ba = v128.load32_splat(weights, 8);
  const bb = v128.load32_splat(weights, 12);
  for (let at = 0; at < lineBytes; at += VECTOR_BYTES) {
    const x = v128.load(a + at);
    const y = v128.load(b + at);
    v128.store(a + at, round2(weigh(x, aa, y, ab), COS_BITS));
    v128.store(b + at, round2(weigh(x, ba, y, bb), COS_BITS));
  }
}

/** The factor comes as a whole part and a fraction, since their sum could overflow. */
function scaleLine(a: usize, lineBytes: i32, weights: usize): void {
  for (let at = 0; at < lineBytes; at += VECTOR_BYTES) {
    const x = v128.load(a + at);
    const fraction = round2(i32x4.mul(x, v128.load32_splat(weights, 4)), COS_BITS);
    v128.store(a + at, i32x4.add(i32x4.mul(x, v128.load32_splat(weights)), fraction));
  }
}

function weighFour(w: v128, x: v128, y: v128, z: v128, a: i32, b: i32, c: i32, d: i32): v128 {
  const first = weigh(w, i32x4.splat(a), x, i32x4.splat(b));
  return round2(i32x4.add(first, weigh(y, i32x4.splat(c), z, i32x4.splat(d))), COS_BITS);
}

/** Section 7.13.2.6, with its sums multiplied out. */
function adst4(lines: usize, lineBytes: i32): void {
  for (let at = lines; at < lines + lineBytes; at += VECTOR_BYTES) {
    const w = v128.load(at);
    const x = v128.load(at + lineBytes);
    const y = v128.load(at + 2 * lineBytes);
    const z = v128.load(at + 3 * lineBytes);
    v128.store(at, weighFour(w, x, y, z, SINPI_1_9, SINPI_3_9, SINPI_4_9, SINPI_2_9));
    v128.store(at + lineBytes, weighFour(w, x, y, z, SINPI_2_9, SINPI_3_9, -SINPI_1_9, -SINPI_4_9));
    v128.store(at + 2 * lineBytes, weighFour(w, x, y, z, SINPI_3_9, 0, -SINPI_3_9, SINPI_3_9));
    v128.store(at + 3 * lineBytes, weighFour(w, x, y, z, SINPI_4_9, -SINPI_3_9, SINPI_2_9, -SINPI_1_9));
  }
}

function lengthOf(transform: usize): i32 {
  return load<i32>(transform);
}

function inputLine(transform: usize, index: i32): i32 {
  return load<i32>(transform + 8 * index, 8);
}

function outputLine(transform: usize, index: i32): i32 {
  return load<i32>(transform + 8 * index, 12);
}

function runSteps(transform: usize, lines: usize, lineBytes: i32, limit: v128): void {
  const first = transform + 8 + 8 * lengthOf(transform);
  const end = first + STEP_BYTES * load<i32>(transform, 4);
  for (let step = first; step < end; step += STEP_BYTES) {
    const kind = load<i32>(step);
    const a = lines + load<i32>(step, 4) * lineBytes;
    const b = lines + load<i32>(step, 8) * lineBytes;
    if (kind === ADD) addLines(a, b, lineBytes, limit);
    else if (kind === ROTATE) rotateLines(a, b, lineBytes, step + 12);
    else if (kind === SCALE) scaleLine(a, lineBytes, step + 12);
    else adst4(lines, lineBytes);
  }
}

/** How many rows from the top have coefficients, as a multiple of 4. The coefficients are stored column by column. */
function countRows(coefficients: usize, width: i32, height: i32): i32 {
  let numRows = min(height, MAX_CODED);
  for (; numRows > 4; numRows -= 4) {
    let any = i32x4.splat(0);
    for (let x = 0; x < min(width, MAX_CODED); x++)
      any = v128.or(any, v128.load(coefficients + 4 * (x * height + numRows - 4)));
    if (v128.any_true(any)) break;
  }
  return numRows;
}

/** Transforms the first `numRows` rows. Each line of the result is one column of them. */
function transformRows(
  transform: usize,
  coefficients: usize,
  height: i32,
  lines: usize,
  numRows: i32,
  limit: v128,
): void {
  const width = lengthOf(transform);
  const isOblong = width === 2 * height || height === 2 * width;
  for (let x = 0; x < width; x++) {
    const line = lines + 4 * numRows * inputLine(transform, x);
    for (let y = 0; y < numRows; y += 4) {
      let values = v128.load(coefficients + 4 * (x * height + y));
      if (isOblong) values = round2(i32x4.mul(values, i32x4.splat(INVERSE_SQRT2)), COS_BITS);
      v128.store(line + 4 * y, clamp(values, limit));
    }
  }
  runSteps(transform, lines, 4 * numRows, limit);
}

/** Turns the columns that `transformRows` left into the rows that the column transform starts from. */
function transpose(
  across: usize,
  columns: usize,
  numRows: i32,
  down: usize,
  rows: usize,
  shift: i32,
  limit: v128,
): void {
  const rowBytes = 4 * lengthOf(across);
  for (let x = 0; x < lengthOf(across); x += 4) {
    for (let y = 0; y < numRows; y += 4) {
      const a = clamp(round2(v128.load(columns + 4 * (numRows * outputLine(across, x) + y)), shift), limit);
      const b = clamp(round2(v128.load(columns + 4 * (numRows * outputLine(across, x + 1) + y)), shift), limit);
      const c = clamp(round2(v128.load(columns + 4 * (numRows * outputLine(across, x + 2) + y)), shift), limit);
      const d = clamp(round2(v128.load(columns + 4 * (numRows * outputLine(across, x + 3) + y)), shift), limit);
      const topAB = v128.shuffle<i32>(a, b, 0, 4, 1, 5);
      const topCD = v128.shuffle<i32>(c, d, 0, 4, 1, 5);
      const bottomAB = v128.shuffle<i32>(a, b, 2, 6, 3, 7);
      const bottomCD = v128.shuffle<i32>(c, d, 2, 6, 3, 7);
      const at = rows + 4 * x;
      v128.store(at + rowBytes * inputLine(down, y), v128.shuffle<i64>(topAB, topCD, 0, 2));
      v128.store(at + rowBytes * inputLine(down, y + 1), v128.shuffle<i64>(topAB, topCD, 1, 3));
      v128.store(at + rowBytes * inputLine(down, y + 2), v128.shuffle<i64>(bottomAB, bottomCD, 0, 2));
      v128.store(at + rowBytes * inputLine(down, y + 3), v128.shuffle<i64>(bottomAB, bottomCD, 1, 3));
    }
    for (let y = numRows; y < lengthOf(down); y++)
      v128.store(rows + 4 * x + rowBytes * inputLine(down, y), i32x4.splat(0));
  }
}

function addResiduals(down: usize, rows: usize, width: i32, samples: usize, stride: i32, bitDepth: i32): void {
  const highest = i16x8.shr_u(i16x8.splat(-1), 16 - bitDepth);
  for (let y = 0; y < lengthOf(down); y++) {
    const row = rows + 4 * width * outputLine(down, y);
    for (let x = 0; x < width; x += 4) {
      const at = samples + 2 * (y * stride + x);
      const sum = i32x4.add(v128.load16x4_u(at), round2(v128.load(row + 4 * x), COLUMN_SHIFT));
      v128.store64_lane(at, i16x8.min_u(i16x8.narrow_i32x4_u(sum, sum), highest), 0);
    }
  }
}

/** libaom's `inv_txfm2d_add_facade`: adds a block's residual to 16-bit samples. `buffer` has room for the block. */
export function inverseTransformAdd(
  coefficients: usize,
  samples: usize,
  stride: i32,
  buffer: usize,
  type: i32,
  size: i32,
  bitDepth: i32,
): void {
  const tables = load<usize>(TABLES_POINTER);
  const scratch = tables + load<i32>(tables);
  const plan = tables + 4 + PLAN_BYTES * (size * NUM_TYPES + type);
  const across = tables + load<i32>(plan);
  const down = tables + load<i32>(plan, 4);
  const width = lengthOf(across);
  const numRows = countRows(coefficients, width, lengthOf(down));
  const columnLimit = limitOf(max(bitDepth + 6, 16));
  transformRows(across, coefficients, lengthOf(down), scratch, numRows, limitOf(bitDepth + 8));
  transpose(across, scratch, numRows, down, buffer, load<i32>(plan, 8), columnLimit);
  runSteps(down, buffer, 4 * width, columnLimit);
  addResiduals(down, buffer, width, samples, stride, bitDepth);
}
