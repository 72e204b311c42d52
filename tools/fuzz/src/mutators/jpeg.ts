import type { Random } from "../random.js";
import { type Mutator, mutateBytes, mutateParts } from "./bytes.js";
import { mutateTiff } from "./tiff.js";

const [SOI, EOI, APP1] = [0xd8, 0xd9, 0xe1];
const EXIF_HEADER = "Exif\0\0";

/** A marker, its parameters, and the entropy-coded bytes up to the next segment. */
interface Segment {
  readonly marker: number;
  readonly data: Buffer;
  readonly rest: Buffer;
}

const startsSegment = (file: Buffer, at: number): boolean =>
  file[at] === 0xff && file[at + 1]! >= 0xc0 && (file[at + 1]! < 0xd0 || file[at + 1]! > EOI) && file[at + 1] !== 0xff;

function splitSegments(file: Buffer): Segment[] {
  const segments = [];
  for (let at = 2, next = 0; at + 4 <= file.length; at = next) {
    const end = at + 2 + file.readUInt16BE(at + 2);
    for (next = end; next < file.length && !startsSegment(file, next); ) next++;
    segments.push({ marker: file[at + 1]!, data: file.subarray(at + 4, end), rest: file.subarray(end, next) });
  }
  return segments;
}

function mutateSegment(segment: Segment, random: Random): Segment {
  const { marker, data, rest } = segment;
  if (rest.length > 0 && random.oneIn(2)) return { ...segment, rest: mutateBytes(rest, random) };
  if (random.oneIn(12)) return { ...segment, marker: marker ^ (1 << random.below(3)) };
  if (marker !== APP1 || data.toString("latin1", 0, EXIF_HEADER.length) !== EXIF_HEADER)
    return { ...segment, data: mutateBytes(data, random) };
  return {
    ...segment,
    data: Buffer.concat([Buffer.from(EXIF_HEADER), mutateTiff(data.subarray(EXIF_HEADER.length), random)]),
  };
}

/** Every segment gets its true length. */
export const mutateJpeg: Mutator = (file, random) => {
  const segments = mutateParts(splitSegments(file), random, (segment) => mutateSegment(segment, random));
  const join = ({ marker, data, rest }: Segment) => [
    Buffer.of(0xff, marker, (data.length + 2) >> 8, data.length + 2),
    data,
    rest,
  ];
  return Buffer.concat([Buffer.of(0xff, SOI), ...segments.flatMap(join)]);
};
