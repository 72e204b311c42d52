// IPTC's Information Interchange Model (IIM 4.2) is a list of datasets: a marker, two numbers, a length and a value.
import type { IPTCFields } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { decodeText } from "./ifd/fields.js";
import { IPTC_RESOURCE, parseResources, serializeResources } from "./photoshop.js";
import { IPTC_FIELDS, valuesOf, xmpValues } from "./xmp/iptc.js";
import { isSame } from "./xmp/store.js";

const TAG_MARKER = 0x1c;
const HEADER_BYTES = 5;
/** A length with this bit counts the bytes of the real length, which follow. */
const EXTENDED_LENGTH = 0x8000;

// A dataset's id here is its record number times 256, plus its dataset number.
const IDS = { caption: 0x278, credit: 0x26e, copyright: 0x274, keywords: 0x219 };
const CODED_CHARACTER_SET = 0x15a;
const RECORD_VERSION = 0x200;
/** ISO 2022's escape sequence for UTF-8. */
const UTF8 = "\x1b%G";
/** Photoshop's checksum of the IIM block. */
const DIGEST_RESOURCE = 0x0425;
const FIRST_PATH_RESOURCE = 2000;
const LAST_PATH_RESOURCE = 2997;

interface Dataset {
  readonly id: number;
  readonly data: Uint8Array;
}

const integerOf = (bytes: Uint8Array): number => bytes.reduce((value, byte) => value * 256 + byte, 0);

export const isIim = (block: Uint8Array): boolean => block[0] === TAG_MARKER;

/** @param block - IIM, or Photoshop's resources with IIM inside. */
function parseDatasets(block: Uint8Array = new Uint8Array()): Dataset[] {
  const iim = parseResources(block).find(({ id }) => id === IPTC_RESOURCE)?.data ?? block;
  const datasets: Dataset[] = [];
  for (let at = 0; iim[at] === TAG_MARKER; ) {
    const id = integerOf(iim.subarray(at + 1, at + 3));
    const length = integerOf(iim.subarray(at + 3, at + HEADER_BYTES));
    const start = at + HEADER_BYTES + Math.max(0, length - EXTENDED_LENGTH);
    at = start + (length < EXTENDED_LENGTH ? length : integerOf(iim.subarray(at + HEADER_BYTES, start)));
    if (at <= iim.length) datasets.push({ id, data: iim.subarray(start, at) });
  }
  return datasets;
}

/** Few files declare their character set truly, so text is UTF-8 if it can be, and else Latin-1. */
const textOf = ({ data }: Dataset): string => decodeText(data).value;

/**
 * The standard view's `iptc`, or undefined when no field is set. XMP wins where both have a field, since IIM cuts text.
 * @param block - An IIM block, or Photoshop's image resources.
 */
export function readIptc(xmp: string | undefined, block?: Uint8Array): IPTCFields | undefined {
  const datasets = parseDatasets(block);
  const entries = IPTC_FIELDS.flatMap((field) => {
    const inXmp = xmp ? xmpValues(xmp, field) : [];
    const inIim = datasets.filter(({ id }) => id === IDS[field]).map(textOf);
    const values = inXmp.length > 0 ? inXmp : inIim.filter(Boolean);
    return values.length > 0 ? [[field, field === "keywords" ? [...values] : values[0]]] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function serializeDataset({ id, data }: Dataset): Uint8Array {
  const { length } = data;
  const size =
    length < EXTENDED_LENGTH ? [length >> 8, length] : [0x80, 4, length >> 24, length >> 16, length >> 8, length];
  return concatBytes([[TAG_MARKER, id >> 8, id, ...size], data]);
}

const isOwn = ({ id }: Dataset): boolean => Object.values(IDS).includes(id);
/** Datasets 2:3 to 2:199 are text. The higher ones hold a preview. */
const isText = ({ id }: Dataset): boolean => id > RECORD_VERSION && id < 0x2c8;

function rewriteIim(datasets: readonly Dataset[], iptc: IPTCFields | undefined): Uint8Array | undefined {
  const textDataset = (id: number, text: string) => ({ id, data: new TextEncoder().encode(text) });
  const all = [
    textDataset(CODED_CHARACTER_SET, UTF8),
    ...datasets
      .filter((dataset) => !isOwn(dataset) && dataset.id !== CODED_CHARACTER_SET)
      .map((dataset) => (isText(dataset) ? textDataset(dataset.id, textOf(dataset)) : dataset)),
    ...IPTC_FIELDS.flatMap((field) => valuesOf(iptc, field).map((value) => textDataset(IDS[field], value))),
  ];
  return all.some(isText) ? concatBytes(all.sort((a, b) => a.id - b.id).map(serializeDataset)) : undefined;
}

/**
 * An IIM block, or Photoshop's image resources, after `iptc` has changed from `before`. Other fields stay. It is the same
 * block when nothing changed, and undefined when nothing is left. It makes no new block, since XMP holds the fields.
 */
export function updateIptcBlock(
  block: Uint8Array | undefined,
  iptc: IPTCFields | undefined,
  before: IPTCFields | undefined,
): Uint8Array | undefined {
  if (!block || isSame(iptc, before)) return block;
  return withIim(block, rewriteIim(parseDatasets(block), iptc));
}

/** An IIM block, or Photoshop's image resources, without the text datasets that fail a test. */
export function filterIptcText(
  block: Uint8Array | undefined,
  keeps: (text: string) => boolean,
): Uint8Array | undefined {
  const datasets = parseDatasets(block);
  const kept = datasets.filter((dataset) => !isText(dataset) || keeps(textOf(dataset)));
  return block && kept.length < datasets.length ? withIim(block, concatBytes(kept.map(serializeDataset))) : block;
}

/** Replaces the IIM data of a block. In Photoshop's resources, the checksum of the old data is removed. */
function withIim(block: Uint8Array, data: Uint8Array | undefined): Uint8Array | undefined {
  const resources = parseResources(block);
  if (resources.length === 0) return data;
  return serializeResources(
    resources.flatMap((resource) => {
      if (resource.id === IPTC_RESOURCE) return data ? { ...resource, data } : [];
      return resource.id === DIGEST_RESOURCE ? [] : resource;
    }),
  );
}

/** Dates and times (2:55 to 2:63), which Exif and XMP repeat in another notation. */
const isDate = ({ id }: Dataset): boolean => id >= 0x237 && id <= 0x23f;
/** Searching the XMP for each of very many datasets would take quadratic time. */
const MAX_SEARCHES = 256;

/**
 * For `MetadataFormat.listNativeOnly`: plain names of what an IIM block or Photoshop's image resources hold, and neither
 * `iptc` nor the XMP does.
 */
export function listIptcBlockExtras(block: Uint8Array | undefined, xmp: string | undefined): string[] {
  if (!block) return [];
  const others = parseDatasets(block).filter((dataset) => isText(dataset) && !isOwn(dataset) && !isDate(dataset));
  const hasOthers = others.length > MAX_SEARCHES || others.some((dataset) => !(xmp ?? "").includes(textOf(dataset)));
  const hasPaths = parseResources(block).some(({ id }) => id >= FIRST_PATH_RESOURCE && id <= LAST_PATH_RESOURCE);
  return [
    ...(hasOthers ? ["the IPTC fields other than caption, credit, copyright and keywords"] : []),
    ...(hasPaths ? ["Photoshop's clipping paths"] : []),
  ];
}
