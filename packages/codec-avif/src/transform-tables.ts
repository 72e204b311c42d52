// AV1's one-dimensional inverse transforms (specification, section 7.13.2) as lists of steps for the kernel in
// assembly/inverse-transform.ts. All that the kernel reads is 32-bit words:
//
//   tables     the offset of the scratch space, a plan for each size and type, the transforms, and the scratch space
//   plan       the offsets of the row transform and of the column transform, and the shift between them
//   transform  its length, its number of steps, the line of each input and of each output in pairs, and its steps
//   step       its kind, two lines and four weights

/** The address at which the kernel looks for the address of the tables. */
export const TABLES_POINTER = 16;

type Step = [kind: number, a: number, b: number, ...weights: number[]];
type Kind = "dct" | "adst" | "flip" | "same";

interface Transform {
  /** The line that an input starts in, and the line that an output ends in. */
  input(index: number): number;
  output(index: number): number;
  readonly steps: Step[];
}

const [ADD, ROTATE, SCALE, ADST4] = [0, 1, 2, 3];
const STEP_WORDS = 7;
const PLAN_WORDS = 3;
/** The row transforms of a block 64 wide, of which 32 rows can have coefficients. */
const SCRATCH_WORDS = 64 * 32;
const ONE = 4096;
/** Section 7.13.2.15, by length. */
const IDENTITY_FACTORS: Readonly<Record<number, number>> = { 4: 5793 / ONE, 8: 2, 16: 11586 / ONE, 32: 4 };
const MAX_ADST_LENGTH = 16;

// biome-ignore format: a table
/** The width, the height and Transform_Row_Shift of each transform size, in the specification's order. */
const SIZES = [
  [4, 4, 0], [8, 8, 1], [16, 16, 2], [32, 32, 2], [64, 64, 2], [4, 8, 0], [8, 4, 0], [8, 16, 1], [16, 8, 1], [16, 32, 1],
  [32, 16, 1], [32, 64, 1], [64, 32, 1], [4, 16, 1], [16, 4, 1], [8, 32, 2], [32, 8, 2], [16, 64, 2], [64, 16, 2],
] as const;

// biome-ignore format: a table
/** The column transform and the row transform of each transform type. */
const TYPES: readonly (readonly [Kind, Kind])[] = [
  ["dct", "dct"], ["adst", "dct"], ["dct", "adst"], ["adst", "adst"], ["flip", "dct"], ["dct", "flip"], ["flip", "flip"],
  ["adst", "flip"], ["flip", "adst"], ["same", "same"], ["dct", "same"], ["same", "dct"], ["adst", "same"],
  ["same", "adst"], ["flip", "same"], ["same", "flip"],
];

const times = <T>(count: number, make: (index: number) => T[]): T[] =>
  Array.from({ length: count }, (_, i) => make(i)).flat();

/** Reverses the bits of a number below `end`, which is a power of two. */
const reverse = (value: number, end: number): number =>
  end <= 1 ? 0 : (value & 1) * (end / 2) + reverse(value >> 1, end / 2);

const cos128 = (angle: number): number => Math.round(ONE * Math.cos((angle * Math.PI) / 128));

/** The butterfly B(a, b, angle, flip). */
function rotate(a: number, b: number, angle: number, isFlipped = true): Step {
  const [cos, sin] = [cos128(angle), cos128(angle - 64)];
  return isFlipped ? [ROTATE, a, b, sin, cos, cos, -sin] : [ROTATE, a, b, cos, -sin, sin, cos];
}

/** The Hadamard rotation H(a, b, flip). */
const add = (a: number, b: number, isFlipped = false): Step => (isFlipped ? [ADD, b, a] : [ADD, a, b]);

const scale = (line: number, factor: number): Step => [
  SCALE,
  line,
  line,
  Math.trunc(factor),
  Math.round(ONE * (factor % 1)),
];

/** The angle of one of the first rotations in the odd half of a DCT. */
const oddAngle = (length: number, index: number): number => 64 - (64 / length) * (1 + 4 * reverse(index, length / 4));

