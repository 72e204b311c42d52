import type { Directory } from "@scanline/exif";
import { isInvertedGray } from "../structure/image-type.js";
import { numberAt, SampleFormatCode, Tag, textAt } from "../tags.js";

// GDAL_NODATA holds a stored sample value as text. The standard view gives it as it appears in decoded pixels.

const FLOAT32_BITS = 32;

function parseNumber(text: string): number | undefined {
  // Old Windows builds of GDAL wrote "1.#QNAN" and "-1.#INF", and some locales a decimal comma.
  if (/nan|#ind/i.test(text)) return Number.NaN;
  if (/inf/i.test(text)) return text.trim().startsWith("-") ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
  const value = Number.parseFloat(text.replace(",", "."));
  return Number.isNaN(value) ? undefined : value;
}

const formatNumber = (value: number): string => String(value).replace("NaN", "nan").replace("Infinity", "inf");

/** What a stored sample decodes to. WhiteIsZero samples are inverted, so this is also its own reverse. */
export function asDecoded(value: number, fields: Directory): number {
  const depth = numberAt(fields, Tag.BitsPerSample) ?? 1;
  const format = numberAt(fields, Tag.SampleFormat);
  if (isInvertedGray(fields)) return (format === SampleFormatCode.signed ? -1 : 2 ** depth - 1) - value;
  const isFloat32 = format === SampleFormatCode.float && depth === FLOAT32_BITS;
  return isFloat32 && Number.isFinite(Math.fround(value)) ? Math.fround(value) : value;
}

export function noDataOf(fields: Directory): number | undefined {
  const stored = parseNumber(textAt(fields, Tag.GDALNoData) ?? "");
  return stored === undefined ? undefined : asDecoded(stored, fields);
}

/** The fields with this no-data value, or with none. Text that already says it stays, since it may have more digits. */
export function withNoData(fields: Directory, noData: number | undefined): Directory {
  if (Object.is(noDataOf(fields), noData)) return fields;
  const text = noData === undefined ? undefined : formatNumber(asDecoded(noData, fields));
  return { ...fields, [Tag.GDALNoData]: text === undefined ? undefined : { type: "ascii", value: text } };
}
