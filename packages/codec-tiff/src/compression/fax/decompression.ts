import { corrupt } from "../../errors.js";
import type { DecompressionScheme, Pieces, Setup } from "../scheme.js";
import { FaxDecoder, type RowOutcome } from "./decoder.js";
import { dialectOf, STEP_BYTES } from "./dialect.js";

const MAX_WIDTH = 2 ** 24;
/** Far more than any modem needs after a row. No pixel takes a whole byte. */
const MAX_FILL_BYTES = 2 ** 16;

/** Gives the decoder at least as much again as it has, so that retrying a row stays linear. False at the end. */
async function feed(decoder: FaxDecoder, compressed: Pieces): Promise<boolean> {
  if (decoder.numUnused > decoder.line.width + MAX_FILL_BYTES) throw corrupt("a row of the CCITT data never ends");
  const pieces: Uint8Array[] = [];
  let hasMore = true;
  for (let wanted = decoder.numUnused; wanted >= 0 && hasMore; ) {
    const { value } = await compressed.next();
    if (value) pieces.push(value);
    wanted -= value?.length ?? 0;
    hasMore = value !== undefined;
  }
  decoder.feed(pieces);
  return hasMore;
}

async function* decode(
  { coding, plane, context }: Setup,
  buffer: Uint8Array,
  compressed: Pieces,
  length: number,
): Pieces {
  const decoder = new FaxDecoder(dialectOf(coding, plane), plane.samplesPerRow);
  let hasMore = true;
  for (let missing = length; missing > 0; ) {
    const rows = buffer.subarray(0, missing).fill(0);
    let [filled, outcome] = [0, "decoded" as RowOutcome];
    for (; filled < rows.length; filled += plane.rowBytes) {
      // The rows after an explicit end of the page stay white, as in libtiff.
      outcome = decoder.decodeRow(!hasMore);
      if (outcome === "finished") {
        context.warn(
          "missing-rows",
          "the CCITT data ends its page before the last row, so the remaining rows are blank",
        );
        continue;
      }
      if (outcome === "mended") context.warn("damaged-row", "a row of the CCITT data is damaged");
      else if (outcome !== "decoded") break;
      decoder.line.paint(rows, filled);
    }
    if (filled > 0) yield rows.subarray(0, filled);
    missing -= filled;
    if (outcome === "damaged") throw corrupt("the CCITT data has an invalid code");
    if (outcome === "ended" || (outcome === "starved" && !hasMore)) return;
    if (outcome === "starved") hasMore = await feed(decoder, compressed);
  }
}

export const faxDecompression: DecompressionScheme = {
  decompressor(setup) {
    const { rowBytes, samplesPerRow } = setup.plane;
    if (samplesPerRow > MAX_WIDTH) throw corrupt(`CCITT rows cannot be ${samplesPerRow} pixels wide`);
    const buffer = new Uint8Array(
      Math.min(setup.coding.grid.segmentHeight, Math.ceil(STEP_BYTES / rowBytes)) * rowBytes,
    );
    return (compressed, length) => decode(setup, buffer, compressed, length);
  },
};
