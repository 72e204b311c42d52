import type { CICP, Dimension } from "@scanline/core";

/** A colour description by the code points of ITU-T H.273. The value 2 means unspecified. */
export interface Nclx extends CICP {
  /** The matrix between RGB and the coded planes. */
  readonly matrix: number;
  readonly isFullRange: boolean;
}

/** What the samples of a coded picture are. */
export interface SampleLayout {
  readonly bitDepth: number;
  readonly isMonochrome: boolean;
}

/** One plane of a decoded picture. A sample of over 8 bits takes two bytes, little-endian. */
export interface Plane extends Dimension {
  readonly data: Uint8Array;
  /** Bytes from one row to the next. */
  readonly stride: number;
  readonly bitDepth: number;
}

/** A decoded picture. A chroma plane that is smaller than the luma plane in a direction is subsampled by 2 in it. */
export interface Picture {
  /** Y alone, or Y, Cb and Cr. */
  readonly planes: readonly Plane[];
  /** What the bitstream says, which counts where the container says nothing. */
  readonly color: Pick<Nclx, "primaries" | "matrix" | "isFullRange">;
}

/** A picture's bitstream, which has been checked and not yet decoded. Its size is the most that it can decode to. */
export interface Bitstream extends Dimension {
  /** The parts to give to the decoder, in order. */
  readonly units: readonly Uint8Array[];
}

/** Which part of a layered bitstream an item shows, from its `lsel` and `a1op` properties. By default it is all of it. */
export interface LayerSelection {
  readonly layer?: number | undefined;
  readonly operatingPoint?: number | undefined;
}

/** Decodes the pictures of one image, one after another. It is not used again after it has thrown. */
export interface PictureDecoder {
  /** The planes last until the next call. Damaged data throws `CORRUPT`. */
  decode(bitstream: Bitstream): Picture;
}

/** A video coding, such as AV1 or HEVC, as HEIF uses it for still pictures. */
export interface Coding {
  /** The type of its image items, such as `av01`. */
  readonly itemType: string;
  /** The type of the property that configures its decoder, such as `av1C`. */
  readonly configType: string;
  /**
   * Whose pixels to match where the standards leave room or programs depart from them. libavif, like browsers,
   * interpolates chroma, expands limited-range alpha, and caps the weight of Cb in 8-bit blue. libheif does none of these.
   */
  readonly rendersLike: "libavif" | "libheif";
  /** Parses the configuration property. */
  parseConfig(config: Uint8Array): SampleLayout;
  /** The colour description in the bitstream, given the configuration and the first bytes of an item. */
  findColor(config: Uint8Array, start: Uint8Array): Nclx | undefined;
  /** Checks an item's data and finds its size, without decoding. */
  parseBitstream(config: Uint8Array, data: Uint8Array, selection?: LayerSelection): Bitstream;
  /** Lends a decoder to the work on one image, loading the library first if need be. If `work` fails, the decoder is dropped. */
  withDecoder(work: (decoder: PictureDecoder) => Promise<void>): Promise<void>;
}
