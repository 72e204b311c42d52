/** A table as a DHT segment holds it: how many codes there are of each length, then their symbols. */
export type HuffmanTable = Uint8Array;

export const MAX_CODE_LENGTH = 16;
export const NUM_SYMBOLS = 256;
export const MAX_TABLE_BYTES = MAX_CODE_LENGTH + NUM_SYMBOLS;

const MAX_DC_SIZE = 11;
const MAX_AC_SIZE = 10;
const DC_SYMBOLS = Array.from({ length: MAX_DC_SIZE + 1 }, (_, size) => size);

/** The symbols that are not listed have the longest codes, in their own order. */
function acTable(counts: number[], shortSymbols: number[]): HuffmanTable {
  const isLong = (symbol: number) => symbol % 16 > 0 && symbol % 16 <= MAX_AC_SIZE && !shortSymbols.includes(symbol);
  const longSymbols = Array.from({ length: NUM_SYMBOLS }, (_, symbol) => symbol).filter(isLong);
  return Uint8Array.from([...counts, ...shortSymbols, ...longSymbols]);
}

const DC_TABLES = [
  Uint8Array.of(0, 1, 5, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, ...DC_SYMBOLS),
  Uint8Array.of(0, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, 0, ...DC_SYMBOLS),
];

const AC_TABLES = [
  acTable(
    [0, 2, 1, 3, 3, 2, 4, 3, 5, 5, 4, 4, 0, 0, 1, 125],
    [
      0x01, 0x02, 0x03, 0x00, 0x04, 0x11, 0x05, 0x12, 0x21, 0x31, 0x41, 0x06, 0x13, 0x51, 0x61, 0x07, 0x22, 0x71, 0x14,
      0x32, 0x81, 0x91, 0xa1, 0x08, 0x23, 0x42, 0xb1, 0xc1, 0x15, 0x52, 0xd1, 0xf0, 0x24, 0x33, 0x62, 0x72, 0x82,
    ],
  ),
  acTable(
    [0, 2, 1, 2, 4, 4, 3, 4, 7, 5, 4, 4, 0, 1, 2, 119],
    [
      0x00, 0x01, 0x02, 0x03, 0x11, 0x04, 0x05, 0x21, 0x31, 0x06, 0x12, 0x41, 0x51, 0x07, 0x61, 0x71, 0x13, 0x22, 0x32,
      0x81, 0x08, 0x14, 0x42, 0x91, 0xa1, 0xb1, 0xc1, 0x09, 0x23, 0x33, 0x52, 0xf0, 0x15, 0x62, 0x72, 0xd1, 0x0a, 0x16,
      0x24, 0x34, 0xe1, 0x25, 0xf1,
    ],
  ),
];

/** Tables K.3 to K.6: 0 is for luminance, 1 for chrominance. Motion JPEG frames use them without saying so. */
export const typicalTable = (isAc: boolean, id: number): HuffmanTable | undefined => (isAc ? AC_TABLES : DC_TABLES)[id];
