import { type Coding, HeifImageReader } from "@scanline/heif";
import { AV1 } from "./av1.js";

/** Reads AVIF images of 8 to 12 bits, with alpha and grids. Of a sequence it reads the still image. */
export class AVIFImageReader extends HeifImageReader {
  protected override formatName = "avif";
  protected readonly coding: Coding = AV1;
}
