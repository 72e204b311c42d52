import type { Chromaticities } from "@scanline/core";

export type Vector = readonly [number, number, number];
/** Three columns. For a colour space, they are the XYZ of its red, green and blue. */
export type Matrix = readonly [Vector, Vector, Vector];
/** Turns a sample from 0 to 1 into linear light. */
export type Curve = (sample: number) => number;

const triple = <T>(make: (index: 0 | 1 | 2) => T): readonly [T, T, T] => [make(0), make(1), make(2)];

export const apply = ([a, b, c]: Matrix, [x, y, z]: Vector): Vector => triple((i) => a[i] * x + b[i] * y + c[i] * z);

export const multiply = (left: Matrix, right: Matrix): Matrix => triple((column) => apply(left, right[column]));

const diagonal = (values: Vector): Matrix => triple((column) => triple((row) => (row === column ? values[row] : 0)));

const cross = (a: Vector, b: Vector): Vector => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

function invert([a, b, c]: Matrix): Matrix {
  const rows = [cross(b, c), cross(c, a), cross(a, b)] as const;
  const determinant = a[0] * rows[0][0] + a[1] * rows[0][1] + a[2] * rows[0][2];
  return triple((column) => triple((row) => rows[row][column] / determinant));
}

/** The white of the profile connection space (ICC.1 section 7.2.16). */
export const D50: Vector = [0.9642, 1, 0.8249];

/** From XYZ to the cone responses of the Bradford model (ICC.1 annex E). */
const BRADFORD: Matrix = [
  [0.8951, -0.7502, 0.0389],
  [0.2664, 1.7135, -0.0685],
  [-0.1614, 0.0367, 1.0296],
];

export function adaptationToD50(white: Vector): Matrix {
  const [from, to] = [apply(BRADFORD, white), apply(BRADFORD, D50)];
  return multiply(invert(BRADFORD), multiply(diagonal(triple((i) => to[i] / from[i])), BRADFORD));
}

/** The XYZ of a white whose Y is 1. */
export const whiteOf = ({ x, y }: Chromaticities["white"]): Vector => [x / y, 1, (1 - x - y) / y];

/** The matrix from linear RGB to XYZ under D50. */
export function colorantsOf({ white, red, green, blue }: Chromaticities): Matrix {
  const xyz = ({ x, y }: Chromaticities["red"]): Vector => [x, y, 1 - x - y];
  const primaries: Matrix = [xyz(red), xyz(green), xyz(blue)];
  const whiteXYZ = whiteOf(white);
  return multiply(adaptationToD50(whiteXYZ), multiply(primaries, diagonal(apply(invert(primaries), whiteXYZ))));
}

type Point = readonly [x: number, y: number];

export const D65: Point = [0.3127, 0.329];

export function chromaticities(white: Point, red: Point, green: Point, blue: Point): Chromaticities {
  const point = ([x, y]: Point) => ({ x, y });
  return { white: point(white), red: point(red), green: point(green), blue: point(blue) };
}

export const SRGB_CHROMATICITIES = chromaticities(D65, [0.64, 0.33], [0.3, 0.6], [0.15, 0.06]);

export const SRGB_COLORANTS = colorantsOf(SRGB_CHROMATICITIES);

export const XYZ_TO_SRGB = invert(SRGB_COLORANTS);

/** IEC 61966-2-1. */
export const decodeSRGB: Curve = (sample) => (sample <= 0.04045 ? sample / 12.92 : ((sample + 0.055) / 1.055) ** 2.4);

export const encodeSRGB = (light: number): number =>
  light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055;

export const powerCurve =
  (exponent: number): Curve =>
  (sample) =>
    sample ** exponent;

/** NaN becomes 0. */
export const clamp = (value: number): number => (value > 0 ? Math.min(value, 1) : 0);
