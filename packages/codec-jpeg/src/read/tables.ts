import { corrupt } from "@scanline/core/support";
import { uint16At } from "../bytes.js";
import { NUM_COEFFICIENTS } from "../frame.js";
import { type HuffmanTable, MAX_CODE_LENGTH, NUM_SYMBOLS, typicalTable } from "../huffman-tables.js";

const NUM_DESTINATIONS = 4;
const MAX_DC_SYMBOL = 15;

/** Whether the counts leave room for their codes (annex C). */
function isPrefixCode(table: HuffmanTable): boolean {
  let numFree = 1;
  return table.subarray(0, MAX_CODE_LENGTH).every((count) => {
    numFree = numFree * 2 - count;
    return numFree >= 0;
  });
}

/** What the table segments so far have defined (B.2.4). A later one replaces a table between scans. */
export class Tables {
  #quantization: (Uint16Array | undefined)[] = [];
  #dc: (HuffmanTable | undefined)[] = [];
  #ac: (HuffmanTable | undefined)[] = [];
  /** In MCUs; 0 for none. */
  restartInterval = 0;

  clone(): Tables {
    const copy = new Tables();
    copy.#quantization = [...this.#quantization];
    copy.#dc = [...this.#dc];
    copy.#ac = [...this.#ac];
    copy.restartInterval = this.restartInterval;
    return copy;
  }

  /** In zigzag order. */
  quantization(id: number): Uint16Array {
    const table = this.#quantization[id];
    if (!table) throw corrupt(`quantization table ${id} is not defined`);
    return table;
  }

  /** Only a table that is used must be valid: encoders leave junk in the others. */
  huffman(isAc: boolean, id: number): HuffmanTable {
    const table = (isAc ? this.#ac : this.#dc)[id] ?? typicalTable(isAc, id);
    const name = `${isAc ? "AC" : "DC"} Huffman table ${id}`;
    if (!table) throw corrupt(`${name} is not defined`);
    const hasBadSymbol = !isAc && table.subarray(MAX_CODE_LENGTH).some((symbol) => symbol > MAX_DC_SYMBOL);
    if (hasBadSymbol || !isPrefixCode(table)) throw corrupt(`${name} is not valid`);
    return table;
  }

  parseDQT(data: Uint8Array, offset: number): void {
    for (let at = 0; at < data.length; ) {
      const isWide = data[at]! >> 4 > 0;
      const id = data[at++]! & 15;
      const end = at + NUM_COEFFICIENTS * (isWide ? 2 : 1);
      if (id >= NUM_DESTINATIONS || end > data.length) throw corrupt("a DQT segment is not valid", offset);
      const table = new Uint16Array(NUM_COEFFICIENTS);
      for (let k = 0; k < NUM_COEFFICIENTS; k++) table[k] = isWide ? uint16At(data, at + k * 2) : data[at + k]!;
      this.#quantization[id] = table;
      at = end;
    }
  }

  parseDHT(data: Uint8Array, offset: number): void {
    for (let at = 0; at + MAX_CODE_LENGTH < data.length; ) {
      const tables = [this.#dc, this.#ac][data[at]! >> 4];
      const id = data[at++]! & 15;
      let numSymbols = 0;
      for (let i = 0; i < MAX_CODE_LENGTH; i++) numSymbols += data[at + i]!;
      const end = at + MAX_CODE_LENGTH + numSymbols;
      if (!tables || id >= NUM_DESTINATIONS || numSymbols > NUM_SYMBOLS || end > data.length) {
        throw corrupt("a DHT segment is not valid", offset);
      }
      tables[id] = data.subarray(at, end);
      at = end;
    }
  }

  parseDRI(data: Uint8Array, offset: number): void {
    if (data.length < 2) throw corrupt("a DRI segment is not valid", offset);
    this.restartInterval = uint16At(data, 0);
  }
}
