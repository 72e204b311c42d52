// Writing a picture that came from a JPEG file, with no more loss than is needed.
import type { EncodeJob } from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import { type Frame, NUM_COEFFICIENTS } from "../frame.js";
import { swapsAxes } from "../metadata/exif.js";
import { type JPEGChromaSubsampling, LUMA_FACTORS } from "../options.js";
import { walkCodedData } from "../read/coded-data.js";
import { type Header, type HeaderContext, readHeader } from "../read/header.js";
import { MAX_STEP, transposed } from "./quantization.js";

/** The settings that give a changed picture the quality of the file that it came from. */
export interface OriginalQuality {
  readonly chromaSubsampling: JPEGChromaSubsampling | undefined;
  /** Of the first and the second component, in zigzag order. */
  readonly tables: readonly (readonly number[])[] | undefined;
}

const contextOf = (job: EncodeJob): HeaderContext => ({
  ...job,
  input: job.param.original!.input,
  // The reader has warned of the file's faults.
  warn() {},
});

export const readOriginalHeader = async (job: EncodeJob): Promise<Header | undefined> =>
  job.param.original ? readHeader(contextOf(job)) : undefined;

/** Whether the file's scans are these pixels, and no option asks for them to be coded in another way. */
export function canCopy({ param, width, height, type }: EncodeJob, { frame, colorModel }: Header): boolean {
  const { chromaSubsampling, optimizeHuffman, colorTransform, bare } = param.jpeg ?? {};
  const asksForCoding =
    [param.compressionQuality, optimizeHuffman, colorTransform].some((option) => option != null) ||
    (chromaSubsampling != null && chromaSubsampling !== subsamplingOf(frame, false)) ||
    (param.progressive ?? frame.isProgressive) !== frame.isProgressive;
  const isSameShape = width === frame.width && height === frame.height && type.numBands === frame.components.length;
  return param.original!.isUnchanged && isSameShape && !asksForCoding && !bare && colorModel !== "raw";
}

/** Only decoding shows whether scans are whole. Pulling the rows does that, with the reader's errors and warnings. */
export async function checkScans(job: EncodeJob): Promise<void> {
  for await (const _ of job.bands());
}

export async function copyScans(job: EncodeJob): Promise<void> {
  const { output } = job;
  await walkCodedData(contextOf(job), async (bytes) => {
    await output.write(bytes);
    await output.flush();
  });
}

/** The sampling that keeps at least the colour detail that the frame has. */
function subsamplingOf({ components, maxH, maxV }: Frame, isTurned: boolean): JPEGChromaSubsampling {
  const chroma = components.slice(1);
  const across = maxH / Math.max(...chroma.map(({ h }) => h));
  const down = maxV / Math.max(...chroma.map(({ v }) => v));
  const [maxAcross, maxDown] = isTurned ? [down, across] : [across, down];
  const fitting = Object.entries(LUMA_FACTORS).filter(([, { h, v }]) => h <= maxAcross && v <= maxDown);
  return (fitting.at(-1)?.[0] ?? "4:4:4") as JPEGChromaSubsampling;
}

export function qualityOf({ param }: EncodeJob, { frame, tables, colorModel }: Header): OriginalQuality {
  const isTurned = swapsAxes(param.original!.orientation);
  const [luma, chroma = luma] = frame.components;
  const ids = [luma!.quantizationTable, chroma!.quantizationTable];
  const stepsOf = (id: number) =>
    Array.from({ length: NUM_COEFFICIENTS }, (_, k) => Math.min(Math.max(tables.quantization(id)[k]!, 1), MAX_STEP));
  let steps: number[][] | undefined;
  try {
    steps = ids.map(stepsOf);
  } catch (error) {
    // A table may be defined as late as the scan that needs it.
    if (!isDamage(error)) throw error;
  }
  return {
    chromaSubsampling: colorModel === "gray" ? undefined : subsamplingOf(frame, isTurned),
    tables: isTurned ? steps?.map(transposed) : steps,
  };
}
