import type { Dimension, FramePlacement, TextEntry } from "@scanline/core";
import type { PNGChunk } from "../chunk.js";

/** A tEXt, zTXt or iTXt chunk. The writer picks the one that fits. */
export interface PNGText extends TextEntry {
  /** The keyword in the entry's language. */
  readonly translatedKeyword?: string;
}

/** Chromaticities by their CIE x and y. */
export type PNGChromaticities = Readonly<Record<`${"red" | "green" | "blue" | "white"}${"X" | "Y"}`, number>>;

/** PNG's own view of metadata: chunks by their types, with numbers as the file stores them. */
export interface PNGMetadata {
  /** How the pixels were stored. Writing ignores it, except that `bKGD`, `sBIT` and `hIST` are kept only if the image is written with this colour type and depth. */
  readonly IHDR?: { readonly colorType: number; readonly bitDepth: number; readonly interlace: number };
  /** In units of 1/100,000. */
  readonly gAMA?: { readonly gamma: number };
  /** In units of 1/100,000. */
  readonly cHRM?: PNGChromaticities;
  readonly sRGB?: { readonly renderingIntent: number };
  readonly iCCP?: { readonly name: string; readonly profile: Uint8Array };
  /** The code points of ITU-T H.273. */
  readonly cICP?: {
    readonly primaries: number;
    readonly transfer: number;
    readonly matrix: number;
    readonly fullRange: number;
  };
  /** Pixels per metre when `unit` is 1; when it is 0, only their ratio counts. */
  readonly pHYs?: { readonly x: number; readonly y: number; readonly unit: number };
  /** The last change, in UTC. */
  readonly tIME?: Readonly<Record<"year" | "month" | "day" | "hour" | "minute" | "second", number>>;
  /** The background: a palette index, a gray sample, or red, green and blue. */
  readonly bKGD?: readonly number[];
  /** The significant bits of each band. */
  readonly sBIT?: readonly number[];
  /** How much each palette entry is used. */
  readonly hIST?: readonly number[];
  readonly eXIf?: Uint8Array;
  /** The text whose keyword is `XML:com.adobe.xmp`. */
  readonly xmp?: string;
  readonly text?: readonly PNGText[];
  /** All other ancillary chunks. Those whose meaning is unknown are written only if their type is safe to copy. */
  readonly otherChunks?: readonly PNGChunk[];
  /** How long a frame is shown. */
  readonly delayMs?: number;
  /** How many times the animation plays; 0 is forever. */
  readonly loopCount?: number;
  /** Where a frame that was read with `composite: false` goes. */
  readonly frame?: FramePlacement;
  /** Marks a frame of an animation. */
  readonly role?: "frame";
  /** Marks an image 0 that only viewers without APNG show. Its standard `role` is `fallback`. */
  readonly isDefaultImage?: boolean;
  /** In stream metadata: the size of the animation. */
  readonly canvas?: Dimension;
}
