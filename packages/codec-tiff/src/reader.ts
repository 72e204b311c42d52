import { ImageReader, type OptionDeclarations, type ReadContext, type StoredImage } from "@scanline/core";
import { corrupt } from "./errors.js";
import { refuseRawWithoutPreview } from "./read/camera-raw.js";
import { openFirstImage } from "./read/stored-page.js";
import { readHeader, readPage } from "./structure/ifd-chain.js";

/**
 * Reads classic TIFF and BigTIFF. The directories of the main chain are the first images. SubIFDs and the further slices
 * of stacks and volumes follow them.
 */
export class TIFFImageReader extends ImageReader {
  protected override readonly declaredOptions: OptionDeclarations = {};

  /** True. A raster differs from the image only in leaving YCbCr as it is. */
  override canReadRaster(): boolean {
    return true;
  }

  protected async readFirstImage(context: ReadContext): Promise<StoredImage> {
    const header = await readHeader(context);
    if (header.firstIfd === 0) throw corrupt("the file holds no images");
    const first = await readPage(context, header, header.firstIfd);
    refuseRawWithoutPreview(first);
    return openFirstImage(context, first);
  }
}
