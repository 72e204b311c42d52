import type { EncodeJob } from "@scanline/core";
import { type Directory, type Layout, withoutStaleMakerNote } from "@scanline/exif";
import { TIFF_METADATA } from "../metadata/format.js";
import { iptcAsBytes } from "../metadata/iptc.js";
import { byteOrderOf } from "../metadata/stream.js";

/** A position for an IFD that is beyond any maker note. Only a note that stands on its own is valid there. */
const FAR_POSITION = 2 ** 32;

/**
 * Corrects the fields whose bytes depend on the file around them, for an IFD at `position`. A maker note is dropped with
 * a warning if its offsets or its byte order would be wrong.
 */
export function withValidOpaqueFields(
  { warn, metadata }: Pick<EncodeJob, "warn" | "metadata">,
  fields: Directory,
  layout: Layout,
  position: number,
): Directory {
  const byteOrder = metadata?.as(TIFF_METADATA).native.byteOrder ?? byteOrderOf(layout);
  const isSwapped = byteOrder !== byteOrderOf(layout);
  const valid = withoutStaleMakerNote(fields, layout, isSwapped ? FAR_POSITION : position);
  if (valid !== fields)
    warn("metadata-dropped", "left out the camera's maker note, which would be unreadable in this file");
  return isSwapped ? { ...valid, ...iptcAsBytes({ fields, byteOrder }) } : valid;
}
