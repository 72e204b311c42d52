import { type EncodeJob, ImageTypeSpecifier, ImageWriter } from "@scanline/core";
import * as qoi from "./format.js";

const SRGB_WITH_LINEAR_ALPHA = 0;

export class QOIImageWriter extends ImageWriter {
  protected override async encode(given: EncodeJob): Promise<void> {
    const job = given.as(given.type.hasTransparency ? ImageTypeSpecifier.RGBA8 : ImageTypeSpecifier.RGB8);
    const { output, width, height, type } = job;
    await output.writeBytes(qoi.MAGIC);
    await output.writeInts([width, height]);
    await output.write(Uint8Array.of(type.numBands, SRGB_WITH_LINEAR_ALPHA));
    const state = new qoi.PixelState();
    for await (const { data } of job.bands()) {
      await output.write(encodePixels(state, data as Uint8Array, type.numBands));
      await output.flush();
    }
    await output.write(Uint8Array.of(...endRun(state), ...qoi.END_MARKER));
  }
}

function encodePixels(state: qoi.PixelState, samples: Uint8Array, channels: number): Uint8Array {
  const { pixel, word } = state;
  const previous = new Uint8Array(4);
  const previousWord = new Uint32Array(previous.buffer);
  const bytes: number[] = [];
  for (let i = 0; i < samples.length; i += channels) {
    previousWord[0] = word[0];
    for (let band = 0; band < channels; band++) pixel[band] = samples[i + band];
    if (word[0] !== previousWord[0]) bytes.push(...endRun(state), ...encodeChunk(state, previous));
    else if (++state.run === qoi.MAX_RUN) bytes.push(...endRun(state));
  }
  return new Uint8Array(bytes);
}

function endRun(state: qoi.PixelState): number[] {
  const { run } = state;
  state.run = 0;
  return run > 0 ? [qoi.QOI_OP_RUN | (run - 1)] : [];
}

/** The difference of two bytes, wrapped into -128 to 127. */
const minus = (a: number, b: number): number => ((a - b) << 24) >> 24;
const fits = (difference: number, bias: number): boolean => difference >= -bias && difference < bias;

/** The shortest chunk that turns the previous pixel into the current one. */
function encodeChunk({ pixel, word, seen, indexPosition }: qoi.PixelState, previous: Uint8Array): number[] {
  if (seen[indexPosition] === word[0]) return [qoi.QOI_OP_INDEX | indexPosition];
  seen[indexPosition] = word[0];
  if (pixel[3] !== previous[3]) return [qoi.QOI_OP_RGBA, ...pixel];
  const dr = minus(pixel[0], previous[0]);
  const dg = minus(pixel[1], previous[1]);
  const db = minus(pixel[2], previous[2]);
  if (fits(dr, 2) && fits(dg, 2) && fits(db, 2)) {
    return [qoi.QOI_OP_DIFF | ((dr + 2) << 4) | ((dg + 2) << 2) | (db + 2)];
  }
  if (fits(dg, 32) && fits(dr - dg, 8) && fits(db - dg, 8)) {
    return [qoi.QOI_OP_LUMA | (dg + 32), ((dr - dg + 8) << 4) | (db - dg + 8)];
  }
  return [qoi.QOI_OP_RGB, pixel[0], pixel[1], pixel[2]];
}
