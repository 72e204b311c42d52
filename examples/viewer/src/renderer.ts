import type { ConvertOptions, ConvertWarning } from "@scanline/convert";
import { ByteArrayImageInputStream, type ImageReader, type ImageTypeSpecifier } from "@scanline/core";
import type { ImageFile, Layer, Page } from "./image-file.js";
import { io } from "./io.js";
import { pool, viewOf } from "./pool.js";

export type Range = readonly [black: number, white: number];
export type RenderOptions = Pick<ConvertOptions, "region" | "subsample" | "signal" | "onProgress">;

/** What every browser draws as it is: upright sRGB with alpha, in the PNG that is fastest to write. */
const FOR_SCREEN = { format: "png", quality: 100, color: "srgb", strip: true, partial: true } as const;
/** These warnings are about that PNG, and not about the file. */
const SCREEN_WARNINGS = ["range-needed", "depth-reduced", "bands-dropped"];
/** The range of a huge picture without overviews is taken from a square of this size in its middle. */
const MAX_PROBE_SIDE = 2048;

/** Whether samples of this type may be something other than the brightness of a colour. */
export const isDeep = ({ colorSpace, sampleFormat, bitDepth }: ImageTypeSpecifier): boolean =>
  colorSpace === "other" || sampleFormat !== "unsigned" || bitDepth > 8;

/** Makes a file's images into pictures with `convert`, on the pool, so that they look as they do when converted. */
export class Renderer {
  readonly #file: ImageFile;
  readonly #onWarning: (warning: ConvertWarning) => void;
  /** By image index. Null for an image that needs no stretching. */
  readonly #ranges = new Map<number, Range | null>();
  #frames: ImageReader | undefined;

  constructor(file: ImageFile, onWarning: (warning: ConvertWarning) => void) {
    this.#file = file;
    this.#onWarning = onWarning;
  }

  /** The measurements that are shown as black and white, once they are known. */
  rangeOf({ index }: Layer): Range | undefined {
    return this.#ranges.get(index) ?? undefined;
  }

  async render(layer: Layer, options: RenderOptions): Promise<ImageBitmap> {
    const { bytes } = await this.#convertLayer(layer, options);
    return createImageBitmap(new Blob([bytes]));
  }

  /** Gives all the levels of a tiled page one range, from the smallest, so that no seam shows between tiles. */
  async findRange(page: Page, signal: AbortSignal): Promise<void> {
    const smallest = page.overviews.at(-1) ?? page;
    const [width, height] = [Math.min(smallest.width, MAX_PROBE_SIDE), Math.min(smallest.height, MAX_PROBE_SIDE)];
    const region = { x: (smallest.width - width) >> 1, y: (smallest.height - height) >> 1, width, height };
    if (isDeep(await this.#file.reader.getRawImageType(page.index))) {
      await this.#convertLayer(smallest, { region, signal });
    }
    const range = this.rangeOf(smallest) ?? null;
    for (const { index } of [page, ...page.overviews]) this.#ranges.set(index, range);
  }

  /**
   * A reader of the animation as an APNG, which this thread can decode without blocking. A job for each frame would
   * have to draw all the frames before it again.
   */
  async frames(options: RenderOptions): Promise<ImageReader> {
    this.#frames ??= await io.createImageReader(new ByteArrayImageInputStream((await this.#convert(options)).bytes));
    this.#frames.setDefaults({ signal: options.signal });
    return this.#frames;
  }

  /** The first conversion of an image tells whether it has to be stretched. */
  async #convertLayer(layer: Layer, options: RenderOptions) {
    const { index: image } = layer;
    if (this.#ranges.has(image)) return this.#convert({ ...options, image, range: this.rangeOf(layer) });
    const plain = (await this.#hasColors(layer)) ? await this.#convert({ ...options, image }) : undefined;
    const isPicture = plain?.warnings.every(({ code }) => code !== "range-needed");
    const result = plain && isPicture ? plain : await this.#convert({ ...options, image, range: "auto" });
    this.#ranges.set(image, result.range ?? null);
    return result;
  }

  async #hasColors({ index }: Layer): Promise<boolean> {
    const { colorSpace } = await this.#file.reader.getRawImageType(index);
    return colorSpace !== "other" || (await this.#file.metadata(index))?.standard.lab !== undefined;
  }

  #convert(options: Omit<ConvertOptions, "io">) {
    const onWarning = (warning: ConvertWarning) => SCREEN_WARNINGS.includes(warning.code) || this.#onWarning(warning);
    return pool.convert(viewOf(this.#file.input), null, { ...FOR_SCREEN, ...options, onWarning });
  }
}
