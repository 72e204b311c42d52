import { corrupt } from "@scanline/core/support";

/** An open bitstream unit: AV1 specification, section 5.3. */
export interface OBU {
  readonly type: number;
  readonly spatialLayer: number;
  /** The whole unit, and what follows its header. They are shorter than declared when the data is. */
  readonly bytes: Uint8Array;
  readonly payload: Uint8Array;
  readonly isWhole: boolean;
}

export const OBU_SEQUENCE_HEADER = 1;
export const OBU_FRAME_HEADER = 3;
export const OBU_TILE_GROUP = 4;
export const OBU_FRAME = 6;

const EXTENSION_FLAG = 0x04;
const HAS_SIZE_FLAG = 0x02;
const MAX_SIZE_BYTES = 8;

/** The value of a little-endian base 128 number, and the position after it. */
function readLeb128(data: Uint8Array, start: number): [value: number, end: number] {
  let value = 0;
  for (let i = 0; i < MAX_SIZE_BYTES; i++) {
    const byte = data[start + i] ?? 0;
    value += (byte & 0x7f) * 128 ** i;
    if (byte < 0x80) return [value, start + i + 1];
  }
  throw corrupt("the size of an AV1 unit does not end");
}

export function* splitUnits(data: Uint8Array): Generator<OBU> {
  for (let start = 0; start < data.length; ) {
    const header = data[start]!;
    const hasExtension = (header & EXTENSION_FLAG) !== 0;
    const headerEnd = start + (hasExtension ? 2 : 1);
    const [size, payloadStart] =
      header & HAS_SIZE_FLAG ? readLeb128(data, headerEnd) : [Math.max(0, data.length - headerEnd), headerEnd];
    const end = payloadStart + size;
    yield {
      type: (header >> 3) & 0xf,
      spatialLayer: hasExtension ? ((data[start + 1] ?? 0) >> 3) & 3 : 0,
      bytes: data.subarray(start, end),
      payload: data.subarray(payloadStart, end),
      isWhole: end <= data.length,
    };
    start = end;
  }
}
