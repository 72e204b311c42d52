import { ImageTypeSpecifier } from "@scanline/core";
import { depthFor } from "../format.js";

const OPAQUE = 255;

/** A colour table as a type. It grows to hold a transparent index past its end, which some optimizers use. */
export function paletteType(colorTable: Uint8Array, transparentIndex = -1): ImageTypeSpecifier {
  const numColors = Math.max(colorTable.length / 3, transparentIndex + 1);
  const palette = new Uint8Array(numColors * 4);
  for (let index = 0; index < numColors; index++) {
    for (let band = 0; band < 3; band++) palette[index * 4 + band] = colorTable[index * 3 + band] ?? 0;
    palette[index * 4 + 3] = index === transparentIndex ? 0 : OPAQUE;
  }
  return new ImageTypeSpecifier({ colorSpace: "palette", bitsPerSample: depthFor(numColors), palette });
}

/** Section 11 leaves the colours of a file without tables to the decoder, and recommends black and white first. */
export const defaultColorTable = (): Uint8Array =>
  Uint8Array.from({ length: 256 * 3 }, (_, i) => {
    const index = Math.floor(i / 3);
    return index === 1 ? 255 : index;
  });
