import { check, checkInteger, checkOneOf, isObject } from "../checks.js";
import { illegalState } from "../errors.js";
import { ORIGIN, type Point, type Rectangle } from "../geometry.js";
import { ImageTypeSpecifier } from "../image/image-type.js";
import { checkRectangle } from "../image/raster.js";
import type { Limits } from "../limits.js";

/** Keeps every `x`th column and `y`th row, starting at the offsets. */
export interface Subsampling extends Point {
  readonly offsetX?: number;
  readonly offsetY?: number;
}

/** The options that reads and writes share. */
export interface IIOOptions {
  /** The part of the source to use; it is clipped to the image. */
  sourceRegion?: Rectangle | null | undefined;
  sourceSubsampling?: Subsampling | null | undefined;
  /** The bands to use, in order. */
  sourceBands?: readonly number[] | null | undefined;
  /** The position of the top left pixel in the destination. On writing, only `replacePixels` uses it. */
  destinationOffset?: Point | null | undefined;
  /**
   * On reading, the type of the result, which is one of `getImageTypes`. On writing, a type to convert the image to first;
   * or, when a raster is written without an image, the type of its samples.
   */
  destinationType?: ImageTypeSpecifier | null | undefined;
  /** Converts the colours to sRGB, even where the result could keep its profile. It needs `@scanline/color`. */
  color?: "srgb" | null | undefined;
  /** Cancels the operation, which then rejects with the signal's reason. */
  signal?: AbortSignal | null | undefined;
  limits?: Partial<Limits> | null | undefined;
}

/** Fills in a param, for example from a dialog. */
export interface IIOParamController {
  /** Returns false, with the param unchanged, when the user cancels. */
  activate(param: IIOParam): boolean | Promise<boolean>;
}

export function checkBands(name: string, bands: readonly number[] | null | undefined): void {
  if (bands == null) return;
  check(Array.isArray(bands) && bands.length > 0, `${name} must be an array of band numbers`);
  for (const band of bands) checkInteger(`each of ${name}`, band, 0);
  check(new Set(bands).size === bands.length, `${name} must not name a band twice`);
}

export function checkCallbacks(options: { onProgress?: unknown; onWarning?: unknown }): void {
  for (const name of ["onProgress", "onWarning"] as const) {
    check(options[name] == null || typeof options[name] === "function", `${name} must be a function`);
  }
}

export function checkIIOOptions(options: IIOOptions): void {
  check(isObject(options as unknown), "the param must be an object");
  const { sourceRegion, sourceSubsampling, destinationOffset, destinationType, signal } = options;
  if (sourceRegion != null) checkRectangle("sourceRegion", sourceRegion, 0);
  if (sourceSubsampling != null) {
    const { x, y, offsetX = 0, offsetY = 0 } = sourceSubsampling;
    checkInteger("sourceSubsampling.x", x, 1);
    checkInteger("sourceSubsampling.y", y, 1);
    checkInteger("sourceSubsampling.offsetX", offsetX, 0, x - 1);
    checkInteger("sourceSubsampling.offsetY", offsetY, 0, y - 1);
    if (sourceRegion && (offsetX >= sourceRegion.width || offsetY >= sourceRegion.height)) {
      throw illegalState("the subsampling offsets leave no pixel of sourceRegion");
    }
  }
  if (destinationOffset != null) {
    checkInteger("destinationOffset.x", destinationOffset.x);
    checkInteger("destinationOffset.y", destinationOffset.y);
  }
  checkBands("sourceBands", options.sourceBands);
  if (options.color != null) checkOneOf("color", options.color, ["srgb"]);
  check(
    destinationType == null || destinationType instanceof ImageTypeSpecifier,
    "destinationType must be an ImageTypeSpecifier",
  );
  check(signal == null || typeof signal.addEventListener === "function", "signal must be an AbortSignal");
}

