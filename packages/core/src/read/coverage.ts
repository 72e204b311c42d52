import type { Rectangle } from "../geometry.js";
import type { GridHits } from "../pipeline/placement.js";
import type { Hits } from "../pipeline/sampling.js";

/** Evenly spaced columns or rows of the destination. */
type Line = Pick<Hits, "target" | "targetPeriod" | "count">;
type Lattice = { readonly columns: Line; readonly rows: Line };

const MAX_LATTICES = 32;

const lastOf = ({ target, targetPeriod, count }: Line): number => target + (count - 1) * targetPeriod;

const isSame = (a: Line, b: Line): boolean => a.target === b.target && a.count === b.count && lastOf(a) === lastOf(b);

/** The union of two lines, if they share no position and it is evenly spaced too. */
function joinLines(a: Line, b: Line): Line | undefined {
  if (a.target > b.target) return joinLines(b, a);
  const count = a.count + b.count;
  const targetPeriod = (Math.max(lastOf(a), lastOf(b)) - a.target) / (count - 1);
  // Either `b` follows `a`, or the two alternate, as the passes of an interlaced image do.
  const isAfter = b.target > lastOf(a);
  const fits = (line: Line) => line.count === 1 || line.targetPeriod === targetPeriod * (isAfter ? 1 : 2);
  const meets = b.target === (isAfter ? lastOf(a) : a.target) + targetPeriod;
  return targetPeriod > 0 && meets && fits(a) && fits(b) ? { target: a.target, targetPeriod, count } : undefined;
}

function join(a: Lattice, b: Lattice): Lattice | undefined {
  const rows = isSame(a.columns, b.columns) && joinLines(a.rows, b.rows);
  if (rows) return { columns: a.columns, rows };
  const columns = isSame(a.rows, b.rows) && joinLines(a.columns, b.columns);
  return columns ? { columns, rows: a.rows } : undefined;
}

/**
 * Records which pixels of an area have been written. Counting them is not enough, since a codec may put some twice.
 * Rows, tiles and interlaced passes merge into a few lattices, which costs almost nothing. Only blocks that overlap
 * or come in a scattered order need a bit for each pixel.
 */
export class Coverage {
  readonly #area: Rectangle;
  readonly #lattices: Lattice[] = [];
  #numMissing: number;
  #numToCount: number;
  #bits: Uint8Array | undefined;

  constructor(area: Rectangle) {
    this.#area = area;
    this.#numMissing = this.#numToCount = area.width * area.height;
  }

  /** Whether every pixel has been written. */
  isComplete(): boolean {
    if (this.#numToCount <= 0 && this.#numMissing > 0) this.#moveToBits();
    return this.#numMissing === 0;
  }

  /** Records pixels, which must lie in the area. */
  add(hits: GridHits): void {
    if (this.#numMissing === 0) return;
    this.#numToCount -= hits.columns.count * hits.rows.count;
    const lattices = this.#lattices;
    let added: Lattice = hits;
    for (let i = lattices.length - 1; i >= 0; i--) {
      const joined = join(lattices[i]!, added);
      if (!joined) continue;
      added = joined;
      lattices.splice(i, 1);
      i = lattices.length;
    }
    if (added.columns.count === this.#area.width && added.rows.count === this.#area.height) this.#numMissing = 0;
    else if (lattices.push(added) > MAX_LATTICES) this.#moveToBits();
  }

  #moveToBits(): void {
    const { x, y, width, height } = this.#area;
    const rowBytes = Math.ceil(width / 8);
    this.#bits ??= new Uint8Array(rowBytes * height);
    const bits = this.#bits;
    for (const { columns, rows } of this.#lattices.splice(0)) {
      const lastColumn = lastOf(columns) - x;
      for (let row = rows.target; row <= lastOf(rows); row += rows.targetPeriod) {
        for (let column = columns.target - x; column <= lastColumn; column += columns.targetPeriod) {
          const at = (row - y) * rowBytes + (column >>> 3);
          const mask = 1 << (column & 7);
          if (!(bits[at]! & mask)) this.#numMissing--;
          bits[at]! |= mask;
        }
      }
    }
  }
}
