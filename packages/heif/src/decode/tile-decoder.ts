import { type DecodeJob, IIOError } from "@scanline/core";
import { corrupt } from "@scanline/core/support";
import { openBox } from "../boxes.js";
import type { Bitstream, Coding, Picture, PictureDecoder } from "../coding.js";
import { checkBitDepth, configOf } from "../description.js";
import { type Item, readItem } from "../item.js";
import { declaredSize, type Tile } from "../layout.js";

/** Encoders pad a picture to whole coding blocks, which are at most this large. */
const MAX_PADDING = 128;
/** The `lsel` value that leaves the choice of layer to the reader. */
const ANY_LAYER = 0xffff;
/** Video codings store a blank picture in far fewer bytes than Deflate does, which `maxExpansion` is made for. */
const DISCOUNT = 32;

export const expenseOf = (bytes: number) => ({ bytes, discount: DISCOUNT });

/** Decodes the coded pictures of one image, checking each against the limits before the library sees it. */
export class TileDecoder {
  readonly #job: DecodeJob;
  readonly #coding: Coding;
  #decoder: PictureDecoder | undefined;
  /** Tiles may share their data, so what is read counts as well as what is decoded. */
  #numBytes = 0;

  constructor(job: DecodeJob, coding: Coding) {
    this.#job = job;
    this.#coding = coding;
  }

  /** The whole picture that a tile is part of. It lasts until the next call. */
  async decode(tile: Tile): Promise<Picture> {
    const [width, height] = [tile.sourceX + tile.width, tile.sourceY + tile.height];
    const bitstream = await this.#load(tile.item);
    const declared = declaredSize(tile.item) ?? bitstream;
    const mismatch = (size: Pick<Bitstream, "width" | "height">) =>
      `a picture of ${declared.width}x${declared.height} pixels is coded as ${size.width}x${size.height}`;
    if (bitstream.width < width || bitstream.height < height) throw corrupt(mismatch(bitstream));
    if (bitstream.width > declared.width + MAX_PADDING || bitstream.height > declared.height + MAX_PADDING) {
      throw corrupt(mismatch(bitstream));
    }
    await this.#checkLimits(tile.item, bitstream);
    this.#decoder ??= await this.#coding.createDecoder();
    await this.#job.checkpoint();
    const picture = this.#decoder.decode(bitstream);
    const luma = picture.planes[0]!;
    for (const plane of picture.planes) checkBitDepth(plane.bitDepth);
    // AV1 lets a frame or a layer be smaller than its sequence, to be scaled up for display.
    if (luma.width < width || luma.height < height) throw new IIOError("UNSUPPORTED", mismatch(luma));
    return picture;
  }

  async #load(item: Item): Promise<Bitstream> {
    const check = (length: number) => this.#job.checkLimit("maxImageBytes", length, "a picture's coded data");
    const data = await readItem(this.#job, item, check);
    this.#numBytes += data.length;
    const layer = openBox(item.properties, "lsel")?.uint(2);
    return this.#coding.parseBitstream(configOf(item, this.#coding), data, layer === ANY_LAYER ? undefined : layer);
  }

  async #checkLimits(item: Item, { width, height }: Bitstream): Promise<void> {
    const { bitDepth, isMonochrome } = this.#coding.parseConfig(configOf(item, this.#coding));
    const numBytes = width * height * (isMonochrome ? 1 : 3) * (bitDepth > 8 ? 2 : 1);
    this.#job.checkLimit("maxImageBytes", numBytes, `decoding a whole picture of ${width}x${height} pixels`);
    this.#numBytes += numBytes;
    await this.#job.spend(expenseOf(this.#numBytes));
  }
}
