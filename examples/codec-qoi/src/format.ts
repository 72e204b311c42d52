// The Quite OK Image Format, specification 1.0.

export const MAGIC = "qoif";
export const HEADER_BYTES = 14;
export const END_MARKER = Uint8Array.of(0, 0, 0, 0, 0, 0, 0, 1);

// A chunk starts with a 2-bit tag, unless its whole first byte is one of the two 8-bit tags.
export const TAG_MASK = 0xc0;
export const QOI_OP_INDEX = 0x00;
export const QOI_OP_DIFF = 0x40;
export const QOI_OP_LUMA = 0x80;
export const QOI_OP_RUN = 0xc0;
export const QOI_OP_RGB = 0xfe;
export const QOI_OP_RGBA = 0xff;

export const MAX_CHUNK_BYTES = 5;
export const MAX_RUN = 62;

/** What an encoder and a decoder both keep: the current pixel, its run and 64 earlier pixels. */
export class PixelState {
  /** R, G, B, A. Sums wrap around, as the format requires. */
  readonly pixel = Uint8Array.of(0, 0, 0, 255);
  /** The same pixel as one number. */
  readonly word = new Uint32Array(this.pixel.buffer);
  readonly seen = new Uint32Array(64);
  run = 0;

  /** The current pixel's place in `seen`. */
  get indexPosition(): number {
    const { pixel } = this;
    return (pixel[0] * 3 + pixel[1] * 5 + pixel[2] * 7 + pixel[3] * 11) % 64;
  }
}
