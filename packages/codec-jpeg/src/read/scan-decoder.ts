import { type CodecContext, IIOError } from "@scanline/core";
import { kindOf, type Scan, type ScanKind, type ScanLayout } from "../frame.js";
import { isRestart, NUM_RESTART_MARKERS, RST0 } from "../markers.js";
import type { Coefficients } from "./coefficients.js";
import type { DecodeKernels } from "./kernels.js";
import type { MarkerReader } from "./marker-reader.js";
import type { ScanData } from "./scan-data.js";

/** A coefficient takes at most a code of 16 bits, 15 more, and one to correct it. */
const MAX_COEFFICIENT_BYTES = 4;
/** A restart marker that is further ahead is taken to be damaged itself, as libjpeg does. */
const MAX_LOST_INTERVALS = 2;

/** What the scans of one decode share. */
export interface ScanTools {
  readonly kernels: DecodeKernels;
  readonly reader: MarkerReader;
  readonly data: ScanData;
  readonly coefficients: Coefficients;
  readonly warn: CodecContext["warn"];
  /** Missing MCUs stay empty, where a restart marker lets decoding go on after them. */
  readonly allowPartial: boolean;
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
  /** The marker just taken, until the data after it has begun. */
  #lastRestart: number | undefined;
  /** How many of the next MCUs have no data. */
  #numLost = 0;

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
      if (this.#lastRestart !== undefined && !this.#beginInterval()) return false;
      const end = coefficients.aim(this.#layout, this.#column, this.row);
      const count = Math.min(end - this.#column, this.#untilRestart);
      if (this.#numLost > 0) {
        this.#numLost -= this.#advance(Math.min(count, this.#numLost));
        continue;
      }
      const done = this.#advance(this.#decode(count));
      if (data.hasEnded && kernels.bitsLeft() < 0) this.#runOut();
      else if (done < count && !data.topUp()) return false;
    }
    if (kernels.takeBadCode())
      warn("bad-huffman-code", "the scan data is damaged, so part of the picture may be wrong");
    this.#column = 0;
    this.row++;
    return true;
  }

  #advance(count: number): number {
    this.#column += count;
    this.#untilRestart -= count;
    return count;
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
    const { reader, data, warn, allowPartial } = this.#tools;
    data.endInterval();
    const marker = reader.takeMarker();
    if (marker === undefined && !data.isTruncated) return false;
    if (marker === undefined || !isRestart(marker)) throw this.#missingData();
    const gap = (marker - RST0 - this.#numRestarts) & (NUM_RESTART_MARKERS - 1);
    const numSkipped = allowPartial && gap <= MAX_LOST_INTERVALS ? gap : 0;
    if (numSkipped > 0) this.#lose(numSkipped * this.#interval);
    else if (gap > 0) warn("bad-restart-marker", "the restart markers are out of order");
    this.#numRestarts += numSkipped + 1;
    this.#untilRestart = (numSkipped + 1) * this.#interval;
    this.#lastRestart = marker;
    return true;
  }

  /** A restart marker that comes twice in a row is passed over, as libjpeg does. */
  #beginInterval(): boolean {
    const { reader, data, warn } = this.#tools;
    while (reader.isAtMarker(this.#lastRestart!)) {
      reader.takeMarker();
      warn("bad-restart-marker", "a restart marker is repeated");
    }
    if (reader.numBuffered < 2 && !data.isTruncated) return false;
    this.#lastRestart = undefined;
    data.beginInterval(this.#maxMcuBytes);
    data.topUp();
    return true;
  }

  /** Some encoders do not flush their last bits, so the last of several MCUs may run over. */
  #runOut(): void {
    const { reader, data, warn, allowPartial } = this.#tools;
    const { columns, rows } = this.#layout;
    if (data.isTruncated) throw this.#missingData();
    if (this.#column === columns && this.row === rows - 1 && columns * rows > 1) {
      warn("short-scan", "the data of a scan's last MCU is incomplete");
    } else if (allowPartial && isRestart(reader.buffered[1]!)) this.#lose(this.#untilRestart);
    else throw this.#missingData();
  }

  #lose(numMcus: number): void {
    this.#numLost = numMcus;
    this.#tools.warn("partial-image", "part of the image is missing: a restart interval is damaged or lost");
  }

  #missingData(): IIOError {
    const { reader, data } = this.#tools;
    const where = `in row ${this.row + 1} of a scan's ${this.#layout.rows} rows of MCUs`;
    if (data.isTruncated) return new IIOError("EOF", `the file ends ${where}`, { offset: reader.position });
    return new IIOError("CORRUPT", `the data stops at a marker ${where}`, { offset: reader.position });
  }
}
