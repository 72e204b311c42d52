import { type ImageChange, ImageTypeSpecifier } from "@scanline/core";
import { type Directory, type Field, filterFields } from "@scanline/exif";
import { isInvertedGray, storedTypeOrNull } from "../structure/image-type.js";
import { typeFields } from "../structure/type-fields.js";
import { isCodingTag, Tag, textAt } from "../tags.js";
import type { Warn } from "./derive.js";
import { noDataOf, withNoData } from "./no-data.js";

/** For each new band, the old band whose samples it holds unchanged, or undefined when its samples are new. */
type BandSources = readonly (number | undefined)[];

/** Fields with one value for each band. */
const PER_BAND_TAGS: readonly number[] = [
  Tag.MinSampleValue,
  Tag.MaxSampleValue,
  Tag.SMinSampleValue,
  Tag.SMaxSampleValue,
];
/** Fields that describe the samples, and so fit neither another type nor other bands. */
const SAMPLE_TAGS: readonly number[] = [
  ...PER_BAND_TAGS,
  Tag.GrayResponseCurve,
  Tag.TransferFunction,
  Tag.InkNames,
  Tag.NumberOfInks,
  Tag.DotRange,
  Tag.Decode,
];
/** An item of GDAL_METADATA that belongs to one band: what precedes the band's number, the number, and the rest. */
const BAND_ITEM = /([ \t]{0,16}<Item\s[^<>]{0,1024}?\bsample=["'])(\d+)(["'][^<>]*(?:\/>|>[^<]*<\/Item>)\n?)/g;
const MEANINGFUL_ROLE = /\srole=["'](?:scale|offset|description|unittype)["']/;

export const hasBandMeanings = (fields: Directory): boolean =>
  MEANINGFUL_ROLE.test(textAt(fields, Tag.GDALMetadata) ?? "");

const isSampleTag = (tag: number): boolean =>
  SAMPLE_TAGS.includes(tag) || (isCodingTag(tag) && tag !== Tag.ImageWidth && tag !== Tag.ImageLength);

const hasSameScale = (old: ImageTypeSpecifier, oldBand: number, type: ImageTypeSpecifier, band: number): boolean =>
  old.sampleFormat === type.sampleFormat && old.bitsPerSample[oldBand] === type.bitsPerSample[band];

function bandSourcesOf(
  old: ImageTypeSpecifier,
  type: ImageTypeSpecifier,
  picked: BandSources | undefined,
): BandSources {
  // Without a list of bands, only a change of alpha leaves the colour samples as they were.
  const keepsColors =
    old.colorSpace === type.colorSpace && old.alpha !== "premultiplied" && type.alpha !== "premultiplied";
  const sources =
    picked ?? type.bitsPerSample.map((_, band) => (keepsColors && band < type.numColorBands ? band : undefined));
  return sources.map((oldBand, band) =>
    oldBand !== undefined && hasSameScale(old, oldBand, type, band) ? oldBand : undefined,
  );
}

function withBandItems(xml: string, sources: BandSources): string {
  const newBands = new Map(sources.map((oldBand, band) => [oldBand, band]));
  return xml.replace(BAND_ITEM, (_, start, oldBand, rest) => {
    const band = newBands.get(Number(oldBand));
    return band === undefined ? "" : start + band + rest;
  });
}

function pickValues(field: Field | undefined, sources: BandSources): Field | undefined {
  if (!field || !Array.isArray(field.value) || field.type.endsWith("rational") || sources.includes(undefined))
    return undefined;
  const { value } = field;
  return { ...field, value: sources.map((oldBand) => value[oldBand!] ?? value[0]) } as Field;
}

/** The fields that say how the picked samples were stored, so that a writer can store the same values again. */
function codingFields(
  fields: Directory,
  old: ImageTypeSpecifier,
  type: ImageTypeSpecifier,
  sources: BandSources,
): Directory {
  const keepsMeaning =
    type.colorSpace === old.colorSpace &&
    sources.slice(0, type.numColorBands).every((oldBand, band) => oldBand === band);
  const keepsPhotometric =
    keepsMeaning && (type.colorSpace === "other" ? type.numColorBands === old.numColorBands : isInvertedGray(fields));
  const meaningTags: readonly number[] = [Tag.PhotometricInterpretation, Tag.InkSet, Tag.Decode];
  // In an image with extra bands, any band but alpha is data, wherever it is moved to.
  const hasExtraBands = old.numBands > old.numColorBands + (old.alpha === "none" ? 0 : 1);
  const alphaSource = type.alpha === "none" ? undefined : sources[type.numColorBands];
  const isData =
    alphaSource !== undefined && hasExtraBands && (old.alpha === "none" || alphaSource !== old.numColorBands);
  const stored = isData ? new ImageTypeSpecifier({ ...type, alpha: "none" }) : type;
  return { ...typeFields(stored, {}), ...filterFields(fields, (tag) => keepsPhotometric && meaningTags.includes(tag)) };
}

/** Makes the no-data value and the bands' names, scales and offsets follow the samples, or drops them with a warning. */
export function deriveBands(fields: Directory, change: ImageChange, warn: Warn): Directory {
  const old = storedTypeOrNull(fields);
  const isRearranged = change.bands?.some((oldBand, band) => oldBand !== band) ?? false;
  if (!change.type && !isRearranged) return fields;
  const type = change.type ?? old;
  const sources = old && type ? bandSourcesOf(old, type, change.bands) : (change.bands ?? []);
  const keepsSamples = sources.some((oldBand) => oldBand !== undefined);
  const derived: Record<number, Field | undefined> = {
    ...filterFields(fields, (tag) => !isSampleTag(tag)),
    ...(old && type && keepsSamples && codingFields(fields, old, type, sources)),
  };
  for (const tag of keepsSamples ? PER_BAND_TAGS : []) derived[tag] = pickValues(fields[tag], sources);

  // WhiteIsZero inverts only the first band. Anywhere else, its samples are no longer the stored ones.
  const isFlipped = (oldBand: number | undefined, band: number) =>
    isInvertedGray(fields) && oldBand === 0 && !(band === 0 && isInvertedGray(derived));
  const unflipped = sources.map((oldBand, band) => (isFlipped(oldBand, band) ? undefined : oldBand));
  const xml = textAt(fields, Tag.GDALMetadata);
  if (xml) derived[Tag.GDALMetadata] = { type: "ascii", value: withBandItems(xml, unflipped) };
  if (hasBandMeanings(fields) && (!keepsSamples || sources.some(isFlipped)))
    warn(
      "band-metadata-dropped",
      "the bands' names, scales and offsets were dropped, since the samples were converted",
    );
  return deriveNoData(derived, fields, old && type && { old, type, sources }, warn);
}

function deriveNoData(
  derived: Directory,
  fields: Directory,
  types: { old: ImageTypeSpecifier; type: ImageTypeSpecifier; sources: BandSources } | null,
  warn: Warn,
): Directory {
  if (!types || noDataOf(fields) === undefined) return derived;
  const { old, type, sources } = types;
  // Picked bands other than an inverted first one hold the stored values.
  if (sources[0] !== undefined && !sources.includes(0)) return derived;
  const isGrayAsRgb = old.colorSpace === "gray" && type.colorSpace === "rgb" && hasSameScale(old, 0, type, 0);
  if (sources[0] !== undefined || isGrayAsRgb) return withNoData(derived, noDataOf(fields));
  warn("no-data-dropped", `the no-data value was dropped, since the samples were converted to ${type}`);
  return withNoData(derived, undefined);
}
