import type { DecodeJob, SampleArray } from "@scanline/core";
import type { Header } from "./header.js";

/** Rows as the file counts them, which is usually from the bottom: `first` and those before `end`. */
export interface RowRange {
  readonly first: number;
  readonly end: number;
}

/** Decoded rows in the file's order, each from column `x` on. */
export interface DecodedRows {
  readonly x: number;
  readonly width: number;
  readonly data: SampleArray;
  readonly rowStride: number;
}

/** Translates between the rows of the file and those of one decode. */
export class RowOrder {
  /** The rows of the wanted region. */
  readonly wanted: RowRange;
  /** Whether to take the file's bands from last to first, which spares a lazy image holding them all. */
  readonly goesBackward: boolean;
  readonly #header: Header;
  readonly #job: DecodeJob;

  constructor(header: Header, job: DecodeJob) {
    const { y, height } = job.region;
    const first = header.isTopDown ? y : header.height - y - height;
    this.wanted = { first, end: first + height };
    this.goesBackward = job.wantsRowOrder && !header.isTopDown;
    this.#header = header;
    this.#job = job;
  }

  wants(rows: RowRange): boolean {
    return this.#job.wants({ ...this.#job.region, ...this.#inImage(rows) });
  }

  put(rows: RowRange, decoded: DecodedRows): Promise<void> {
    const { y, height } = this.#inImage(rows);
    const flipped = { offset: (height - 1) * decoded.rowStride, rowStride: -decoded.rowStride };
    return this.#job.put({ ...decoded, y, height, ...(this.#header.isTopDown ? {} : flipped) });
  }

  /** Lets a pipe forget the bytes before `position`, unless something still needs them. */
  async release(position: number): Promise<void> {
    const { profile, pixelOffset } = this.#header;
    if (this.goesBackward || (profile && profile.offset < pixelOffset)) return;
    await this.#job.input.seek(Math.min(position, profile?.offset ?? position));
    await this.#job.input.flush();
  }

  #inImage({ first, end }: RowRange) {
    return { y: this.#header.isTopDown ? first : this.#header.height - end, height: end - first };
  }
}

/** Cuts rows into bands of at most `size`, in ascending order. */
export function* bandsOf({ first, end }: RowRange, size: number): Generator<RowRange> {
  for (let row = first; row < end; row += size) yield { first: row, end: Math.min(end, row + size) };
}
