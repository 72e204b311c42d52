import type { ImageIOInstance, Limits, ReadOptions, Rectangle, WriteOptions } from "@scanline/core";

/** A fault in the input that the conversion got past, or something that the output lacks. */
export interface ConvertWarning {
  /** A stable name in kebab case, to branch on. */
  readonly code: string;
  /** For people. It may quote the file: show it as text. */
  readonly warning: string;
}

/** What was written. */
export interface ConvertResult {
  /** The format's usual name, such as `jpeg`. */
  readonly format: string;
  /** The format's media type, such as `image/jpeg`. */
  readonly mimeType: string;
  /** The size of the first page or frame, as it is stored. */
  readonly width: number;
  readonly height: number;
  readonly warnings: readonly ConvertWarning[];
  /** The measurements that became black and white, when `convert` was given the option `range`. */
  readonly range?: readonly [min: number, max: number];
  /** The file, when the destination was null. */
  readonly bytes?: Uint8Array<ArrayBuffer>;
}

/** The formats' own options, such as `jpeg`, which their packages add to core's option types. */
type FormatOptions = {
  readonly [Format in Exclude<keyof WriteOptions, CoreOption>]?: WriteOptions[Format] | ReadOptionsOf<Format>;
};
type ReadOptionsOf<Format> = Format extends keyof ReadOptions ? ReadOptions[Format] : never;
type CoreOption =
  | `${"source" | "destination" | "compression" | "on"}${Capitalize<string>}`
  | "color"
  | "limits"
  | "metadata"
  | "original"
  | "progressive"
  | "pyramid"
  | "signal"
  | "tiling";

/** What to make of the input. Steps apply in this order: region, subsample, rotate, flip, resize. */
export interface ConvertOptions extends FormatOptions {
  /** The name, a suffix or the media type of the format to write. Default: the destination's suffix. */
  readonly format?: string | undefined;
  /** The one image to convert, by its index in `info`'s `images`. Default: all that the format can hold. */
  readonly image?: number | undefined;
  /** The part to keep, of the picture as a viewer shows it. */
  readonly region?: Rectangle | undefined;
  /** Keeps every so many columns and rows, without smoothing. */
  readonly subsample?: number | undefined;
  /** Degrees clockwise, from the picture as a viewer shows it. */
  readonly rotate?: 0 | 90 | 180 | 270 | undefined;
  readonly flip?: "horizontal" | "vertical" | undefined;
  /** The size of the result. It keeps its shape unless `fit` says otherwise, and never grows unless `enlarge`. */
  readonly resize?:
    | {
        readonly width?: number | undefined;
        readonly height?: number | undefined;
        /** `inside` fits the picture in the box, `cover` fills the box and crops, and `fill` stretches. */
        readonly fit?: "inside" | "cover" | "fill" | undefined;
        readonly enlarge?: boolean | undefined;
        /** `nearest` makes no new values, for pixel art and class maps. */
        readonly kernel?: "lanczos3" | "nearest" | undefined;
      }
    | undefined;
  /** The sides of the squares to put in an icon, such as `[16, 32, 48]`. */
  readonly sizes?: readonly number[] | undefined;
  /** Picks one band as gray, or three as red, green and blue, counted from 0. */
  readonly bands?: readonly number[] | undefined;
  /** The measurements that become black and white. `auto` is the least and the greatest valid sample. */
  readonly range?: readonly [min: number, max: number] | "auto" | undefined;
  /** Converts the colours even where the format could carry the profile. It needs `@scanline/color`. */
  readonly color?: "srgb" | undefined;
  /** What transparency is flattened on where the format has none, as `#rrggbb`. Default: white. */
  readonly background?: string | undefined;
  /** Reduces the picture to a palette of at most this many colours, in formats that have one. */
  readonly colors?: number | undefined;
  /** From 0, the smallest file, to 100. */
  readonly quality?: number | undefined;
  /** One of the writer's compression types. */
  readonly compression?: string | undefined;
  /** Writes an interlaced or progressive file. */
  readonly progressive?: boolean | undefined;
  /** The width and height of the tiles to write. */
  readonly tile?: number | undefined;
  /** Writes tiles and overviews, as a Cloud Optimized GeoTIFF. */
  readonly pyramid?: boolean | undefined;
  /** How many milliseconds each frame is shown. Default: as in the input, and 100 for stills that `join` animates. */
  readonly delay?: number | undefined;
  /** How many times an animation plays; 0 is forever. Default: as in the input. */
  readonly loop?: number | undefined;
  /** Leaves out all metadata but an animation's timing. The picture stays upright and keeps its look. */
  readonly strip?: boolean | undefined;
  /** What `strip` spares. */
  readonly keep?: readonly ("color" | "orientation" | "copyright" | "resolution")[] | undefined;
  /** Leaves out where a photo was taken, and keeps the other metadata. */
  readonly stripPosition?: boolean | undefined;
  /** Gives the rows there are and a warning, in place of an error, when pixel data is missing or damaged. */
  readonly partial?: boolean | undefined;
  /** Waits until a file is on the disk before it takes the old one's place, so that a power cut cannot leave it empty. */
  readonly sync?: boolean | undefined;
  readonly limits?: Partial<Limits> | undefined;
  /** Rejects with the signal's reason, and leaves an output file as it was. */
  readonly signal?: AbortSignal | undefined;
  /** Progress through all the images together, from 0 to 100. */
  readonly onProgress?: ((event: { readonly percentageDone: number }) => void) | undefined;
  /** Hears each of the result's warnings as it arises. */
  readonly onWarning?: ((event: ConvertWarning) => void) | undefined;
  /** Where to find plug-ins. Default: the shared `ImageIO`. */
  readonly io?: ImageIOInstance | undefined;
}