/** Section 7.13.2.3 lists these steps for all lengths at once: a DCT of half the length, the odd half, and their sum. */
function dctSteps(length: number): Step[] {
  if (length === 2) return [rotate(0, 1, 32)];
  const [half, last] = [length / 2, length - 1];
  const steps = [
    ...dctSteps(half),
    ...times(half / 2, (i) => [rotate(half + i, last - i, oddAngle(length, i), false)]),
  ];
  for (let span = 2; span < half; span *= 2) {
    for (let start = half; start < length; start += span) {
      steps.push(...times(span / 2, (i) => [add(start + i, start + span - 1 - i, (start & span) !== 0)]));
    }
    // The middle lines of each two spans turn against their mirror images.
    for (let i = 0; i < half / 2; i++) {
      const [group, quarter] = [Math.floor(i / (2 * span)), Math.floor((i % (2 * span)) / (span / 2))];
      if (quarter === 1 || quarter === 2)
        steps.push(rotate(last - i, half + i, oddAngle(half / span, group) + 64 * (quarter - 1)));
    }
  }
  return [...steps, ...times(half, (i) => [add(i, last - i)])];
}

/** Sections 7.13.2.7 and 7.13.2.8. */
function adstSteps(length: number): Step[] {
  const sums = (distance: number) => times(length, (i) => (i & distance ? [] : [add(i, i + distance)]));
  const ofSixteen = times(2, (i) => [
    rotate(8 + 2 * i, 9 + 2 * i, 56 - 32 * i),
    rotate(13 + 2 * i, 12 + 2 * i, 8 + 32 * i),
  ]);
  return [
    ...times(length / 2, (i) => [rotate(2 * i, 2 * i + 1, 64 - (32 / length) * (1 + 4 * i))]),
    ...(length === 16 ? [...sums(8), ...ofSixteen] : []),
    ...sums(4),
    ...times(length / 8, (i) => [rotate(8 * i + 4, 8 * i + 5, 48), rotate(8 * i + 7, 8 * i + 6, 16)]),
    ...sums(2),
    ...times(length / 4, (i) => [rotate(4 * i + 2, 4 * i + 3, 32)]),
  ];
}

const inPlace = (index: number): number => index;

function adst(length: number): Transform {
  if (length === 4) return { input: inPlace, output: inPlace, steps: [[ADST4, 0, 0]] };
  const output = (i: number) => reverse(i ^ (i >> 1), length);
  const negations = times(length / 2, (i) => [scale(output(2 * i + 1), -1)]);
  return { input: (i) => (i & 1 ? length - 1 - i : i + 1), output, steps: [...adstSteps(length), ...negations] };
}

function transformOf(kind: Kind, length: number): Transform {
  if (kind === "same")
    return { input: inPlace, output: inPlace, steps: times(length, (i) => [scale(i, IDENTITY_FACTORS[length] ?? 0)]) };
  // No stream can ask for a longer ADST, so what stands in for it does not matter.
  if (kind === "dct" || length > MAX_ADST_LENGTH)
    return { input: (i) => reverse(i, length), output: inPlace, steps: dctSteps(length) };
  const plain = adst(length);
  return kind === "adst" ? plain : { ...plain, output: (i) => plain.output(length - 1 - i) };
}

function serialize({ input, output, steps }: Transform, length: number): number[] {
  const padded = steps.flatMap((step) => times(STEP_WORDS, (i) => [step[i] ?? 0]));
  return [length, steps.length, ...times(length, (i) => [input(i), output(i)]), ...padded];
}

/** The tables, with their scratch space. */
export function createTransformTables(): Int32Array {
  const transforms: number[] = [];
  const offsets = new Map<string, number>();
  const nextOffset = () => 4 * (1 + PLAN_WORDS * SIZES.length * TYPES.length + transforms.length);
  function offsetOf(kind: Kind, length: number): number {
    if (!offsets.has(kind + length)) {
      offsets.set(kind + length, nextOffset());
      transforms.push(...serialize(transformOf(kind, length), length));
    }
    return offsets.get(kind + length)!;
  }
  const plans = SIZES.flatMap(([width, height, shift]) =>
    TYPES.flatMap(([down, across]) => [offsetOf(across, width), offsetOf(down, height), shift]),
  );
  const tables = new Int32Array(nextOffset() / 4 + SCRATCH_WORDS);
  tables.set([nextOffset(), ...plans, ...transforms]);
  return tables;
}
