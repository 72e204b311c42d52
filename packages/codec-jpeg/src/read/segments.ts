import { type CodecContext, IIOError } from "@scanline/core";
import { corrupt } from "@scanline/core/support";
import { uint16At } from "../bytes.js";
import {
  createFrame,
  type Frame,
  LAST_COEFFICIENT,
  MAX_COMPONENTS,
  PRECISION,
  type Scan,
  type ScanComponent,
} from "../frame.js";
import { DHT, DQT, DRI, SOF0, SOF1, SOF2 } from "../markers.js";
import type { MarkerReader } from "./marker-reader.js";
import type { Tables } from "./tables.js";

const MAX_SAMPLING_FACTOR = 4;
const MAX_MCU_BLOCKS = 10;
const MAX_POINT_TRANSFORM = 13;

/** The markers that begin the other processes of table B.1, and T.87's. */
const OTHER_PROCESSES = new Map([
  [0xc3, "lossless"],
  [0xc5, "hierarchical"],
  [0xc6, "hierarchical"],
  [0xc7, "hierarchical lossless"],
  [0xc9, "arithmetic-coded"],
  [0xca, "arithmetic-coded progressive"],
  [0xcb, "arithmetic-coded lossless"],
  [0xcd, "arithmetic-coded hierarchical"],
  [0xce, "arithmetic-coded hierarchical"],
  [0xcf, "arithmetic-coded hierarchical lossless"],
  [0xde, "hierarchical"],
  [0xf7, "JPEG-LS"],
]);

const unsupported = (what: string, offset: number): IIOError =>
  new IIOError("UNSUPPORTED", `${what} are not supported`, { offset });

export const startsFrame = (marker: number): boolean =>
  marker === SOF0 || marker === SOF1 || marker === SOF2 || OTHER_PROCESSES.has(marker);

/** B.2.2 */
export function parseSOF(marker: number, data: Uint8Array, offset: number): Frame {
  if (OTHER_PROCESSES.has(marker)) throw unsupported(`${OTHER_PROCESSES.get(marker)} files`, offset);
  const numComponents = data[5] ?? 0;
  if (numComponents === 0 || data.length < 6 + numComponents * 3)
    throw corrupt("the frame header is too short", offset);
  if (data[0] !== PRECISION) throw unsupported(`${data[0]}-bit files`, offset);
  if (numComponents > MAX_COMPONENTS) throw unsupported(`files of ${numComponents} components`, offset);
  const size = { width: uint16At(data, 3), height: uint16At(data, 1) };
  if (size.height === 0) throw unsupported("files that give their height in a DNL segment", offset);
  const components = Array.from({ length: numComponents }, (_, i) => {
    const at = 6 + i * 3;
    return { id: data[at]!, h: data[at + 1]! >> 4, v: data[at + 1]! & 15, quantizationTable: data[at + 2]! };
  });
  if (components.some(({ h, v }) => Math.min(h, v) < 1 || Math.max(h, v) > MAX_SAMPLING_FACTOR)) {
    throw corrupt(`a sampling factor is not from 1 to ${MAX_SAMPLING_FACTOR}`, offset);
  }
  return createFrame(size, marker === SOF2, components);
}

function parseScanComponents(frame: Frame, data: Uint8Array, offset: number): ScanComponent[] {
  const components: ScanComponent[] = [];
  let numBlocks = 0;
  for (let at = 1; components.length < data[0]!; at += 2) {
    // Some encoders give every component the same id, which then stands for each in turn.
    const isTaken = (i: number) => components.some(({ index }) => index === i);
    const index = frame.components.findIndex(({ id }, i) => id === data[at] && !isTaken(i));
    if (index < 0) throw corrupt(`a scan has component ${data[at]}, and the frame does not`, offset);
    components.push({ index, dcTable: data[at + 1]! >> 4, acTable: data[at + 1]! & 15 });
    numBlocks += frame.components[index]!.h * frame.components[index]!.v;
  }
  if (components.length > 1 && numBlocks > MAX_MCU_BLOCKS) throw corrupt(`an MCU has ${numBlocks} blocks`, offset);
  return components;
}

/** G.1.1.1 */
function isProgressiveScan({ components, first, last, high, low }: Scan): boolean {
  const isBand = first === 0 ? last === 0 : first <= last && last <= LAST_COEFFICIENT && components.length === 1;
  return isBand && low <= MAX_POINT_TRANSFORM && (high === 0 || high === low + 1);
}

/** B.2.3 */
export function parseSOS(frame: Frame, data: Uint8Array, offset: number, warn: CodecContext["warn"]): Scan {
  const at = 1 + (data[0] ?? 0) * 2;
  if (!data[0] || data.length < at + 3) throw corrupt("a scan header is too short", offset);
  const components = parseScanComponents(frame, data, offset);
  const scan = { components, first: data[at]!, last: data[at + 1]!, high: data[at + 2]! >> 4, low: data[at + 2]! & 15 };
  if (frame.isProgressive) {
    if (!isProgressiveScan(scan)) throw corrupt("the parameters of a progressive scan are not valid", offset);
    return scan;
  }
  if (scan.first + scan.high + scan.low > 0 || scan.last !== LAST_COEFFICIENT) {
    warn("bad-scan-parameters", "a sequential scan has the parameters of a progressive one, which were ignored");
  }
  return { components, first: 0, last: LAST_COEFFICIENT, high: 0, low: 0 };
}

/** Reads the segment that follows a marker, and parses it with its offset. */
export async function readSegment<T>(reader: MarkerReader, parse: (data: Uint8Array, offset: number) => T): Promise<T> {
  const data = await reader.peek(await reader.readLength());
  const offset = reader.position;
  reader.position += data.length;
  return parse(data, offset);
}

/** Takes in a segment that defines tables, and passes over any other. */
export function readTables(reader: MarkerReader, marker: number, tables: Tables): Promise<void> {
  return readSegment(reader, (data, offset) => {
    if (marker === DQT) tables.parseDQT(data, offset);
    else if (marker === DHT) tables.parseDHT(data, offset);
    else if (marker === DRI) tables.parseDRI(data, offset);
  });
}
