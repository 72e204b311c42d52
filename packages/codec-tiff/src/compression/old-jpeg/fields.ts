import { type Directory, type Field, parseFromStream, parseNumbers } from "@scanline/exif";
import type { FileContext, Page } from "../../structure/ifd-chain.js";
import { Compression, long, numberAt, Photometric, short, Tag } from "../../tags.js";

export const MAX_COMPONENTS = 4;
const POINTER_TAGS: readonly number[] = [
  Tag.JPEGInterchangeFormat,
  Tag.JPEGInterchangeFormatLength,
  Tag.JPEGQTables,
  Tag.JPEGDCTables,
  Tag.JPEGACTables,
];

/** The fields that point to an old-style JPEG image's header and tables. A parsed directory leaves out such offsets. */
export async function readOldJpegPointers({ input }: FileContext, { ifd, layout }: Page): Promise<Directory> {
  const pointers: Record<number, Field> = {};
  for (const entry of POINTER_TAGS.flatMap((tag) => ifd.entries.get(tag) ?? [])) {
    const count = Math.min(entry.count, MAX_COMPONENTS);
    pointers[entry.tag] = long(...(await parseFromStream(parseNumbers(entry, layout, 0, count), input)));
  }
  return pointers;
}

/** Writers of old-style JPEG often leave out fields, or say RGB for YCbCr. libtiff corrects them in the same way. */
export function withOldJpegDefaults(fields: Directory): Directory {
  if (numberAt(fields, Tag.Compression) !== Compression.OldJpeg) return fields;
  const given = numberAt(fields, Tag.PhotometricInterpretation);
  const isYCbCr = given === undefined || given === Photometric.Rgb || given === Photometric.YCbCr;
  return {
    ...fields,
    [Tag.BitsPerSample]: fields[Tag.BitsPerSample] ?? short(8),
    [Tag.SamplesPerPixel]: fields[Tag.SamplesPerPixel] ?? short(isYCbCr ? 3 : 1),
    ...(isYCbCr && { [Tag.PhotometricInterpretation]: short(Photometric.YCbCr) }),
  };
}
