import { type ByteRange, type DecodeJob, IIOError, ImageTypeSpecifier } from "@scanline/core";
import { packedRowBytes, unpackRows } from "@scanline/core/support";
import { isByte, typeOfFields, unpackFields } from "./bit-fields.js";
import { rowsPerBand, strideOf } from "./format.js";
import type { Header } from "./header.js";
import { bandsOf, type DecodedRows, RowOrder, type RowRange } from "./rows.js";
import { withShuffler } from "./shuffle.js";

/** Reading rows one by one pays once it skips this many bytes of each, and most of it. */
const MIN_SKIPPED_BYTES = 512;
/** Single rows are announced to the stream so many at a time, which lets a remote one fetch them together. */
const ROWS_PER_PREFETCH = 256;
const MAX_FILE_SIZE = 2 ** 52;

/** Turns stored rows, from the first wanted byte of the first, into samples. */
type Unpack = (bytes: Uint8Array, numRows: number) => Pick<DecodedRows, "data" | "rowStride">;

/** One decode of rows that are stored as they are, which reads only the bytes under the region. */
export class UncompressedDecoder {
  readonly #header: Header;
  readonly #job: DecodeJob;
  readonly #order: RowOrder;
  readonly #stride: number;
  /** The wanted columns, widened to start on a byte. */
  readonly #columns: { readonly x: number; readonly width: number };
  readonly #wantedBytes: number;
  readonly #readsSingleRows: boolean;
  readonly #bandRows: number;

  constructor(header: Header, job: DecodeJob) {
    const { bitsPerPixel } = header;
    const { region } = job;
    const x = region.x - (region.x % Math.ceil(8 / bitsPerPixel));
    this.#header = header;
    this.#job = job;
    this.#order = new RowOrder(header, job);
    this.#stride = strideOf(header.width, bitsPerPixel);
    this.#columns = { x, width: region.x + region.width - x };
    this.#wantedBytes = packedRowBytes(this.#columns.width, bitsPerPixel);
    this.#readsSingleRows = this.#stride - this.#wantedBytes > Math.max(MIN_SKIPPED_BYTES, this.#wantedBytes);
    this.#bandRows = Math.min(region.height, this.#readsSingleRows ? ROWS_PER_PREFETCH : rowsPerBand(this.#stride));
  }

  /** Returns the position after the pixels. */
  async decode(): Promise<number> {
    const { bitsPerPixel, fields, pixelOffset, height } = this.#header;
    const { width } = this.#columns;
    const [maxRows, stride] = this.#readsSingleRows ? [1, this.#wantedBytes] : [this.#bandRows, this.#stride];
    const type = fields.length > 0 ? typeOfFields(fields) : ImageTypeSpecifier.GRAY8;
    const rowStride = width * type.numBands;
    const end = pixelOffset + height * this.#stride;
    if (end > MAX_FILE_SIZE) throw new IIOError("CORRUPT", "no file can hold as many pixels as the header claims");
    this.#job.checkLimit("maxImageBytes", stride + width * type.bytesPerPixel, "a row");
    if (bitsPerPixel === 8) {
      await this.#decodeBands((data) => ({ data, rowStride: stride }));
    } else if (bitsPerPixel >= 24 && fields.every(isByte)) {
      const order = fields.map(({ shift }) => shift / 8);
      await withShuffler(
        { width, maxRows, order, sourceSize: bitsPerPixel / 8, sourceStride: stride, targetStride: rowStride },
        (shuffle) => this.#decodeBands((bytes, numRows) => ({ data: shuffle(bytes, numRows), rowStride })),
      );
    } else {
      const data = type.createSamples(width * maxRows);
      await this.#decodeBands((bytes, numRows) => {
        if (bitsPerPixel > 8)
          unpackFields(bytes, data, { fields, pixelSize: bitsPerPixel / 8, width, stride }, numRows);
        else
          unpackRows(bytes, data as Uint8Array, { bitsPerSample: bitsPerPixel, samplesPerRow: width, numRows, stride });
        return { data, rowStride };
      });
    }
    return end;
  }

  async #decodeBands(unpack: Unpack): Promise<void> {
    const { wanted, goesBackward } = this.#order;
    // A file that is cut short lacks its top rows, so the rows that it has are found from the front.
    if (goesBackward && (!this.#job.param.allowPartial || (await this.#isThere(wanted.end - 1)))) {
      for (let { end } = wanted; end > wanted.first; end -= this.#bandRows) {
        await this.#decodeBand({ first: Math.max(wanted.first, end - this.#bandRows), end }, unpack);
      }
    } else {
      for (const band of bandsOf(wanted, this.#bandRows)) await this.#decodeBand(band, unpack);
    }
  }

  async #isThere(row: number): Promise<boolean> {
    const { position, length } = this.#rangeOf({ first: row, end: row + 1 });
    const { input } = this.#job;
    const fileLength = await input.length();
    return fileLength < 0 ? (await input.readAt(position + length - 1, 1)).length > 0 : position + length <= fileLength;
  }

  #missing(row: number): IIOError {
    return new IIOError("EOF", `the pixel data ends before row ${row + 1} of ${this.#header.height} is whole`);
  }

  async #decodeBand(band: RowRange, unpack: Unpack): Promise<void> {
    const runs = (this.#readsSingleRows ? [...bandsOf(band, 1)] : [band]).filter((run) => this.#order.wants(run));
    // Subsampling could otherwise pass over millions of rows that a tiny file only claims to have.
    if (runs.length === 0 && !(await this.#isThere(band.first))) throw this.#missing(band.first);
    if (this.#readsSingleRows) this.#job.input.prefetch(runs.map((run) => this.#rangeOf(run)));
    for (const run of runs) await this.#decodeRun(run, unpack);
    await this.#job.checkpoint();
  }

  /** Puts whole rows as soon as they have arrived. */
  async #decodeRun({ first, end }: RowRange, unpack: Unpack): Promise<void> {
    for (let row = first; row < end; ) {
      const { position, length } = this.#rangeOf({ first: row, end });
      const bytes = await this.#job.input.readAt(position, length, this.#wantedBytes);
      if (bytes.length < this.#wantedBytes) throw this.#missing(row);
      const numRows = 1 + Math.floor((bytes.length - this.#wantedBytes) / this.#stride);
      await this.#order.put({ first: row, end: row + numRows }, { ...this.#columns, ...unpack(bytes, numRows) });
      await this.#order.release(position);
      row += numRows;
    }
  }

  /** It leaves out the last row's padding, as some files do. */
  #rangeOf({ first, end }: RowRange): ByteRange {
    const { pixelOffset, bitsPerPixel } = this.#header;
    const position = pixelOffset + first * this.#stride + (this.#columns.x * bitsPerPixel) / 8;
    return { position, length: (end - first - 1) * this.#stride + this.#wantedBytes };
  }
}
