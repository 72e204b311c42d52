import type { CodecContext, Rectangle } from "@scanline/core";
import { BLOCK_BYTES, BlockPlanes, bytesOfMcus } from "../block-planes.js";
import { type Frame, type Scan, type ScanLayout, tablesOf } from "../frame.js";
import { MAX_TABLE_BYTES } from "../huffman-tables.js";
import type { DecodeWorkspace } from "./kernels.js";
import type { Tables } from "./tables.js";

const HISTORY_BYTES = 8;

/** What is kept of the entropy-coded data: the blocks of the wanted MCUs, and the tables that they need. */
export class Coefficients {
  readonly planes: BlockPlanes;
  /** The wanted MCUs. */
  readonly window: Rectangle;
  /** One scan has it all, so that a row of MCUs is held only until it is painted. */
  readonly isStreamed: boolean;
  /** The address of each component's quantization table. */
  readonly quantizers: readonly number[];
  readonly #workspace: DecodeWorkspace;
  readonly #frame: Frame;
  /** For each component, which coefficients are not zero in each block down to the window's last. */
  readonly #histories: readonly number[];
  /** Takes the blocks outside the window. */
  readonly #discard: number;
  readonly #table: number;

  constructor(workspace: DecodeWorkspace, frame: Frame, window: Rectangle, firstScan: Scan, context: CodecContext) {
    const { components, isProgressive } = frame;
    this.window = window;
    this.isStreamed = !isProgressive && firstScan.components.length === components.length;
    this.#workspace = workspace;
    this.#frame = frame;
    const historyBytes = isProgressive ? frame.mcuColumns * (window.y + window.height) * HISTORY_BYTES : 0;
    if (!this.isStreamed) {
      const bytes = bytesOfMcus(frame, window.width * window.height + historyBytes / BLOCK_BYTES);
      context.checkLimit("maxImageBytes", bytes, "holding the coefficients of an image in several scans");
    }
    this.planes = new BlockPlanes(workspace, frame, this.isStreamed ? { ...window, height: 1 } : window);
    this.#histories = components.map(({ h, v }) => workspace.allocate(historyBytes * h * v));
    this.quantizers = components.map(() => workspace.allocate(BLOCK_BYTES));
    this.#discard = workspace.allocate(BLOCK_BYTES);
    this.#table = workspace.allocate(MAX_TABLE_BYTES);
  }

  /** B.2.2: a component keeps the table that is in force at its first scan. */
  latchQuantization(index: number, tables: Tables): void {
    const values = tables.quantization(this.#frame.components[index]!.quantizationTable);
    const { bytes, kernels } = this.#workspace;
    const view = new DataView(bytes.buffer, this.#table);
    for (let k = 0; k < values.length; k++) view.setUint16(k * 2, values[k]!, true);
    kernels.arrangeBlock(this.#table, this.quantizers[index]!);
  }

  loadHuffmanTables(scan: Scan, tables: Tables): void {
    for (const { isAc, id } of tablesOf(scan)) {
      this.#workspace.bytes.set(tables.huffman(isAc, id), this.#table);
      this.#workspace.kernels.buildTable(isAc, id, this.#table, scan.first > 0);
    }
  }

  /** Points the kernels at a scan's MCU. Returns the column at which they must be pointed anew. */
  aim(layout: ScanLayout, column: number, row: number): number {
    const { x, y, width } = this.window;
    const left = x * layout.perFrameMcu.x;
    const right = Math.min(layout.columns, (x + width) * layout.perFrameMcu.x);
    const isWantedRow = row >= y * layout.perFrameMcu.y;
    if (isWantedRow && column >= left && column < right) {
      this.planes.aim(layout, column, row);
      return right;
    }
    for (let i = 0; i < layout.blocks.length; i++) this.#workspace.kernels.aimBlock(i, this.#discard, 0);
    return isWantedRow && column < left ? Math.min(left, layout.columns) : layout.columns;
  }

  historyOf(index: number, column: number, row: number): number {
    const numColumns = this.#frame.mcuColumns * this.#frame.components[index]!.h;
    return this.#histories[index]! + (row * numColumns + column) * HISTORY_BYTES;
  }
}
