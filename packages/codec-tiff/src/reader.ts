import { ImageReader, type ReadContext, type StoredImage } from "@scanline/core";
import { corrupt } from "./errors.js";
import { openPage } from "./read/stored-page.js";
import { readHeader, readPage } from "./structure/ifd-chain.js";

/** Reads classic TIFF and BigTIFF. Each IFD of the main chain, page or overview, is an image. */
export class TIFFImageReader extends ImageReader {
  /** True. A raster differs from the image only in leaving YCbCr as it is. */
  override canReadRaster(): boolean {
    return true;
  }

  protected async readFirstImage(context: ReadContext): Promise<StoredImage> {
    const header = await readHeader(context);
    if (header.firstIfd === 0) throw corrupt("the file holds no images");
    return openPage(context, await readPage(context, header, header.firstIfd));
  }
}
