import { type Dimension, IIOError } from "@scanline/core";
import { viewOf } from "@scanline/core/support";
import { maskOf } from "./bit-fields.js";
import { BI, FILE_HEADER_SIZE, Field, HeaderSize, LCS_SRGB, PROFILE_EMBEDDED } from "./format.js";
import type { Layout } from "./layout.js";
import type { BMPMetadata } from "./metadata.js";
import type { Settings } from "./options.js";

const MAX_FILE_SIZE = 2 ** 32 - 1;
const MAX_SIDE = 2 ** 31 - 1;
/** The rendering intent for photographs: perceptual. */
const LCS_GM_IMAGES = 4;

/** All that the headers say. */
export interface FileDescription extends Dimension {
  readonly layout: Layout;
  readonly settings: Settings;
  readonly metadata: BMPMetadata;
  /** The bytes of pixel data. The profile follows them. */
  readonly sizeImage: number;
}

function compressionOf({ layout: { bitsPerPixel, fields }, settings }: FileDescription): number {
  if (settings.isRle) return bitsPerPixel === 8 ? BI.RLE8 : BI.RLE4;
  const isDefault = fields.length === 0 || bitsPerPixel === 24 || fields.map(({ bits }) => bits).join() === "5,5,5";
  return isDefault ? BI.RGB : BI.BITFIELDS;
}

/** Everything before the pixels, with the oldest Windows header that can say it. */
export function encodeHeader(file: FileDescription): Uint8Array {
  const { width, height, layout, settings, metadata, sizeImage } = file;
  const { fields, palette } = layout;
  const compression = compressionOf(file);
  const profileSize = metadata.iccProfile?.length ?? 0;
  const headerSize = profileSize > 0 ? HeaderSize.V5 : fields.length > 3 ? HeaderSize.V4 : HeaderSize.INFO;
  const masks = compression === BI.BITFIELDS ? fields.map(maskOf) : [];
  const tableOffset = Math.max(FILE_HEADER_SIZE + headerSize, Field.masks + masks.length * 4);
  const bytes = new Uint8Array(tableOffset + palette.length);
  const fileSize = bytes.length + sizeImage + profileSize;
  if (fileSize > MAX_FILE_SIZE || Math.max(width, height) > MAX_SIDE) {
    throw new IIOError("UNSUPPORTED", `a ${width}x${height} image does not fit the 4 GiB that a file can have`);
  }
  const view = viewOf(bytes);
  const set = (offset: number, value = 0) => view.setUint32(offset, value, true);
  bytes.set(new TextEncoder().encode("BM"));
  set(Field.fileSize, fileSize);
  set(Field.pixelOffset, bytes.length);
  set(Field.headerSize, headerSize);
  set(Field.width, width);
  set(Field.height, settings.topDown ? -height : height);
  view.setUint16(Field.planes, 1, true);
  view.setUint16(Field.bitCount, layout.bitsPerPixel, true);
  set(Field.compression, compression);
  set(Field.sizeImage, sizeImage);
  set(Field.xPelsPerMeter, metadata.xPixelsPerMeter);
  set(Field.yPelsPerMeter, metadata.yPixelsPerMeter);
  set(Field.clrUsed, palette.length / 4);
  for (const [band, mask] of masks.entries()) set(Field.masks + band * 4, mask);
  if (headerSize >= HeaderSize.V4) set(Field.csType, profileSize > 0 ? PROFILE_EMBEDDED : LCS_SRGB);
  if (profileSize > 0) {
    set(Field.intent, LCS_GM_IMAGES);
    set(Field.profileData, bytes.length + sizeImage - FILE_HEADER_SIZE);
    set(Field.profileSize, profileSize);
  }
  for (let i = 0; i < palette.length; i += 4)
    bytes.set([palette[i + 2]!, palette[i + 1]!, palette[i]!], tableOffset + i);
  return bytes;
}
