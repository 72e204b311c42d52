import { type Coding, HeifImageReader } from "@scanline/heif";
import { HEVC } from "./hevc.js";

/** Reads HEIC images of 8 to 12 bits, with alpha. A grid is decoded tile by tile. */
export class HEICImageReader extends HeifImageReader {
  protected override formatName = "heic";
  protected readonly coding: Coding = HEVC;
}
