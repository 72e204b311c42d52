import type { EncodeJob } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import { BlockPlanes, bytesOfMcus } from "../block-planes.js";
import type { JPEGColorModel } from "../color-model.js";
import { type Frame, layoutOf, rowsPerCheckpoint, type Scan } from "../frame.js";
import { MAX_TABLE_BYTES } from "../huffman-tables.js";
import type { EncodeWorkspace } from "./kernels.js";
import { planScans } from "./plan.js";
import { maxMcuBytesOf, ScanEncoder, type ScanTools } from "./scan-encoder.js";
import { dqtSegment, sofSegment } from "./segments.js";
import type { WriteSettings } from "./settings.js";
import { TokenBuffer } from "./token-buffer.js";
import { Transformer } from "./transformer.js";

/** Tables are fitted to this many bytes of tokens, about 3 MB of the file, and the rest of the image then streams. */
const MAX_HELD_BYTES = 16 << 20;
const STREAMED_BYTES = 1 << 20;
const BAND_BYTES = 512 << 10;
/** A large image reports its progress at least this many times. */
const MIN_BANDS = 16;
const MIN_BAND_BYTES = 32 << 10;
/** The share of a progressive write's time that goes into making the blocks. */
const TRANSFORM_SHARE = 0.4;

/** Writes a frame: its tables, its header and its scans. */
export class FrameEncoder {
  readonly #job: EncodeJob;
  readonly #scans: readonly Scan[];
  readonly #tools: ScanTools;
  readonly #quantization: readonly (readonly number[])[];
  readonly #transformer: Transformer;

  constructor(
    workspace: EncodeWorkspace,
    job: EncodeJob,
    frame: Frame,
    model: JPEGColorModel,
    tables: WriteSettings["tables"],
  ) {
    const area = { x: 0, y: 0, width: frame.mcuColumns, height: frame.isProgressive ? frame.mcuRows : 1 };
    const ids = new Set(frame.components.map((component) => component.quantizationTable));
    const blocks = new BlockPlanes(workspace, frame, area);
    this.#job = job;
    this.#scans = planScans(frame);
    this.#quantization = [...ids].map((id) => tables[id]!);
    this.#transformer = new Transformer(workspace, frame, model, blocks, this.#quantization);
    const tokens = new TokenBuffer(workspace, Math.max(...this.#scans.map((scan) => maxTokenBytes(frame, scan))));
    this.#tools = { workspace, frame, blocks, tokens, table: workspace.allocate(MAX_TABLE_BYTES), output: job.output };
  }

  async run(optimizeHuffman: boolean): Promise<void> {
    const { frame, output } = this.#tools;
    await output.write(
      concatBytes([...this.#quantization.map((table, id) => dqtSegment(id, table)), sofSegment(frame)]),
    );
    await (frame.isProgressive ? this.#writeProgressive() : this.#writeSequential(optimizeHuffman));
  }

  async #writeSequential(optimizeHuffman: boolean): Promise<void> {
    const { tokens, output } = this.#tools;
    const encoder = new ScanEncoder(this.#tools, this.#scans[0]!);
    if (!optimizeHuffman) await encoder.start("typical");
    await this.#transform(
      (mcuRow) => encoder.addRow(mcuRow),
      async () => {
        if (!encoder.hasStarted && tokens.size >= MAX_HELD_BYTES) await encoder.start("hedged");
        if (encoder.hasStarted && tokens.size >= STREAMED_BYTES) await tokens.drain(output, false);
      },
    );
    await encoder.finish();
  }

  async #writeProgressive(): Promise<void> {
    const { frame, tokens } = this.#tools;
    const { progress, checkpoint } = this.#job;
    progress(0);
    await this.#transform((mcuRow) => progress((TRANSFORM_SHARE * mcuRow) / frame.mcuRows));
    for (const [index, scan] of this.#scans.entries()) {
      const encoder = new ScanEncoder(this.#tools, scan);
      const { rows } = encoder.layout;
      for (let row = 0; row < rows; row++) {
        encoder.addRow(row);
        if (row % rowsPerCheckpoint(encoder.layout) !== 0) continue;
        checkProgressiveMemory(this.#job, frame, tokens.size);
        progress(TRANSFORM_SHARE + ((1 - TRANSFORM_SHARE) * (index + row / rows)) / this.#scans.length);
        await checkpoint();
      }
      await encoder.finish();
    }
  }

  /** Pulls the image once, from the top, and makes its blocks. */
  async #transform(afterRow: (mcuRow: number) => void, afterBand?: () => Promise<void>): Promise<void> {
    const { width, height, type } = this.#job;
    const { mcuHeight } = this.#transformer;
    const mcuRowBytes = width * type.numBands * mcuHeight;
    const bandBytes = Math.min(BAND_BYTES, Math.max(MIN_BAND_BYTES, (width * height * type.numBands) / MIN_BANDS));
    let mcuRow = 0;
    for await (const { data } of this.#job.bands(Math.max(1, Math.floor(bandBytes / mcuRowBytes)) * mcuHeight)) {
      for (let start = 0; start < data.length; start += mcuRowBytes, mcuRow++) {
        this.#transformer.transform(data.subarray(start, start + mcuRowBytes) as Uint8Array, mcuRow);
        afterRow(mcuRow);
      }
      await afterBand?.();
    }
  }
}

function maxTokenBytes(frame: Frame, scan: Scan): number {
  const layout = layoutOf(frame, scan);
  return layout.columns * layout.rows * maxMcuBytesOf(scan, layout);
}

export function checkProgressiveMemory({ checkLimit }: EncodeJob, frame: Frame, tokenBytes = 0): void {
  const bytes = bytesOfMcus(frame, frame.mcuColumns * frame.mcuRows) + tokenBytes;
  checkLimit("maxImageBytes", bytes, "holding the coefficients of a progressive image");
}
