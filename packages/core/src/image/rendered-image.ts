import type { Rectangle } from "../geometry.js";
import type { IIOMetadata } from "../metadata/metadata.js";
import type { ImageTypeSpecifier } from "./image-type.js";
import type { Raster } from "./raster.js";
import type { SampleArray } from "./samples.js";

/** An image whose pixels are produced when asked for. Any object of this shape can be written. */
export interface RenderedImage {
  readonly width: number;
  readonly height: number;
  readonly type: ImageTypeSpecifier;
  readonly metadata?: IIOMetadata | null;
  /**
   * The samples of a rectangle inside the image, or of the whole image.
   * @param buffer - An earlier result's `data`, which may be overwritten to save an allocation.
   */
  getData(rectangle?: Rectangle, buffer?: SampleArray): Promise<Raster>;
}

/** An image, or a raster without a type, together with its thumbnails and metadata. */
export interface IIOImage {
  readonly image?: RenderedImage;
  readonly raster?: Raster;
  readonly thumbnails?: readonly RenderedImage[] | null;
  /** Default: the image's own metadata. */
  readonly metadata?: IIOMetadata | null;
}
