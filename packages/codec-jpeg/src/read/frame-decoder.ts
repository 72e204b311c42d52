import { type DecodeJob, IIOError } from "@scanline/core";
import { corrupt, isDamage } from "@scanline/core/support";
import type { JPEGColorModel } from "../color-model.js";
import { layoutOf, rowsPerCheckpoint, type Scan } from "../frame.js";
import { Coefficients } from "./coefficients.js";
import type { DecodeWorkspace } from "./kernels.js";
import { Painter } from "./painter.js";
import { Progression } from "./progression.js";
import { blockSizeOf, type ScaledFrame, windowOf } from "./sample-plane.js";
import { ScanData } from "./scan-data.js";
import { ScanDecoder, type ScanTools } from "./scan-decoder.js";
import type { ScanSequence } from "./scan-sequence.js";

/** How the pixels are wanted. */
export interface Rendering extends ScaledFrame {
  readonly model: JPEGColorModel;
}

/** Decodes the scans of a frame. A scan whose result is wanted is painted while it is decoded. */
export class FrameDecoder {
  readonly #job: DecodeJob;
  readonly #rendering: Rendering;
  readonly #scans: ScanSequence;
  readonly #tools: ScanTools;
  readonly #painter: Painter;
  readonly #progression: Progression;
  /** The row of MCUs below the last that is wanted. */
  readonly #endRow: number;
  /** The rows of MCUs that some scan has reached. */
  #reachedRow = 0;
  #pass = -1;
  #isPainting = false;

  constructor(workspace: DecodeWorkspace, job: DecodeJob, rendering: Rendering, scans: ScanSequence, firstScan: Scan) {
    const { frame, model } = rendering;
    const { reader } = scans;
    const window = windowOf(rendering, job.region);
    const coefficients = new Coefficients(workspace, frame, window, firstScan, job);
    const data = new ScanData(workspace, reader, job);
    this.#job = job;
    this.#rendering = rendering;
    this.#scans = scans;
    const allowPartial = Boolean(job.param.allowPartial);
    this.#tools = { kernels: workspace.kernels, reader, data, coefficients, warn: job.warn, allowPartial };
    this.#painter = new Painter(workspace, job, rendering, model, coefficients);
    this.#progression = new Progression(frame.components.length);
    this.#endRow = window.y + window.height;
    workspace.kernels.takeBadCode();
  }

  async run(firstScan: Scan): Promise<void> {
    try {
      await this.#decodeScans(firstScan);
    } catch (error) {
      if (this.#job.param.allowPartial && isDamage(error)) await this.#paintWhatIsLeft();
      throw error;
    }
  }

  async #decodeScans(firstScan: Scan): Promise<void> {
    const { frame } = this.#rendering;
    for (let scan: Scan | undefined = firstScan; scan; scan = await this.#scans.next()) {
      if (this.#progression.isRepeat(scan)) this.#scans.warnOfRepeat();
      else await this.#decodeScan(scan);
      if (frame.isProgressive && this.#pass === this.#job.maxPass) return;
      if (!this.#progression.isComplete) continue;
      // A region above the bottom needs no more of the file.
      if (this.#endRow === frame.mcuRows) await this.#scans.skipToEnd();
      return;
    }
    const offset = this.#scans.reader.position;
    if (!this.#scans.hasEoi) throw new IIOError("EOF", "the file ends before its last scan", { offset });
    if (!this.#progression.hasEveryComponent) throw corrupt("a component has no scan", offset);
    this.#job.warn("missing-scans", "the image lacks its last scans, so it is less sharp than it could be");
    await this.#paintWhatIsLeft();
    await this.#scans.skipToEnd();
  }

  async #decodeScan(scan: Scan): Promise<void> {
    const job = this.#job;
    const before = this.#tools.coefficients.isStreamed ? 0 : this.#progression.share;
    this.#admit(scan);
    this.#isPainting = false;
    const isShown = this.#rendering.frame.isProgressive && job.wantsEveryPass && this.#pass >= job.minPass;
    const isLast = this.#progression.isComplete || (this.#rendering.frame.isProgressive && this.#pass === job.maxPass);
    if (isShown || isLast) this.#startPainting();
    // At an eighth of its size, a block is its DC coefficient.
    const isNeeded = scan.first === 0 || blockSizeOf(this.#rendering, scan.components[0]!.index) > 1;
    if (isNeeded) await this.#decodeRows(scan, before);
    if (this.#isPainting) await this.#paintWhatIsLeft();
  }

  #admit(scan: Scan): void {
    const progression = this.#progression;
    const { coefficients } = this.#tools;
    const { tables, reader } = this.#scans;
    if (!progression.follows(scan)) this.#job.warn("bad-progression", "a scan does not follow from those before it");
    for (const { index } of scan.components) {
      if (progression.hasBegun(index)) continue;
      // A DC scan takes a bit for each block, which keeps a tiny file from costing the time of a huge image.
      if (scan.first > 0) throw corrupt("an AC scan comes before its component's DC scan", reader.position);
      coefficients.latchQuantization(index, tables);
    }
    coefficients.loadHuffmanTables(scan, tables);
    progression.add(scan);
    this.#pass++;
  }

  async #decodeRows(scan: Scan, shareBefore: number): Promise<void> {
    const { data, coefficients } = this.#tools;
    const layout = layoutOf(this.#rendering.frame, scan);
    const decoder = new ScanDecoder(this.#tools, scan, layout, this.#scans.tables.restartInterval);
    const numRows = Math.min(layout.rows, this.#endRow * layout.perFrameMcu.y);
    // Core sees no sign of the scans that are only stored, nor of the rows above the window.
    const isCountedByCore = coefficients.isStreamed && coefficients.window.y === 0;
    const gain = isCountedByCore ? 0 : this.#progression.share - shareBefore;
    while (decoder.row < numRows) {
      while (!decoder.decodeRow()) {
        await this.#painter.flush();
        await data.fetch();
      }
      const mcuRow = decoder.row === numRows ? this.#endRow : Math.floor(decoder.row / layout.perFrameMcu.y);
      this.#reachedRow = Math.max(this.#reachedRow, mcuRow);
      while (this.#isPainting && !this.#painter.paintTo(mcuRow)) await this.#painter.flush();
      if (gain > 0) this.#job.progress(shareBefore + (gain * decoder.row) / (numRows + 1));
      if (decoder.row % rowsPerCheckpoint(layout) === 0) await this.#job.checkpoint();
    }
    if (numRows < layout.rows) return;
    data.endInterval();
    this.#scans.markDecoded();
  }

  #startPainting(): void {
    this.#isPainting = true;
    this.#painter.rewind();
    // A file with fewer scans than `minPass` still gives its picture.
    if (this.#rendering.frame.isProgressive) this.#job.startPass(Math.max(this.#pass, this.#job.minPass));
  }

  async #paintWhatIsLeft(): Promise<void> {
    if (!this.#isPainting) this.#startPainting();
    await this.#painter.finish(this.#reachedRow);
    this.#job.endPass();
  }
}
