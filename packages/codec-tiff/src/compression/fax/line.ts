/** Enough ends of the line that b1 and b2 exist in either colour. */
const NUM_SENTINELS = 3;

/** A row as its changing elements: the columns where it turns black, white, black and so on, starting from white. */
export class Line {
  readonly width: number;
  readonly changes: Int32Array;
  count = 0;

  constructor(width: number) {
    this.width = width;
    this.changes = new Int32Array(width + NUM_SENTINELS);
    this.end();
  }

  /** Adds a change, which is not left of the last. Two in one place cancel out. */
  add(x: number): void {
    if (x >= this.width) return;
    if (this.count > 0 && this.changes[this.count - 1] === x) this.count--;
    else this.changes[this.count++] = x;
  }

  end(): void {
    for (let i = 0; i < NUM_SENTINELS; i++) this.changes[this.count + i] = this.width;
  }

  /** The index of the first change right of `x`, among those that are an even number on from `index`. */
  firstAfter(x: number, index: number): number {
    let at = index;
    while (this.changes[at]! <= x) at += 2;
    return at;
  }

  /** Sets the black bits of a row of zeros. */
  paint(rows: Uint8Array, start: number): void {
    for (let i = 0; i < this.count; i += 2) {
      const from = this.changes[i]!;
      const to = this.changes[i + 1]! - 1;
      const first = start + (from >> 3);
      const last = start + (to >> 3);
      const head = 0xff >> (from & 7);
      const tail = 0xff << (7 - (to & 7));
      rows[first]! |= first === last ? head & tail : head;
      for (let at = first + 1; at <= last; at++) rows[at] = at === last ? tail : 0xff;
    }
  }

  /** Takes its changes from a row of bits. */
  scan(row: Uint8Array): void {
    this.count = 0;
    for (let at = 0, previous = 0; at < row.length; at++) {
      const byte = row[at]!;
      for (let edges = byte ^ (((previous << 7) | (byte >> 1)) & 0xff); edges !== 0; ) {
        const bit = Math.clz32(edges) - 24;
        this.add(at * 8 + bit);
        edges ^= 0x80 >> bit;
      }
      previous = byte;
    }
    this.end();
  }
}
