import { type Directory, filterFields } from "./ifd/fields.js";
import type { Layout } from "./ifd/header.js";
import { serializeIfd } from "./ifd/serialize.js";
import { EXIF_IFD, MAKER_NOTE } from "./tags.js";

/** The maker notes whose offsets count from their own start, so that they are valid anywhere. */
const SELF_CONTAINED = /^(?:Nikon\0\cB|OLYMPUS\0|OM SYSTEM\0|FUJIFILM|Apple iOS\0|PENTAX \0)/;
const SIGNATURE_BYTES = 16;

/**
 * Most maker notes hold offsets from the start of the file, and are garbage anywhere but at their old position. This gives
 * the directory without its maker note if `serializeIfd` at `position` would break it, and otherwise the same object.
 */
export function withoutStaleMakerNote(directory: Directory, layout: Layout, position: number): Directory {
  const pointer = directory[EXIF_IFD];
  const [exif] = pointer?.type === "ifd" ? pointer.value : [];
  const note = exif?.[MAKER_NOTE];
  if (!exif || !note || !("position" in note) || !note.position || note.value.length <= SIGNATURE_BYTES)
    return directory;
  if (SELF_CONTAINED.test(String.fromCharCode(...note.value.subarray(0, SIGNATURE_BYTES)))) return directory;
  const { bytes } = serializeIfd(directory, layout, { position });
  const start = note.position - position;
  if (note.value.every((byte, i) => bytes[start + i] === byte)) return directory;
  return { ...directory, [EXIF_IFD]: { type: "ifd", value: [filterFields(exif, (tag) => tag !== MAKER_NOTE)] } };
}
