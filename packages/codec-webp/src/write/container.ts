import { type Dimension, IIOError } from "@scanline/core";
import { Feature, MAX_SIZE } from "../headers.js";
import type { WebPMetadata } from "../metadata.js";
import type { Chunk } from "../riff.js";

/** The metadata chunks that go before and after the pixels (RFC 9649 section 2.7), and their flags in VP8X. */
export interface MetadataLayout {
  readonly before: readonly Chunk[];
  readonly after: readonly Chunk[];
  readonly features: number;
}

export function layOutMetadata({ iccProfile, exif, xmp }: WebPMetadata): MetadataLayout {
  let features = 0;
  const optional = (fourCC: string, feature: number, data: Uint8Array | undefined): Chunk[] => {
    if (!data?.length) return [];
    features |= feature;
    return [{ fourCC, parts: [data] }];
  };
  const before = optional("ICCP", Feature.ICC, iccProfile);
  const after = [
    ...optional("EXIF", Feature.EXIF, exif),
    ...optional("XMP ", Feature.XMP, new TextEncoder().encode(xmp)),
  ];
  return { before, after, features };
}

export function checkSize({ width, height }: Dimension): void {
  if (width <= MAX_SIZE && height <= MAX_SIZE) return;
  throw new IIOError("UNSUPPORTED", `the format holds ${MAX_SIZE}x${MAX_SIZE} pixels at most, not ${width}x${height}`);
}
