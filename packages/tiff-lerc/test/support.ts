import tiff from "@scanline/codec-tiff";
import { createImageIO } from "@scanline/core";
import { serializeHeader, serializeIfd } from "@scanline/exif";
import memory from "@scanline/stream-memory";
import lerc from "../src/index.js";

export const io = createImageIO({ plugins: [tiff, lerc, memory], discovery: false });

/** In the order of LERC's codes for them. */
export const ARRAYS = [
  Int8Array,
  Uint8Array,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
];

export const bytesOf = (view) => Buffer.from(view.buffer, view.byteOffset, view.byteLength);

function fletcher32(bytes) {
  let [low, high] = [0xffff, 0xffff];
  const fold = (sum) => (sum & 0xffff) + (sum >>> 16);
  for (let i = 0; i < bytes.length; i += 2) {
    low = fold(low + (bytes[i] << 8) + (bytes[i + 1] ?? 0));
    high = fold(high + low);
  }
  return ((fold(high) << 16) | fold(low)) >>> 0;
}

/** A mask's bits, as one literal run and the code that ends the runs. */
function maskRuns(mask) {
  const bits = new Uint8Array(Math.ceil(mask.length / 8));
  for (const [i, isValid] of mask.entries()) bits[i >> 3] |= isValid ? 0x80 >> (i & 7) : 0;
  return Buffer.concat([bytesOf(Int16Array.of(bits.length)), bits, bytesOf(Int16Array.of(-32768))]);
}

/** A blob of Lerc2 version 4 that holds its valid samples uncompressed. */
export function blobOf(samples, { width, height, mask = new Array(width * height).fill(1) }) {
  const depth = samples.length / (width * height);
  const valid = samples.filter((_, i) => mask[Math.floor(i / depth)]);
  const numValid = valid.length / depth;
  const runs = numValid > 0 && numValid < mask.length ? maskRuns(mask) : Buffer.alloc(0);
  const [min, max] = numValid > 0 ? [Math.min(...valid), Math.max(...valid)] : [0, 0];
  const ranges = [min, max].map((value) => bytesOf(new samples.constructor(depth).fill(value)));
  const data = min === max ? [] : [...ranges, Buffer.of(1), bytesOf(valid)];
  const blob = Buffer.concat([
    Buffer.from("Lerc2 "),
    bytesOf(Int32Array.of(4, 0, height, width, depth, numValid, 8, 0, ARRAYS.indexOf(samples.constructor))),
    bytesOf(Float64Array.of(0, min, max)),
    bytesOf(Int32Array.of(runs.length)),
    runs,
    ...data,
  ]);
  blob.writeInt32LE(blob.length, 34);
  return withChecksum(blob);
}

export function withChecksum(blob) {
  blob.writeUInt32LE(fletcher32(blob.subarray(14)), 10);
  return blob;
}

/** A TIFF of one strip. `outer` is the code of the compression on top of LERC. */
export function tiffOf(strip, { width, height, array, numBands = 1, outer = 0, fields = {} }) {
  const layout = { littleEndian: true, bigTiff: false };
  const long = (...value) => ({ type: "long", value });
  const position = 8 + strip.length + (strip.length % 2);
  const format = array.name.startsWith("Float") ? 3 : array.name.startsWith("Int") ? 2 : 1;
  const numbers = { 256: width, 257: height, 258: array.BYTES_PER_ELEMENT * 8, 259: 34887, 262: numBands >= 3 ? 2 : 1 };
  const more = { 273: 8, 277: numBands, 279: strip.length, 339: format, ...fields };
  const all = Object.fromEntries(Object.entries({ ...numbers, ...more }).map(([tag, value]) => [tag, long(value)]));
  const ifd = serializeIfd({ ...all, 50674: long(4, outer) }, layout, { position, next: 0 });
  return Buffer.concat([
    serializeHeader({ ...layout, firstIfd: position }),
    strip,
    Buffer.alloc(strip.length % 2),
    ifd.bytes,
  ]);
}
