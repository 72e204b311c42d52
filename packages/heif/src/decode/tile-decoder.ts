import { type DecodeJob, type Dimension, IIOError } from "@scanline/core";
import { corrupt } from "@scanline/core/support";
import { openBox } from "../boxes.js";
import type { Bitstream, Coding, LayerSelection, Picture, PictureDecoder } from "../coding.js";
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

function selectionOf({ properties }: Item): LayerSelection {
  const layer = openBox(properties, "lsel")?.uint(2);
  return { layer: layer === ANY_LAYER ? undefined : layer, operatingPoint: openBox(properties, "a1op")?.uint(1) };
}

/** Decodes the coded pictures of one image, checking each against the limits before the library sees it. */
export class TileDecoder {
  readonly #job: DecodeJob;
  readonly #coding: Coding;
  readonly #decoder: PictureDecoder;
  /** Tiles may share their data, so what is read counts as well as what is decoded. */
  #numBytes = 0;
  /** Whether the library was left in the middle of a picture. */
  hasFailed = false;

  constructor(job: DecodeJob, coding: Coding, decoder: PictureDecoder) {
    this.#decoder = decoder;
    this.#job = job;
    this.#coding = coding;
  }

  /** The whole picture that a tile is part of. It lasts until the next call. */
  async decode(tile: Tile): Promise<Picture> {
    const { item } = tile;
    const selection = selectionOf(item);
    const bitstream = await this.#load(item, selection);
    const declared = declaredSize(item) ?? bitstream;
    const isTooSmall = ({ width, height }: Dimension) =>
      width < tile.sourceX + tile.width || height < tile.sourceY + tile.height;
    const isTooLarge = ({ width, height }: Dimension) =>
      Math.max(width - declared.width, height - declared.height) > MAX_PADDING;
    const mismatch = ({ width, height }: Dimension) =>
      `a picture of ${declared.width}x${declared.height} pixels is coded as ${width}x${height}`;
    // A lower layer may be much smaller than the whole bitstream's picture.
    const isWhole = (selection.layer ?? selection.operatingPoint) === undefined;
    if (isTooSmall(bitstream) || (isWhole && isTooLarge(bitstream))) throw corrupt(mismatch(bitstream));
    await this.#checkLimits(item, bitstream);
    await this.#job.checkpoint();
    this.hasFailed = true;
    const picture = this.#decoder.decode(bitstream);
    this.hasFailed = false;
    for (const plane of picture.planes) checkBitDepth(plane.bitDepth);
    const luma = picture.planes[0]!;
    // AV1 lets a frame or a layer have another size than its item, to be scaled for display.
    if (isTooSmall(luma) || isTooLarge(luma)) throw new IIOError("UNSUPPORTED", mismatch(luma));
    return picture;
  }

  async #load(item: Item, selection: LayerSelection): Promise<Bitstream> {
    const check = (length: number) => this.#job.checkLimit("maxImageBytes", length, "a picture's coded data");
    const data = await readItem(this.#job, item, check);
    this.#numBytes += data.length;
    return this.#coding.parseBitstream(configOf(item, this.#coding), data, selection);
  }

  async #checkLimits(item: Item, { width, height }: Bitstream): Promise<void> {
    const { bitDepth, isMonochrome } = this.#coding.parseConfig(configOf(item, this.#coding));
    const numBytes = width * height * (isMonochrome ? 1 : 3) * (bitDepth > 8 ? 2 : 1);
    this.#job.checkLimit("maxImageBytes", numBytes, `decoding a whole picture of ${width}x${height} pixels`);
    this.#numBytes += numBytes;
    await this.#job.spend(expenseOf(this.#numBytes));
  }
}
