import { ByteArrayImageInputStream } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { HeifImageReader } from "../src/index.js";
import { serializeItems } from "../src/write/container.js";
import { text, uint } from "../src/write/fields.js";
import { alphaProperty, property, sizeProperty } from "../src/write/properties.js";

// These tests use a coding that needs no library: an item's data is the JSON of its planes.

const parse = (bytes) => JSON.parse(new TextDecoder().decode(bytes));

/** Rows are padded, as a decoder's are. */
function toPlane({ width, height, bitDepth, samples }) {
  const [Samples, pitch] = [bitDepth > 8 ? Uint16Array : Uint8Array, width + 3];
  const data = new Samples(pitch * height).fill(77);
  for (let y = 0; y < height; y++) data.set(samples.slice(y * width, (y + 1) * width), y * pitch);
  return { width, height, bitDepth, stride: pitch * Samples.BYTES_PER_ELEMENT, data: new Uint8Array(data.buffer) };
}

/** A reader of a file, with the names of the pictures that it has decoded. */
export function open(file, codingChanges = {}) {
  const decoded = [];
  const decode = ({ units }) => {
    const { name, planes, color } = parse(units[0]);
    decoded.push(name);
    return { planes: planes.map(toPlane), color };
  };
  class Reader extends HeifImageReader {
    formatName = "test";
    coding = {
      itemType: "json",
      configType: "jsnC",
      rendersLike: "libavif",
      parseConfig: ([bitDepth, numPlanes]) => ({ bitDepth, isMonochrome: numPlanes === 1 }),
      findColor: () => undefined,
      parseBitstream: (_config, data) => ({ ...parse(data).planes[0], units: [data] }),
      withDecoder: (work) => work({ decode }),
      ...codingChanges,
    };
  }
  const reader = new Reader();
  const warnings = [];
  reader.addIIOReadWarningListener({ warningOccurred: ({ code }) => warnings.push(code) });
  reader.setInput(new ByteArrayImageInputStream(file));
  return { reader, decoded, warnings };
}

export const read = (file, param) => open(file).reader.read(0, param);

export const plane = (width, height, sample, bitDepth = 8) => ({
  width,
  height,
  bitDepth,
  samples: Array.from({ length: width * height }, (_, i) => sample(i % width, Math.floor(i / width))),
});

export function coded(planes, { name, color, properties = [], ...rest } = {}) {
  const config = property("jsnC", [[planes[0].bitDepth, planes.length]], true);
  const data = text(JSON.stringify({ name, planes, color: { primaries: 2, matrix: 2, isFullRange: true, ...color } }));
  return { type: "json", data, properties: [config, sizeProperty(planes[0]), ...properties], ...rest };
}

/** A gray picture whose samples tell where they are: 10 for each row, and 1 for each column. */
export const numbered = (width, height, options = {}, left = 0, top = 0) =>
  coded([plane(width, height, (x, y) => 10 * (top + y) + left + x)], options);

export const flat = (width, height, value, options) => coded([plane(width, height, () => value)], options);

export const alphaFor = (item, planes, options = {}) =>
  coded(planes, {
    ...options,
    properties: [alphaProperty(), ...(options.properties ?? [])],
    references: { auxl: [item] },
  });

export const grid = (columns, rows, width, height, tiles, properties = []) => ({
  type: "grid",
  data: concatBytes([[0, 0, rows - 1, columns - 1], uint(2, width), uint(2, height)]),
  properties: [sizeProperty({ width, height }), ...properties],
  references: { dimg: tiles },
});

/** A grid of 3x2 tiles of 3x3 that overhang its 8x5 pixels, and then the tiles, named by their index. */
export function numberedGrid(properties) {
  const tiles = [0, 1, 2, 3, 4, 5].map((i) => numbered(3, 3, { name: i }, 3 * (i % 3), 3 * Math.floor(i / 3)));
  return [grid(3, 2, 8, 5, tiles, properties), ...tiles];
}

export const irot = (numTurns) => property("irot", [[numTurns]], true);
export const imir = (mode) => property("imir", [[mode]], true);
/** The offsets are those of the centre, in halves of a pixel. */
export const clap = (width, height, halvesX, halvesY) =>
  property(
    "clap",
    [width, 1, height, 1, halvesX >>> 0, 2, halvesY >>> 0, 2].map((value) => uint(4, value)),
    true,
  );

/** A file whose first item is the primary one. */
export const fileOf = (...items) => concatBytes(serializeItems(["mif1"], items, items[0]));

/** One band of an image, as rows of numbers. */
export const rowsOf = ({ width, height, type, raster }, band = 0) =>
  Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => raster.data[(y * width + x) * type.numBands + band]),
  );

export const numbers = (width, height, left = 0, top = 0) =>
  Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => 10 * (top + y) + left + x));
