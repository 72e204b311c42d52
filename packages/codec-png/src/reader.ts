import { ImageReader, type ReadContext, type StoredImage } from "@scanline/core";
import { ChunkSource } from "./read/chunk-source.js";
import { FirstImage } from "./read/first-image.js";
import { readHeader } from "./read/header.js";
import { PNGFile } from "./read/png-file.js";

/** Reads PNG of every colour type and depth, APNG, and Apple's CgBI variant. Adam7's passes are numbered 0 to 6. */
export class PNGImageReader extends ImageReader {
  protected override formatName = "png";
  protected override readonly declaredOptions = {};

  protected async readFirstImage({ input }: ReadContext): Promise<StoredImage> {
    const source = new ChunkSource();
    return new FirstImage(new PNGFile(source, await readHeader(source, input)));
  }
}
