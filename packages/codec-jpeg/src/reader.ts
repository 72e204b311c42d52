import { ImageReader, ImageReadParam, type ReadContext, type StoredImage } from "@scanline/core";
import { READ_OPTIONS } from "./options.js";
import { readHeader } from "./read/header.js";
import { JPEGImage } from "./read/jpeg-image.js";

/** Reads baseline, extended and progressive JPEG files of 8 bits, with their metadata and thumbnails. */
export class JPEGImageReader extends ImageReader {
  protected override readonly declaredOptions = READ_OPTIONS;

  protected async readFirstImage(context: ReadContext): Promise<StoredImage> {
    return new JPEGImage(await readHeader(context));
  }

  /** A param that takes a `sourceRenderSize`. */
  override getDefaultReadParam(): ImageReadParam {
    return new ImageReadParam({ canSetSourceRenderSize: true });
  }

  /** True: a raster has a band for each component, upsampled and otherwise as stored. */
  override canReadRaster(): boolean {
    return true;
  }

  /** True: those of JFIF come first, then that of Exif. */
  override readerSupportsThumbnails(): boolean {
    return true;
  }
}
