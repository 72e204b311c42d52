import {
  type Directory,
  type Exif,
  type Field,
  parseExif,
  readOrientation,
  readResolution,
  serializeExif,
  setOrientation,
  setResolution,
} from "@scanline/exif";
import { TOO_LARGE, type Warn, warnOfDropping } from "./signature.js";

const ENTRY_BYTES = 12;
const TAG_NAMES: Readonly<Record<number, string>> = { 270: "description", 37500: "maker note", 37510: "user comment" };
/** The orientation and the resolution, which change how the picture is shown. */
const VITAL_TAGS = [274, 282, 283, 296];

/** Something that can be left out: a field, or the thumbnail. */
interface Part {
  readonly item: object;
  readonly name: string;
  readonly size: number;
}

const entriesOf = (directory: Directory): [number, Field][] =>
  Object.entries(directory).flatMap(([tag, field]) => (field ? [[Number(tag), field]] : []));

function partsOf(directory: Directory, maxBytes: number): Part[] {
  return entriesOf(directory).flatMap(([tag, field]) => {
    if (field.type === "ifd") return field.value.flatMap((child) => partsOf(child, maxBytes));
    if (VITAL_TAGS.includes(tag)) return [];
    // A maker note must stay at its offset, so one that ends too far into the blob can never fit.
    const end = ("position" in field ? (field.position ?? 0) : 0) + field.value.length;
    const size = end > maxBytes ? end : ENTRY_BYTES + field.value.length * (Array.isArray(field.value) ? 4 : 1);
    return { item: field, name: TAG_NAMES[tag] ?? `tag ${tag}`, size };
  });
}

function without(directory: Directory, items: Set<object>): Directory {
  const kept = entriesOf(directory).filter(([, field]) => !items.has(field));
  return Object.fromEntries(
    kept.map(([tag, field]) => [
      tag,
      field.type === "ifd" ? { ...field, value: field.value.map((child) => without(child, items)) } : field,
    ]),
  );
}

/** In the order in which to drop them: fields that cannot fit even alone, the thumbnail, then the largest fields. */
function expendableParts({ directory, thumbnail }: Exif, maxBytes: number): Part[] {
  const fields = partsOf(directory, maxBytes).sort((a, b) => b.size - a.size);
  return [
    ...fields.filter(({ size }) => size > maxBytes),
    ...(thumbnail ? [{ item: thumbnail, name: "thumbnail", size: thumbnail.bytes.length }] : []),
    ...fields.filter(({ size }) => size <= maxBytes),
  ];
}

const MAX_NAMED = 4;

/** An Exif blob of at most `maxBytes`, made by leaving out as few parts as possible. */
export function fitExif(blob: Uint8Array, maxBytes: number, warn: Warn): Uint8Array | undefined {
  const exif = parseExif(blob);
  const parts = exif ? expendableParts(exif, maxBytes) : [];
  for (let count = 0; exif && count <= parts.length; count += Math.max(1, count >> 2)) {
    const dropped = parts.slice(0, count);
    const items = new Set(dropped.map(({ item }) => item));
    const thumbnail = exif.thumbnail && !items.has(exif.thumbnail) ? exif.thumbnail : undefined;
    const smaller = serializeExif({ ...exif, directory: without(exif.directory, items), thumbnail });
    if (smaller.length > maxBytes) continue;
    const names = dropped.slice(0, MAX_NAMED).map(({ name }) => name);
    if (count > 0) warnOfDropping(warn, `Exif ${names.join(", ")}${count > MAX_NAMED ? " and more" : ""}`, TOO_LARGE);
    return smaller;
  }
  warnOfDropping(warn, "Exif data", TOO_LARGE);
  return setResolution(setOrientation(undefined, readOrientation(blob)), readResolution(blob));
}
