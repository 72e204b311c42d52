import { concatBytes, corrupt } from "@scanline/core/support";
import { BoxReader } from "../boxes.js";
import type { Coding } from "../coding.js";
import { configOf } from "../description.js";
import { parseMeta } from "../meta-box.js";
import type { CodedPicture } from "./image.js";

/** Takes the primary picture out of the plain file that an encoder library made, for `serializeImage`. */
export function extractPicture(file: Uint8Array, coding: Coding): CodedPicture {
  const meta = new BoxReader({ type: "file", data: file }).children().find(({ type }) => type === "meta");
  const item = meta && parseMeta(meta)?.primary;
  if (item?.type !== coding.itemType || item.location.source !== "file") throw corrupt("the file has no plain picture");
  const parts = item.location.extents.map(({ offset, length }) => file.subarray(offset, offset + length));
  return { config: configOf(item, coding).slice(), data: concatBytes(parts) };
}
