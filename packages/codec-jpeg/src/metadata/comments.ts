import type { TextEntry } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { decodeText, encodeText, split } from "../bytes.js";
import { COM, type JPEGSegment, MAX_SEGMENT_BYTES } from "../markers.js";

const KEYWORD = "Comment";

/** A comment that fills its segment continues in the next one. */
export function parseComments(segments: readonly JPEGSegment[]): string[] {
  const comments: Uint8Array[][] = [];
  for (const { data } of segments.filter(({ marker }) => marker === COM)) {
    const last = comments.at(-1);
    if (last?.at(-1)?.length === MAX_SEGMENT_BYTES) last.push(data);
    else comments.push([data]);
  }
  return comments.map((parts) => decodeText(parts.length === 1 ? parts[0]! : concatBytes(parts)));
}

export function commentSegments(comments: readonly string[] = []): JPEGSegment[] {
  return comments.flatMap((comment) => {
    const bytes = encodeText(comment);
    const ending = bytes.length % MAX_SEGMENT_BYTES === 0 ? [new Uint8Array(0)] : [];
    return [...split(bytes, MAX_SEGMENT_BYTES), ...ending].map((data) => ({ marker: COM, data }));
  });
}

export const commentToText = (value: string): TextEntry => ({ keyword: KEYWORD, value });

/** A comment has no keyword, so any other goes into its text. */
export const textToComment = ({ keyword, value }: TextEntry): string =>
  keyword === KEYWORD ? value : `${keyword}: ${value}`;
