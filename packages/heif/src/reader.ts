import {
  ImageReader,
  ImageReadParam,
  type OptionDeclarations,
  type ReadContext,
  type StoredImage,
} from "@scanline/core";
import type { Coding } from "./coding.js";
import { openFile } from "./file.js";
import { listImages } from "./relations.js";
import { openImage } from "./stored-image.js";

/** Reads the HEIF files of one video coding. The primary item is image 0. */
export abstract class HeifImageReader extends ImageReader {
  /** The coding of the pictures inside. */
  protected abstract readonly coding: Coding;
  protected override readonly declaredOptions: OptionDeclarations = {};

  protected async readFirstImage(context: ReadContext): Promise<StoredImage> {
    const file = await openFile(context);
    return openImage(context, { file, coding: this.coding, images: listImages(file, this.coding) }, 0);
  }

  /** A param that takes a `sourceRenderSize`, which a thumbnail serves if it is large enough. */
  override getDefaultReadParam(): ImageReadParam {
    return new ImageReadParam({ canSetSourceRenderSize: true });
  }

  /** True: they are the items that the file marks as an image's thumbnails. */
  override readerSupportsThumbnails(): boolean {
    return true;
  }
}
