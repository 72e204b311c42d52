import type { Dimension, Point } from "@scanline/core";

/** Bits in a sample. */
export const PRECISION = 8;
export const MAX_COMPONENTS = 4;
export const BLOCK_SIZE = 8;
export const NUM_COEFFICIENTS = 64;
export const LAST_COEFFICIENT = NUM_COEFFICIENTS - 1;

/** A component of a frame (B.2.2). */
export interface JPEGComponent {
  readonly id: number;
  /** The sampling factors: its blocks across and down in an MCU. */
  readonly h: number;
  readonly v: number;
  readonly quantizationTable: number;
}

export interface Frame extends Dimension {
  readonly isProgressive: boolean;
  readonly components: readonly JPEGComponent[];
  readonly maxH: number;
  readonly maxV: number;
  readonly mcuColumns: number;
  readonly mcuRows: number;
}

export function createFrame({ width, height }: Dimension, isProgressive: boolean, given: JPEGComponent[]): Frame {
  // A.2.2: the MCU of a lone component is one block, whatever its factors.
  const components = given.length === 1 ? [{ ...given[0]!, h: 1, v: 1 }] : given;
  const maxH = Math.max(...components.map(({ h }) => h));
  const maxV = Math.max(...components.map(({ v }) => v));
  const mcuColumns = Math.ceil(width / (maxH * BLOCK_SIZE));
  const mcuRows = Math.ceil(height / (maxV * BLOCK_SIZE));
  return { width, height, isProgressive, components, maxH, maxV, mcuColumns, mcuRows };
}

export interface ScanComponent {
  /** In the frame's list. */
  readonly index: number;
  readonly dcTable: number;
  readonly acTable: number;
}

/** B.2.3 */
export interface Scan {
  readonly components: readonly ScanComponent[];
  /** Ss and Se: the band of coefficients. */
  readonly first: number;
  readonly last: number;
  /** Ah and Al: the lowest bit of the band's last scan, or 0 without one, and the lowest bit of this scan. */
  readonly high: number;
  readonly low: number;
}

export type ScanKind = "sequential" | "dcFirst" | "dcRefinement" | "acFirst" | "acRefinement";

export function kindOf({ first, last, high }: Scan): ScanKind {
  if (first > 0) return high === 0 ? "acFirst" : "acRefinement";
  if (last > 0) return "sequential";
  return high === 0 ? "dcFirst" : "dcRefinement";
}

/** The Huffman tables that a scan is coded with, each once. */
export function tablesOf({ components, first, last, high }: Scan): { isAc: boolean; id: number }[] {
  const dc = new Set(first === 0 && high === 0 ? components.map(({ dcTable }) => dcTable) : []);
  const ac = new Set(last > 0 ? components.map(({ acTable }) => acTable) : []);
  return [...[...dc].map((id) => ({ isAc: false, id })), ...[...ac].map((id) => ({ isAc: true, id }))];
}

/** A block of a scan's MCU: the one at `x`, `y` among the `h` by `v` that its component has there. */
export interface McuBlock extends ScanComponent, Point {
  readonly h: number;
  readonly v: number;
}

/** The MCUs of a scan (A.2). */
export interface ScanLayout {
  readonly columns: number;
  readonly rows: number;
  readonly blocks: readonly McuBlock[];
  /** How many of them lie across and down in an MCU of the frame. */
  readonly perFrameMcu: Point;
}

export function layoutOf(frame: Frame, { components }: Scan): ScanLayout {
  if (components.length === 1) {
    const { h, v } = frame.components[components[0]!.index]!;
    return {
      columns: Math.ceil((frame.width * h) / (frame.maxH * BLOCK_SIZE)),
      rows: Math.ceil((frame.height * v) / (frame.maxV * BLOCK_SIZE)),
      blocks: [blockOf(components[0]!, 0, 1, 1)],
      perFrameMcu: { x: h, y: v },
    };
  }
  const blocks: McuBlock[] = [];
  for (const component of components) {
    const { h, v } = frame.components[component.index]!;
    for (let i = 0; i < h * v; i++) blocks.push(blockOf(component, i, h, v));
  }
  return { columns: frame.mcuColumns, rows: frame.mcuRows, blocks, perFrameMcu: { x: 1, y: 1 } };
}

function blockOf({ index, dcTable, acTable }: ScanComponent, nth: number, h: number, v: number): McuBlock {
  return { index, dcTable, acTable, x: nth % h, y: Math.floor(nth / h), h, v };
}

/** About a millisecond's work at most. */
const BLOCKS_PER_CHECKPOINT = 8192;

/** How many rows of a scan may be coded between two turns of the event loop. */
export const rowsPerCheckpoint = ({ columns, blocks }: ScanLayout): number =>
  Math.ceil(BLOCKS_PER_CHECKPOINT / (columns * blocks.length));
