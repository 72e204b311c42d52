import { IIOError, type ReadOptions, type WriteOptions } from "@scanline/core";

/** How much of the colour is kept beside the brightness: `4:4:4` is all, `4:2:0` half the columns and half the rows. */
export type JPEGChromaSubsampling = "4:4:4" | "4:4:0" | "4:2:2" | "4:2:0" | "4:1:1";

/** The `jpeg` field of a read's options. */
export interface JPEGReadOptions {
  /** Whether three components are YCbCr rather than RGB, for a container that knows. Default: what the file says. */
  readonly colorTransform?: boolean;
}

/** The `jpeg` field of a write's options. */
export interface JPEGWriteOptions {
  /** For RGB that is stored as YCbCr. Default: `4:2:0`. */
  readonly chromaSubsampling?: JPEGChromaSubsampling;
  /** Fits the Huffman tables to the image, for a smaller file. Default: true. Progressive files always do. */
  readonly optimizeHuffman?: boolean;
  /** False stores RGB as it is, not as YCbCr. Default: true. */
  readonly colorTransform?: boolean;
  /**
   * For a container that describes the pixels itself: writes no metadata, JFIF or Adobe segment, and does not invert
   * CMYK. With `colorTransform: false`, any 1 to 4 bands of 8 bits are stored as they are. Default: false.
   */
  readonly bare?: boolean;
}

declare module "@scanline/core" {
  interface ReadOptions {
    /** The JPEG reader's own options. */
    jpeg?: JPEGReadOptions | null;
  }
  interface WriteOptions {
    /** The JPEG writer's own options. */
    jpeg?: JPEGWriteOptions | null;
  }
}

/** The sampling factors of the luminance. */
export const LUMA_FACTORS: Readonly<Record<JPEGChromaSubsampling, { h: number; v: number }>> = {
  "4:4:4": { h: 1, v: 1 },
  "4:4:0": { h: 1, v: 2 },
  "4:2:2": { h: 2, v: 1 },
  "4:2:0": { h: 2, v: 2 },
  "4:1:1": { h: 4, v: 1 },
};

const BOOLEANS = [true, false];

function validated<Options extends object>(
  options: Options | null | undefined,
  choices: Record<keyof Options, readonly unknown[]>,
): Partial<Options> {
  if (options == null) return {};
  if (typeof options !== "object") throw new IIOError("ILLEGAL_ARGUMENT", "the jpeg options must be an object");
  const given = Object.entries(options).filter(([name, value]) => Object.hasOwn(choices, name) && value != null);
  for (const [name, value] of given) {
    const allowed = choices[name as keyof Options];
    if (allowed.includes(value)) continue;
    throw new IIOError("ILLEGAL_ARGUMENT", `jpeg.${name} must be one of ${allowed.join(", ")}, not ${String(value)}`);
  }
  return Object.fromEntries(given) as Partial<Options>;
}

export const toReadSettings = ({ jpeg }: ReadOptions): JPEGReadOptions => validated(jpeg, { colorTransform: BOOLEANS });

export type WriteSettings = Required<JPEGWriteOptions>;

export const toWriteSettings = ({ jpeg }: WriteOptions): WriteSettings => ({
  chromaSubsampling: "4:2:0",
  optimizeHuffman: true,
  colorTransform: true,
  bare: false,
  ...validated(jpeg, {
    chromaSubsampling: Object.keys(LUMA_FACTORS),
    optimizeHuffman: BOOLEANS,
    colorTransform: BOOLEANS,
    bare: BOOLEANS,
  }),
});