/** The fields of {@link IIOOptions}, with Java's getters and validating setters. A plain object with those fields works too. */
export abstract class IIOParam implements IIOOptions {
  declare sourceRegion?: Rectangle | null | undefined;
  declare sourceSubsampling?: Subsampling | null | undefined;
  declare sourceBands?: readonly number[] | null | undefined;
  declare destinationOffset?: Point | null | undefined;
  declare destinationType?: ImageTypeSpecifier | null | undefined;
  declare color?: "srgb" | null | undefined;
  declare signal?: AbortSignal | null | undefined;
  declare limits?: Partial<Limits> | null | undefined;

  /** The controller that a plug-in offers for its params. */
  protected defaultController: IIOParamController | null = null;
  #controller: IIOParamController | null | undefined;

  /** Sets fields. If the result would be invalid, it throws and changes nothing. */
  protected abstract update(fields: IIOOptions): void;

  /** Sets the part of the source to use; null is all of it. */
  setSourceRegion(region: Rectangle | null): void {
    this.update({ sourceRegion: region && { x: region.x, y: region.y, width: region.width, height: region.height } });
  }

  /** The part of the source to use, or null for all of it. */
  getSourceRegion(): Rectangle | null {
    return this.sourceRegion ? { ...this.sourceRegion } : null;
  }

  /** Keeps every `x`th column and `y`th row, starting at the offsets. */
  setSourceSubsampling(x: number, y: number, offsetX?: number, offsetY?: number): void;
  /** Keeps every `x`th column and `y`th row, starting at the offsets. */
  setSourceSubsampling(subsampling: Subsampling): void;
  setSourceSubsampling(x: number | Subsampling, y = Number.NaN, offsetX = 0, offsetY = 0): void {
    this.update({ sourceSubsampling: typeof x === "number" ? { x, y, offsetX, offsetY } : { ...x } });
  }

  /** The distance between the columns kept. */
  getSourceXSubsampling(): number {
    return this.sourceSubsampling?.x ?? 1;
  }

  /** The distance between the rows kept. */
  getSourceYSubsampling(): number {
    return this.sourceSubsampling?.y ?? 1;
  }

  /** The first column kept, from the region's edge. */
  getSubsamplingXOffset(): number {
    return this.sourceSubsampling?.offsetX ?? 0;
  }

  /** The first row kept, from the region's edge. */
  getSubsamplingYOffset(): number {
    return this.sourceSubsampling?.offsetY ?? 0;
  }

  /** Sets the bands to use; null is all of them. */
  setSourceBands(bands: readonly number[] | null): void {
    this.update({ sourceBands: Array.isArray(bands) ? [...bands] : bands });
  }

  /** The bands to use, or null for all of them. */
  getSourceBands(): number[] | null {
    return this.sourceBands ? [...this.sourceBands] : null;
  }

  /** Sets the position of the top left pixel in the destination. */
  setDestinationOffset(offset: Point): void {
    this.update({ destinationOffset: { x: offset?.x, y: offset?.y } });
  }

  /** The position of the top left pixel in the destination. */
  getDestinationOffset(): Point {
    return { ...(this.destinationOffset ?? ORIGIN) };
  }

  /** Sets the type of the result; null leaves it to the codec. */
  setDestinationType(type: ImageTypeSpecifier | null): void {
    this.update({ destinationType: type });
  }

  /** The type of the result, or null. */
  getDestinationType(): ImageTypeSpecifier | null {
    return this.destinationType ?? null;
  }

  /** Installs a controller; null leaves the param with none. */
  setController(controller: IIOParamController | null): void {
    this.#controller = controller;
  }

  /** The installed controller, which at first is the default one. */
  getController(): IIOParamController | null {
    return this.#controller === undefined ? this.defaultController : this.#controller;
  }

  /** The plug-in's controller, or null. */
  getDefaultController(): IIOParamController | null {
    return this.defaultController;
  }

  /** Whether a controller is installed. */
  hasController(): boolean {
    return this.getController() !== null;
  }

  /** Lets the controller fill in this param. False means that the user cancelled. */
  async activateController(): Promise<boolean> {
    const controller = this.getController();
    if (!controller) throw illegalState("the param has no controller");
    return controller.activate(this);
  }
}
