import type { ByteRange } from "@scanline/core";
import { type Directory, filterFields } from "@scanline/exif";
import { canWriteJpegChroma, withJpegTables } from "../compression/jpeg.js";
import { isOldStyleLzw } from "../compression/lzw.js";
import { isLosslessWebp, WEBP_START_BYTES } from "../compression/webp.js";
import { codingOf } from "../structure/coding.js";
import { isSparse } from "../structure/segment-table.js";
import { Compression, Photometric, Predictor, short, Tag } from "../tags.js";
import { append, type EditContext } from "../write/tiff-file.js";
import { recode, type Segments } from "./segments.js";

const YCBCR_TAGS: readonly number[] = [
  Tag.YCbCrCoefficients,
  Tag.YCbCrSubSampling,
  Tag.YCbCrPositioning,
  Tag.ReferenceBlackWhite,
];

const withoutTables = (fields: Directory): Directory => filterFields(fields, (tag) => tag !== Tag.JPEGTables);

function asRgb({ coding: { fields, littleEndian } }: Segments) {
  const rgb = {
    ...filterFields(withoutTables(fields), (tag) => !YCBCR_TAGS.includes(tag)),
    [Tag.PhotometricInterpretation]: short(Photometric.Rgb),
    [Tag.Compression]: short(Compression.Deflate),
    [Tag.Predictor]: short(Predictor.None),
  };
  return codingOf(rgb, littleEndian);
}

/** libtiff loads the shared tables once, so that a segment with its own would spoil those after it. */
async function giveEachItsTables(context: EditContext, { coding, ranges }: Segments): Promise<Segments> {
  const copies: ByteRange[] = [];
  for (const range of ranges) {
    const bytes = await context.input.readFullyAt(range.position, range.length);
    copies.push(isSparse(range) ? range : await append(context.output, withJpegTables(bytes, coding)));
  }
  return { coding: { ...coding, fields: withoutTables(coding.fields) }, ranges: copies };
}

/** No field says whether WebP is lossless, so the first segment that is stored decides. */
async function withStoredWebpMode({ input }: EditContext, { coding, ranges }: Segments): Promise<Segments> {
  const first = ranges.find((range) => !isSparse(range));
  const staysLossless = !first || isLosslessWebp(await input.readAt(first.position, WEBP_START_BYTES));
  return { coding: { ...coding, staysLossless }, ranges };
}

/** An image's segments in a coding that new ones can join. Where their own is not, they are appended again, with no loss. */
export async function toWritableCoding(context: EditContext, stored: Segments): Promise<Segments> {
  const { coding, ranges } = stored;
  if (coding.photometric === Photometric.YCbCr && !canWriteJpegChroma(coding)) {
    context.warn("image-recoded", "the image is now RGB with Deflate compression, since this YCbCr cannot be written");
    return recode(context, stored, asRgb(stored));
  }
  if (coding.compression === Compression.Jpeg && coding.fields[Tag.JPEGTables])
    return giveEachItsTables(context, stored);
  if (coding.compression === Compression.WebP) return withStoredWebpMode(context, stored);
  if (coding.compression !== Compression.Lzw || coding.isBitReversed) return stored;
  // libtiff takes all strips to be in the style of the first that it reads.
  const [firstByte] = await context.input.readAt(ranges[0]!.position, 1);
  return isOldStyleLzw(firstByte) ? recode(context, stored, coding) : stored;
}
