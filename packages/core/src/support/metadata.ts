import type { Dimension } from "../geometry.js";
import { deriveMetadata as derive, type ImageChange, imageChange } from "../metadata/derive.js";
import type { IIOMetadata } from "../metadata/metadata.js";

/** A copy of an image's metadata that is true of the pixels a stage makes from it. Fields left out mean no change. */
export function deriveMetadata(
  metadata: IIOMetadata | null | undefined,
  change: Dimension & Partial<ImageChange>,
  warn: (code: string, message: string) => void = () => {},
): IIOMetadata | null {
  return derive(metadata ?? null, imageChange(change, change), warn);
}
