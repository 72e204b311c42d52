import { ImageTypeSpecifier, type Limits, type ReadOptions, type Rectangle, type WriteOptions } from "@scanline/core";

/** The flags of `scanline convert`, and ways to follow and stop it. */
export interface ConvertOptions {
  /** The name or a suffix of the format to write. Default: the output's suffix. */
  readonly format?: string;
  /** The part to keep, of the picture as a viewer shows it. */
  readonly region?: Rectangle;
  /** Keeps every so many columns and rows. */
  readonly subsample?: number;
  /** The one page or frame to convert, from 0. Default: all that the format can hold. */
  readonly image?: number;
  /** From 0, the smallest file, to 100. */
  readonly quality?: number;
  /** One of the writer's compression types. */
  readonly compression?: string;
  /** The width and height of the tiles to write. */
  readonly tile?: number;
  /** Leaves out all metadata but an animation's timing. */
  readonly strip?: boolean;
  readonly limits?: Partial<Limits>;
  /** Rejects with the signal's reason, and leaves an output file as it was. */
  readonly signal?: AbortSignal;
  /** Progress through all the images together, from 0 to 100. */
  readonly onProgress?: (event: { readonly percentageDone: number }) => void;
  /** Hears once of each fault in the input and each thing that the output lacks. */
  readonly onWarning?: (event: { readonly code: string; readonly warning: string }) => void;
}

/** The options that can be sent to another thread. */
export type ConvertSettings = Omit<ConvertOptions, "signal" | "onProgress" | "onWarning">;

export type Warn = (code: string, warning: string) => void;

export const toReadOptions = ({ region, subsample }: ConvertSettings): ReadOptions => ({
  sourceRegion: region,
  sourceSubsampling: subsample === undefined ? null : { x: subsample, y: subsample },
});

const FAX_COMPRESSION = /^g[34]$/i;
const BILEVEL = new ImageTypeSpecifier({ colorSpace: "gray", bitsPerSample: 1 });

export const toWriteOptions = ({ quality, compression, tile }: ConvertSettings): WriteOptions => ({
  // Whoever asks for a fax of a gray or colour scan wants it black and white, and has no other flag to say so.
  destinationType: FAX_COMPRESSION.test(compression ?? "") ? BILEVEL : null,
  compressionQuality: quality === undefined ? null : quality / 100,
  compressionType: compression,
  tiling: tile === undefined ? null : { tileWidth: tile, tileHeight: tile },
});
