import type { MetadataFormat } from "@scanline/core";

/** How a file's pixels are stored. */
export type BMPCompression = "none" | "bitfields" | "rle4" | "rle8" | "rle24" | "jpeg" | "png";

/** The native view of a BMP image's metadata. The writer uses the resolution and the profile. */
export interface BMPMetadata {
  /** The version: 12 is OS/2 1.x; 40, 108 and 124 are Windows 3, 4 and 5; OS/2 2.x has 16 to 64. */
  readonly headerSize?: number;
  readonly bitsPerPixel?: number;
  readonly compression?: BMPCompression;
  /** Whether the top row is stored first. */
  readonly topDown?: boolean;
  readonly xPixelsPerMeter?: number;
  readonly yPixelsPerMeter?: number;
  /** The profile embedded in a version 5 file. */
  readonly iccProfile?: Uint8Array;
}

const METERS_PER_INCH = 0.0254;
const MAX_PER_METER = 2 ** 31 - 1;

const toPerMeter = (perInch: number): number => Math.min(Math.round(perInch / METERS_PER_INCH), MAX_PER_METER);

/** 11811 pixels per metre stand for 300 per inch, not for 299.9994. */
function toPerInch(perMeter: number): number {
  const exact = perMeter * METERS_PER_INCH;
  return toPerMeter(Math.round(exact)) === perMeter ? Math.round(exact) : exact;
}

/** BMP's metadata format: `metadata.as(BMP_METADATA).native` is a {@link BMPMetadata}. */
export const BMP_METADATA: MetadataFormat<BMPMetadata> = {
  name: "bmp",
  toStandard: ({ xPixelsPerMeter: x = 0, yPixelsPerMeter: y = 0, iccProfile }) => ({
    resolution: x > 0 && y > 0 ? { x: toPerInch(x), y: toPerInch(y) } : undefined,
    iccProfile,
  }),
  fromStandard({ resolution, iccProfile }, base = {}) {
    const { xPixelsPerMeter, yPixelsPerMeter, iccProfile: replaced, ...layout } = base;
    return {
      ...layout,
      ...(resolution && { xPixelsPerMeter: toPerMeter(resolution.x), yPixelsPerMeter: toPerMeter(resolution.y) }),
      ...(iccProfile && { iccProfile }),
    };
  },
};
