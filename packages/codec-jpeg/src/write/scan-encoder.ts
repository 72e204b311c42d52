import type { ImageOutputStream } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import type { BlockPlanes } from "../block-planes.js";
import { type Frame, kindOf, layoutOf, type Scan, type ScanLayout, tablesOf } from "../frame.js";
import { type HuffmanTable, NUM_SYMBOLS, typicalTable } from "../huffman-tables.js";
import { fitTable, hedge } from "./fit-table.js";
import type { EncodeWorkspace } from "./kernels.js";
import { dhtSegment, sosSegment } from "./segments.js";
import { TOKEN_BYTES, type TokenBuffer } from "./token-buffer.js";

/** A coefficient gives at most one token, and so does the end of a band. */
export const maxMcuBytesOf = ({ first, last }: Scan, { blocks }: ScanLayout): number =>
  blocks.length * (last - first + 2) * TOKEN_BYTES;

/** What the scans of one encode share. */
export interface ScanTools {
  readonly workspace: EncodeWorkspace;
  readonly frame: Frame;
  readonly blocks: BlockPlanes;
  readonly tokens: TokenBuffer;
  /** Room for one Huffman table. */
  readonly table: number;
  readonly output: ImageOutputStream;
}

/** Which Huffman tables a scan gets: K.3's, those fitted to all of it, or those fitted to its start. */
export type TableChoice = "typical" | "fitted" | "hedged";

/** Turns the blocks of one scan into tokens, and writes them. */
export class ScanEncoder {
  readonly layout: ScanLayout;
  hasStarted = false;
  readonly #tools: ScanTools;
  readonly #scan: Scan;

  constructor(tools: ScanTools, scan: Scan) {
    this.layout = layoutOf(tools.frame, scan);
    this.#tools = tools;
    this.#scan = scan;
    tools.blocks.select(this.layout);
    tools.workspace.kernels.beginScan();
  }

  addRow(row: number): void {
    const { blocks, tokens } = this.#tools;
    blocks.aim(this.layout, 0, row);
    tokens.add(this.layout.columns, maxMcuBytesOf(this.#scan, this.layout), (at, count) => this.#tokenize(at, count));
  }

  /** Fixes the tables, and writes them and the scan's header. */
  async start(choice: TableChoice): Promise<void> {
    const { workspace, frame, table: address, output } = this.#tools;
    const segments = tablesOf(this.#scan).map(({ isAc, id }) => {
      const table = this.#tableFor(isAc, id, choice);
      workspace.bytes.set(table, address);
      workspace.kernels.buildTable(isAc, id, address);
      return dhtSegment(isAc, id, table);
    });
    this.hasStarted = true;
    await output.write(concatBytes([...segments, sosSegment(frame, this.#scan)]));
  }

  async finish(): Promise<void> {
    if (!this.hasStarted) await this.start("fitted");
    await this.#tools.tokens.drain(this.#tools.output, true);
  }

  #tableFor(isAc: boolean, id: number, choice: TableChoice): HuffmanTable {
    const typical = typicalTable(isAc, id)!;
    if (choice === "typical") return typical;
    const { bytes, kernels } = this.#tools.workspace;
    const counts = new DataView(bytes.buffer, kernels.countsOf(isAc, id));
    const frequencies: number[] = [];
    for (let symbol = 0; symbol < NUM_SYMBOLS; symbol++) frequencies.push(counts.getUint32(symbol * 4, true));
    return fitTable(choice === "hedged" ? hedge(frequencies, typical) : frequencies);
  }

  #tokenize(at: number, count: number): number {
    const { kernels } = this.#tools.workspace;
    const { first, last, low } = this.#scan;
    switch (kindOf(this.#scan)) {
      case "sequential":
        return kernels.tokenizeSequential(at, count);
      case "dcFirst":
        return kernels.tokenizeDcFirst(at, count, low);
      case "dcRefinement":
        return kernels.tokenizeDcRefinement(at, count, low);
      case "acFirst":
        return kernels.tokenizeAcFirst(at, count, low, first, last);
      case "acRefinement":
        return kernels.tokenizeAcRefinement(at, count, low, first, last);
    }
  }
}
