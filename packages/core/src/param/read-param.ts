import { check, checkInteger } from "../checks.js";
import { unsupported } from "../errors.js";
import type { IIOProgressEvent, IIOWarningEvent } from "../events.js";
import type { Dimension } from "../geometry.js";
import { BufferedImage } from "../image/buffered-image.js";
import type { ImageTypeSpecifier } from "../image/image-type.js";
import type { ImageReader } from "../read/image-reader.js";
import { checkBands, checkCallbacks, checkIIOOptions, type IIOOptions, IIOParam } from "./iio-param.js";

/** Java's `Integer.MAX_VALUE`. As a number of passes, it means all the remaining ones. */
export const ALL_PASSES = 2 ** 31 - 1;

/** The options of a read. A codec's package adds its own under the format's name, by declaration merging. */
export interface ReadOptions extends IIOOptions {
  /** An image to decode into. */
  destination?: BufferedImage | null | undefined;
  /** For each source band, the band of the destination to put it in. */
  destinationBands?: readonly number[] | null | undefined;
  /** The passes to decode; `numPasses` defaults to all that follow. */
  sourceProgressivePasses?: { readonly minPass: number; readonly numPasses?: number } | null | undefined;
  /** A codec that can decode at reduced sizes picks the smallest that is at least this large. Other codecs ignore it. */
  sourceRenderSize?: Dimension | null | undefined;
  /** Turns the pixels as the Exif orientation says, and resets that tag. Regions then refer to the upright picture. */
  autoOrient?: boolean | undefined;
  /** False gives an animation's frame as stored, not drawn on the canvas. */
  composite?: boolean | undefined;
  /** When pixel data is missing or damaged, returns the rows that could be decoded, with a warning instead of an error. */
  allowPartial?: boolean | undefined;
  /** Lets a cache stream free bytes as they are decoded, after which the image cannot be read again. */
  consumeInput?: boolean | undefined;
  onProgress?: ((event: IIOProgressEvent<ImageReader>) => void) | null | undefined;
  onWarning?: ((event: IIOWarningEvent<ImageReader>) => void) | null | undefined;
}

/** Validates a param and copies it, so that changing the param later does not affect a running read. */
export function toReadOptions(param: ReadOptions | null | undefined): ReadOptions {
  if (param == null) return {};
  checkIIOOptions(param);
  checkCallbacks(param);
  const { destination, sourceProgressivePasses: passes, sourceRenderSize: size } = param;
  check(destination == null || destination instanceof BufferedImage, "destination must be a BufferedImage");
  checkBands("destinationBands", param.destinationBands);
  if (passes != null) {
    const { minPass, numPasses = ALL_PASSES } = passes;
    checkInteger("minPass", minPass, 0, ALL_PASSES);
    if (!(numPasses >= ALL_PASSES)) checkInteger("numPasses", numPasses, 1, ALL_PASSES - minPass + 1);
  }
  if (size != null) {
    checkInteger("sourceRenderSize.width", size.width, 1);
    checkInteger("sourceRenderSize.height", size.height, 1);
  }
  return { ...param };
}

/** The first and last pass that the options ask for. */
export function passRange({ sourceProgressivePasses: passes }: ReadOptions): { minPass: number; maxPass: number } {
  const { minPass = 0, numPasses = ALL_PASSES } = passes ?? {};
  return { minPass, maxPass: numPasses >= ALL_PASSES ? ALL_PASSES : minPass + numPasses - 1 };
}

export interface ImageReadParam extends ReadOptions {}

/** The fields of {@link ReadOptions}, with Java's getters and validating setters. A plain object with those fields works too. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: every merged field is optional, and codecs add their own.
export class ImageReadParam extends IIOParam {
  readonly #canSetSourceRenderSize: boolean;

  /** Without an argument, the param accepts every setting. One from `getDefaultReadParam` refuses what its reader cannot do. */
  constructor(capabilities: { readonly canSetSourceRenderSize?: boolean } = { canSetSourceRenderSize: true }) {
    super();
    this.#canSetSourceRenderSize = capabilities.canSetSourceRenderSize ?? false;
  }

  protected update(fields: ReadOptions): void {
    toReadOptions({ ...this, ...fields });
    Object.assign(this, fields);
  }

  /** Sets the type of the result, and clears the destination. */
  override setDestinationType(type: ImageTypeSpecifier | null): void {
    this.update({ destinationType: type, destination: null });
  }

  /** Sets the image to decode into; null lets the reader make one. */
  setDestination(destination: BufferedImage | null): void {
    this.update({ destination });
  }

  /** The image to decode into, or null. */
  getDestination(): BufferedImage | null {
    return this.destination ?? null;
  }

  /** Sets where each source band goes; null is all bands in order. */
  setDestinationBands(bands: readonly number[] | null): void {
    this.update({ destinationBands: Array.isArray(bands) ? [...bands] : bands });
  }

  /** Where each source band goes, or null. */
  getDestinationBands(): number[] | null {
    return this.destinationBands ? [...this.destinationBands] : null;
  }

  /** Whether the reader can decode at a reduced size. */
  canSetSourceRenderSize(): boolean {
    return this.#canSetSourceRenderSize;
  }

  /** Asks for a reduced size; null is the full one. */
  setSourceRenderSize(size: Dimension | null): void {
    if (!this.canSetSourceRenderSize()) throw unsupported("this reader cannot decode at another size");
    this.update({ sourceRenderSize: size && { width: size.width, height: size.height } });
  }

  /** The reduced size asked for, or null. */
  getSourceRenderSize(): Dimension | null {
    return this.sourceRenderSize ? { ...this.sourceRenderSize } : null;
  }

  /** Decodes only `numPasses` passes from `minPass` on. */
  setSourceProgressivePasses(minPass: number, numPasses: number): void {
    this.update({ sourceProgressivePasses: { minPass, numPasses } });
  }

  /** The first pass to decode. */
  getSourceMinProgressivePass(): number {
    return passRange(this).minPass;
  }

  /** The last pass to decode, or 2^31 - 1 for all. */
  getSourceMaxProgressivePass(): number {
    return passRange(this).maxPass;
  }

  /** How many passes to decode, or 2^31 - 1 for all. */
  getSourceNumProgressivePasses(): number {
    return this.sourceProgressivePasses?.numPasses ?? ALL_PASSES;
  }
}
