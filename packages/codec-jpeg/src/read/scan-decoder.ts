import { type CodecContext, IIOError } from "@scanline/core";
import { kindOf, type Scan, type ScanKind, type ScanLayout } from "../frame.js";
import { isRestart, NUM_RESTART_MARKERS, RST0 } from "../markers.js";
import type { Coefficients } from "./coefficients.js";
import type { DecodeKernels } from "./kernels.js";
import type { MarkerReader } from "./marker-reader.js";
import type { ScanData } from "./scan-data.js";

/** A coefficient takes at most a code of 16 bits, 15 more, and one to correct it. */
const MAX_COEFFICIENT_BYTES = 4;

/** What the scans of one decode share. */
export interface ScanTools {
  readonly kernels: DecodeKernels;
  readonly reader: MarkerReader;
  readonly data: ScanData;
  readonly coefficients: Coefficients;
  readonly warn: CodecContext["warn"];
}

/** Decodes one scan into coefficients, row by row, and never waits. */
export class ScanDecoder {
  /** The rows of the scan's MCUs that are done. */
  row = 0;
  readonly #tools: ScanTools;
  readonly #scan: Scan;
  readonly #kind: ScanKind;
  readonly #layout: ScanLayout;
  readonly #interval: number;
  readonly #maxMcuBytes: number;
  #column = 0;
  #untilRestart: number;
  #numRestarts = 0;

  constructor(tools: ScanTools, scan: Scan, layout: ScanLayout, restartInterval: number) {
    this.#tools = tools;
    this.#scan = scan;
    this.#kind = kindOf(scan);
    this.#layout = layout;
    this.#interval = restartInterval || layout.columns * layout.rows;
    this.#untilRestart = this.#interval;
    this.#maxMcuBytes = layout.blocks.length * (scan.last - scan.first + 1) * MAX_COEFFICIENT_BYTES;
    tools.coefficients.planes.select(layout);
    tools.data.beginInterval(this.#maxMcuBytes);
  }

  /** Goes on to the end of the row. False when it stops short, to be called again after {@link ScanData.fetch}. */
  decodeRow(): boolean {
    const { kernels, data, coefficients, warn } = this.#tools;
    while (this.#column < this.#layout.columns) {
      if (this.#untilRestart === 0 && !this.#restart()) return false;
      const end = coefficients.aim(this.#layout, this.#column, this.row);
      const count = Math.min(end - this.#column, this.#untilRestart);
      const done = this.#decode(count);
      this.#column += done;
      this.#untilRestart -= done;
      if (data.hasEnded && kernels.bitsLeft() < 0) this.#runOut();
      if (done < count && !data.topUp()) return false;
    }
    if (kernels.takeBadCode())
      warn("bad-huffman-code", "the scan data is damaged, so part of the picture may be wrong");
    this.#column = 0;
    this.row++;
    return true;
  }

  #decode(count: number): number {
    const { kernels, coefficients } = this.#tools;
    const { first, last, low, components } = this.#scan;
    if (this.#kind === "sequential") return kernels.decodeSequential(count);
    if (this.#kind === "dcFirst") return kernels.decodeDcFirst(count, low);
    if (this.#kind === "dcRefinement") return kernels.decodeDcRefinement(count, low);
    const histories = coefficients.historyOf(components[0]!.index, this.#column, this.row);
    if (this.#kind === "acFirst") return kernels.decodeAcFirst(count, low, first, last, histories);
    return kernels.decodeAcRefinement(count, low, first, last, histories);
  }

  /** E.2.4. A wrong number alone is survived: if intervals are lost, the scan runs out later. */
  #restart(): boolean {
    const { reader, data, warn } = this.#tools;
    data.endInterval();
    const marker = reader.takeMarker();
    if (marker === undefined && !data.isTruncated) return false;
    if (marker === undefined || !isRestart(marker)) throw this.#missingData();
    if (marker !== RST0 + (this.#numRestarts++ % NUM_RESTART_MARKERS)) {
      warn("bad-restart-marker", "the restart markers are out of order");
    }
    this.#untilRestart = this.#interval;
    data.beginInterval(this.#maxMcuBytes);
    data.topUp();
    return true;
  }

  /** Some encoders do not flush their last bits, so the last of several MCUs may run over. */
  #runOut(): void {
    const { columns, rows } = this.#layout;
    const isLast = this.#column === columns && this.row === rows - 1 && columns * rows > 1;
    if (!isLast || this.#tools.data.isTruncated) throw this.#missingData();
    this.#tools.warn("short-scan", "the data of a scan's last MCU is incomplete");
  }

  #missingData(): IIOError {
    const { reader, data } = this.#tools;
    const where = `in row ${this.row + 1} of a scan's ${this.#layout.rows} rows of MCUs`;
    if (data.isTruncated) return new IIOError("EOF", `the file ends ${where}`, { offset: reader.position });
    return new IIOError("CORRUPT", `the data stops at a marker ${where}`, { offset: reader.position });
  }
}
