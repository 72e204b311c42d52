import type { ImageChange } from "@scanline/core";
import { type Directory, filterFields, numbersOf } from "@scanline/exif";
import { Tag } from "../tags.js";

// GeoTIFF 1.1 section 7.3. A point (i, j) of the new raster is (origin.x + i * scale.x, origin.y + j * scale.y) of the old.

const GEO_TAGS: readonly number[] = [
  Tag.ModelPixelScale,
  Tag.IntergraphMatrix,
  Tag.ModelTiepoint,
  Tag.ModelTransformation,
  Tag.GeoKeyDirectory,
  Tag.GeoDoubleParams,
  Tag.GeoAsciiParams,
  Tag.RPCCoefficients,
];
const TIEPOINT_LENGTH = 6;
const MATRIX_SIDE = 4;
const RPC_LENGTH = 92;
const Rpc = { LineOffset: 2, SampleOffset: 3, LineScale: 7, SampleScale: 8 } as const;

type Correction = (values: number[], change: ImageChange, fields: Directory) => number[] | undefined;

const pixelScale: Correction = ([x, y, ...rest], { scale }) =>
  x === undefined || y === undefined ? undefined : [x * scale.x, y * scale.y, ...rest];

const tiepoints: Correction = (values, { origin, scale }, fields) => {
  if (values.length % TIEPOINT_LENGTH !== 0) return undefined;
  const [stepX, stepY] = numbersOf(fields[Tag.ModelPixelScale]);
  if (values.length === TIEPOINT_LENGTH && stepX !== undefined && stepY !== undefined) {
    // Many programs take a lone tiepoint for the corner, so it moves there.
    const [i, j, k, x, y, z] = values as [number, number, number, number, number, number];
    return [0, 0, k, x + (origin.x - i) * stepX, y - (origin.y - j) * stepY, z];
  }
  return values.map((value, index) => {
    const axis = (["x", "y"] as const)[index % TIEPOINT_LENGTH];
    return axis ? (value - origin[axis]) / scale[axis] : value;
  });
};

const transformation: Correction = (matrix, { origin, scale }) => {
  if (matrix.length !== MATRIX_SIDE ** 2) return undefined;
  return Array.from({ length: MATRIX_SIDE }, (_, row) => {
    const [perI, perJ, perK, offset] = matrix.slice(row * MATRIX_SIDE) as [number, number, number, number];
    return [perI * scale.x, perJ * scale.y, perK, offset + perI * origin.x + perJ * origin.y];
  }).flat();
};

const rationalPolynomials: Correction = (values, { origin, scale }) => {
  if (values.length !== RPC_LENGTH) return undefined;
  return values
    .with(Rpc.LineOffset, (values[Rpc.LineOffset]! - origin.y) / scale.y)
    .with(Rpc.SampleOffset, (values[Rpc.SampleOffset]! - origin.x) / scale.x)
    .with(Rpc.LineScale, values[Rpc.LineScale]! / scale.y)
    .with(Rpc.SampleScale, values[Rpc.SampleScale]! / scale.x);
};

const CORRECTIONS: readonly (readonly [tag: number, correct: Correction])[] = [
  [Tag.ModelPixelScale, pixelScale],
  [Tag.ModelTiepoint, tiepoints],
  [Tag.ModelTransformation, transformation],
  [Tag.IntergraphMatrix, transformation],
  [Tag.RPCCoefficients, rationalPolynomials],
];

/** Corrects georeferencing for a crop or subsampling, and drops it for a turn or where it is malformed. */
export function deriveGeoreferencing(fields: Directory, change: ImageChange): Directory {
  const { orientation, origin, scale } = change;
  if (orientation !== 1) return filterFields(fields, (tag) => !GEO_TAGS.includes(tag));
  if (origin.x === 0 && origin.y === 0 && scale.x === 1 && scale.y === 1) return fields;
  const corrected = CORRECTIONS.filter(([tag]) => fields[tag]).map(([tag, correct]) => {
    const value = correct(numbersOf(fields[tag]), change, fields);
    return [tag, value && { type: "double", value }];
  });
  return { ...fields, ...Object.fromEntries(corrected) };
}
