import { concatBytes } from "@scanline/core/support";
import { uint16 } from "../bytes.js";
import { type Frame, PRECISION, type Scan } from "../frame.js";
import type { HuffmanTable } from "../huffman-tables.js";
import { DHT, DQT, type JPEGSegment, MARKER_PREFIX, SOF0, SOF2, SOS } from "../markers.js";

export const markerBytes = (marker: number): number[] => [MARKER_PREFIX, marker];

const segment = (marker: number, data: ArrayLike<number>): Uint8Array =>
  concatBytes([[...markerBytes(marker), ...uint16(data.length + 2)], data]);

export const segmentBytes = ({ marker, data }: JPEGSegment): Uint8Array => segment(marker, data);

/** B.2.4.1 */
export const dqtSegment = (id: number, table: readonly number[]): Uint8Array => segment(DQT, [id, ...table]);

/** B.2.4.2 */
export const dhtSegment = (isAc: boolean, id: number, table: HuffmanTable): Uint8Array =>
  segment(DHT, [(isAc ? 0x10 : 0) | id, ...table]);

/** B.2.2 */
export function sofSegment({ width, height, isProgressive, components }: Frame): Uint8Array {
  const described = components.flatMap(({ id, h, v, quantizationTable }) => [id, (h << 4) | v, quantizationTable]);
  const data = [PRECISION, ...uint16(height), ...uint16(width), components.length, ...described];
  return segment(isProgressive ? SOF2 : SOF0, data);
}

/** B.2.3 */
export function sosSegment(frame: Frame, { components, first, last, high, low }: Scan): Uint8Array {
  const described = components.flatMap(({ index, dcTable, acTable }) => [
    frame.components[index]!.id,
    (dcTable << 4) | acTable,
  ]);
  return segment(SOS, [components.length, ...described, first, last, (high << 4) | low]);
}
