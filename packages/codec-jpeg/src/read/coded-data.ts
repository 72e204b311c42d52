import type { ReadContext } from "@scanline/core";
import { ByteCursor } from "@scanline/core/support";
import { uint16At } from "../bytes.js";
import { DHT, DQT, DRI, EOI, isRestart, MARKER_PREFIX, SOF0, SOF1, SOF2, SOI, SOS } from "../markers.js";

const MARKER_BYTES = 2;
const BLOCK_BYTES = 256 << 10;
const STEPS_PER_CHECKPOINT = 1024;

/** The segments that a decoder needs. Any other may hold anything. */
const CODING_MARKERS = [SOF0, SOF1, SOF2, DHT, DQT, DRI, SOS];

/** Where the first marker other than RSTn starts. Without one, the index of the last byte, which might start one. */
function findMarker(bytes: Uint8Array): number {
  const last = bytes.length - 1;
  for (let at = bytes.indexOf(MARKER_PREFIX); at >= 0 && at < last; at = bytes.indexOf(MARKER_PREFIX, at + 1)) {
    const code = bytes[at + 1]!;
    if (code >= SOF0 && code !== MARKER_PREFIX && !isRestart(code)) return at;
  }
  return last;
}

/**
 * Goes through an image without decoding it, and passes its tables, headers and scan data to `take`, in order. The SOI and
 * EOI markers, metadata and stray bytes between segments are left out. Returns the position after the image.
 */
export async function walkCodedData(
  { input, checkpoint }: Pick<ReadContext, "input" | "checkpoint">,
  take?: (bytes: Uint8Array) => Promise<void>,
): Promise<number> {
  const cursor = new ByteCursor(input, 0, { maxBlockBytes: BLOCK_BYTES });
  let [hasScan, isInScan] = [false, false];
  for (let step = 1; ; step++) {
    if (isInScan || step % STEPS_PER_CHECKPOINT === 0) await checkpoint();
    const bytes = await cursor.peek(MARKER_BYTES);
    const skipped = bytes.length < MARKER_BYTES ? bytes.length : findMarker(bytes);
    if (isInScan && skipped > 0) await take?.(bytes.subarray(0, skipped));
    cursor.position += skipped;
    if (bytes.length < MARKER_BYTES) return cursor.position;
    const marker = bytes[skipped + 1];
    if (marker === undefined) continue;
    if (marker === SOI || marker === EOI) {
      // B.5: a file of tables alone may come before the image.
      if (hasScan) return cursor.position + (marker === EOI ? MARKER_BYTES : 0);
      cursor.position += MARKER_BYTES;
      continue;
    }
    const length = MARKER_BYTES + Math.max(2, uint16At(await cursor.peek(MARKER_BYTES + 2), MARKER_BYTES));
    if (take && CODING_MARKERS.includes(marker)) {
      const segment = await cursor.peek(length);
      if (segment.length >= length) await take(segment.subarray(0, length));
    }
    cursor.position += length;
    isInScan = marker === SOS;
    hasScan ||= isInScan;
  }
}
