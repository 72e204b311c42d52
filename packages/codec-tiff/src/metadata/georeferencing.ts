import type { ImageChange } from "@scanline/core";
import { type Directory, filterFields, numbersOf } from "@scanline/exif";
import { Tag } from "../tags.js";
import type { Warn } from "./derive.js";

// GeoTIFF 1.1 section 7.3. A point (i, j) of the new raster is (origin.x + i * scale.x, origin.y + j * scale.y) of the old.

export const GEO_TAGS: readonly number[] = [
  Tag.ModelPixelScale,
  Tag.IntergraphMatrix,
  Tag.ModelTiepoint,
  Tag.ModelTransformation,
  Tag.GeoKeyDirectory,
  Tag.GeoDoubleParams,
  Tag.GeoAsciiParams,
  Tag.RPCCoefficients,
];
const GEO_KEY_LENGTH = 4;
const RASTER_TYPE_KEY = 1025;
const PIXEL_IS_POINT = 2;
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
    // Many programs assume that a single tiepoint is at the corner, so it is moved to the new corner.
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

export const isGeoreferenced = (fields: Directory): boolean => CORRECTIONS.some(([tag]) => fields[tag]);

/** Whether raster coordinates count from the centre of the first pixel (RasterPixelIsPoint), and not from its corner. */
function isPixelPoint(fields: Directory): boolean {
  const keys = numbersOf(fields[Tag.GeoKeyDirectory]);
  return keys.some(
    (id, i) =>
      i > 0 && i % GEO_KEY_LENGTH === 0 && id === RASTER_TYPE_KEY && keys[i + GEO_KEY_LENGTH - 1] === PIXEL_IS_POINT,
  );
}

/**
 * The change in coordinates that count from a pixel's centre. A resampled pixel's centre is the middle of the old pixels
 * that it covers. Subsampling picks old pixels, whose centres stay where they were.
 */
function fromCenters(change: ImageChange): ImageChange {
  const { origin, scale, bands } = change;
  return bands ? change : { ...change, origin: { x: origin.x + (scale.x - 1) / 2, y: origin.y + (scale.y - 1) / 2 } };
}

/** Corrects georeferencing for a crop or a new scale. It is dropped for a rotation or flip, and where it is malformed. */
export function deriveGeoreferencing(fields: Directory, change: ImageChange, warn: Warn): Directory {
  const { orientation, origin, scale } = change;
  if (orientation !== 1) {
    if (isGeoreferenced(fields))
      warn("georeferencing-dropped", "the georeferencing was dropped, since the image was rotated or flipped");
    return filterFields(fields, (tag) => !GEO_TAGS.includes(tag));
  }
  if (origin.x === 0 && origin.y === 0 && scale.x === 1 && scale.y === 1) return fields;
  const corrected = CORRECTIONS.filter(([tag]) => fields[tag]).map(([tag, correct]) => {
    const countsFromCenters = tag === Tag.RPCCoefficients || isPixelPoint(fields);
    const value = correct(numbersOf(fields[tag]), countsFromCenters ? fromCenters(change) : change, fields);
    return [tag, value && { type: "double", value }];
  });
  return { ...fields, ...Object.fromEntries(corrected) };
}
