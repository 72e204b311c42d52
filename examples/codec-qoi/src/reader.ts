import { type DecodeJob, IIOError, ImageReader, ImageTypeSpecifier, type ReadContext } from "@scanline/core";
import * as qoi from "./format.js";

export class QOIImageReader extends ImageReader {
  protected override async readFirstImage({ input }: ReadContext) {
    const magic = String.fromCharCode(...(await input.readExactly(qoi.MAGIC.length)));
    if (magic !== qoi.MAGIC) throw new IIOError("CORRUPT", "the file does not start with qoif", { offset: 0 });
    const width = await input.readUnsignedInt();
    const height = await input.readUnsignedInt();
    const channels = await input.readUnsignedByte();
    if (channels !== 3 && channels !== 4) throw new IIOError("CORRUPT", `there are ${channels} channels, not 3 or 4`);
    const type = channels === 4 ? ImageTypeSpecifier.RGBA8 : ImageTypeSpecifier.RGB8;
    return { width, height, type, decode: (job: DecodeJob) => decode(job, width, height, channels) };
  }
}

async function decode(job: DecodeJob, width: number, height: number, channels: number): Promise<void> {
  const { input, region } = job;
  const maxRowBytes = width * qoi.MAX_CHUNK_BYTES;
  job.checkLimit("maxImageBytes", maxRowBytes, "a row");
  const row = new Uint8Array(width * channels);
  const state = new qoi.PixelState();
  const endRow = region.y + region.height;
  await input.seek(qoi.HEADER_BYTES);
  for (let y = 0; y < endRow; y++) {
    const offset = input.getStreamPosition();
    const bytes = await input.readAt(offset, maxRowBytes);
    const used = decodeRow(state, bytes, row, channels);
    if (used > bytes.length) throw new IIOError("EOF", `the data ends in row ${y}`, { offset });
    await input.skipBytes(used);
    await input.flush();
    await job.put({ x: 0, y, width, height: 1, data: row });
  }
  if (endRow < height) return;
  const marker = await input.readBytes(qoi.END_MARKER.length);
  if (marker.join() !== qoi.END_MARKER.join()) job.warn("missing-end-marker", "no end marker follows the pixels");
}

/** Fills `row`, and returns how many bytes that takes: more than there are when the data ends early. */
function decodeRow(state: qoi.PixelState, bytes: Uint8Array, row: Uint8Array, channels: number): number {
  let at = 0;
  for (let i = 0; i < row.length && at <= bytes.length; i += channels) {
    if (state.run > 0) state.run--;
    else at = decodeChunk(state, bytes, at);
    for (let band = 0; band < channels; band++) row[i + band] = state.pixel[band];
  }
  return at;
}

function decodeChunk(state: qoi.PixelState, bytes: Uint8Array, at: number): number {
  const { pixel, word, seen } = state;
  const first = bytes[at++];
  const tag = first & qoi.TAG_MASK;
  const value = first & ~qoi.TAG_MASK;
  if (first === qoi.QOI_OP_RGB || first === qoi.QOI_OP_RGBA) {
    for (let band = 0; band < (first === qoi.QOI_OP_RGB ? 3 : 4); band++) pixel[band] = bytes[at++];
  } else if (tag === qoi.QOI_OP_INDEX) {
    word[0] = seen[value];
  } else if (tag === qoi.QOI_OP_DIFF) {
    pixel[0] += (value >> 4) - 2;
    pixel[1] += ((value >> 2) & 3) - 2;
    pixel[2] += (value & 3) - 2;
  } else if (tag === qoi.QOI_OP_LUMA) {
    const [dg, second] = [value - 32, bytes[at++]];
    pixel[0] += dg + (second >> 4) - 8;
    pixel[1] += dg;
    pixel[2] += dg + (second & 15) - 8;
  } else {
    state.run = value;
  }
  seen[state.indexPosition] = word[0];
  return at;
}
