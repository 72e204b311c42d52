import type { ReadContext } from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import type { Frame, Scan } from "../frame.js";
import { EOI, isRestart, SOI, SOS } from "../markers.js";
import type { Header } from "./header.js";
import { MarkerReader } from "./marker-reader.js";
import { parseSOS, readSegment, readTables } from "./segments.js";
import type { Tables } from "./tables.js";

const SCAN_BLOCK_BYTES = 256 << 10;
/** Segments are read without waiting, and a block can hold very many. */
const SEGMENTS_PER_CHECKPOINT = 1024;

/** The scans of a file, and the tables between them. */
export class ScanSequence {
  readonly reader: MarkerReader;
  readonly tables: Tables;
  hasEoi = false;
  readonly #context: ReadContext;
  readonly #frame: Frame;
  #numScans = 0;
  #numSegments = 0;
  #isInScan = false;

  constructor(context: ReadContext, { frame, tables, scanPosition }: Header) {
    this.reader = new MarkerReader(context, scanPosition, SCAN_BLOCK_BYTES);
    this.tables = tables.clone();
    this.#context = context;
    this.#frame = frame;
  }

  /** Moves to the data of the next scan. Undefined at the end of the image or of the file. */
  async next(): Promise<Scan | undefined> {
    const { reader } = this;
    const { checkLimit, checkpoint, warn } = this.#context;
    while (!this.hasEoi) {
      const marker = await reader.nextMarker(this.#isInScan);
      this.#isInScan = marker === SOS;
      if (marker === SOS) {
        checkLimit("maxScans", ++this.#numScans, "the number of scans");
        return readSegment(reader, (data, offset) => parseSOS(this.#frame, data, offset, warn));
      }
      if (marker === SOI) reader.position -= 2;
      if (marker === undefined || marker === SOI) break;
      if (marker === EOI) this.hasEoi = true;
      else if (!isRestart(marker)) await readTables(reader, marker, this.tables);
      if (++this.#numSegments % SEGMENTS_PER_CHECKPOINT === 0) await checkpoint();
    }
    return undefined;
  }

  /** Says that all of the scan's data has been used, so that what comes before the next marker is stray. */
  markDecoded(): void {
    this.#isInScan = false;
  }

  warnOfRepeat(): void {
    this.#context.warn("repeated-scan", "a scan that adds nothing was skipped");
  }

  /** Leaves the input after the image. The pixels are whole by now, so damage is only a warning. */
  async skipToEnd(): Promise<void> {
    const { input, warn } = this.#context;
    try {
      while (await this.next()) this.warnOfRepeat();
    } catch (error) {
      if (!isDamage(error)) throw error;
    }
    if (!this.hasEoi) warn("missing-eoi", "the image does not end with an EOI marker");
    await input.seek(this.reader.position);
  }
}
