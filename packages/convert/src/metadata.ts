import { IIOMetadata, type StandardMetadata, type WriteCapabilities } from "@scanline/core";
import { copyrightOf, removePosition } from "@scanline/exif";
import type { ConvertOptions } from "./options/types.js";

type Field = keyof StandardMetadata;
export type Changes = { -readonly [Name in Field]?: StandardMetadata[Name] | undefined };

/** Without these, an animation or a map would be a different one. */
const STRUCTURE: readonly Field[] = ["delayMs", "loopCount", "frame", "role", "parentIndex", "isOverview", "noData"];
const KEPT: Readonly<Record<string, readonly Field[]>> = {
  color: ["cicp", "iccProfile", "gamma", "chromaticities", "lab"],
  orientation: ["orientation"],
  resolution: ["resolution"],
};

/** What `strip` leaves. It starts from nothing, so that no field of a format's own can slip through. */
function spared(standard: StandardMetadata, { keep = [] }: ConvertOptions): StandardMetadata {
  const fields = [...STRUCTURE, ...keep.flatMap((name) => KEPT[name] ?? [])];
  const entries = Object.entries(standard).filter(
    ([field, value]) => fields.includes(field as Field) && !(field === "orientation" && value === 1),
  );
  return { ...(keep.includes("copyright") && copyrightOf(standard)), ...Object.fromEntries(entries) };
}

/** The metadata with some fields changed. It stays untouched when they have those values already. */
export function withChanges(metadata: IIOMetadata | null, changes: Changes): IIOMetadata | null {
  const differs = Object.entries(changes).some(([field, value]) => metadata?.standard[field as Field] !== value);
  return differs ? (metadata?.clone() ?? IIOMetadata.of()).mergeStandard(changes) : metadata;
}

/** What to write in place of an image's metadata; undefined for the image's own. */
export function imageMetadataFor(
  metadata: IIOMetadata | null,
  options: ConvertOptions,
  { metadata: stored, canWriteMeasurements }: WriteCapabilities,
): IIOMetadata | null | undefined {
  if (!metadata) return undefined;
  if (!options.strip) return options.stripPosition ? removePosition(metadata) : undefined;
  const { exif, ...rest } = spared(metadata.standard, options);
  // This Exif only repeats the copyright notice, so a format without Exif should not warn of losing it.
  const standard = exif && (stored?.includes("exif") ?? true) ? { ...rest, exif } : rest;
  const storage = canWriteMeasurements && metadata.format.storageOnly?.(metadata.native);
  if (storage) return new IIOMetadata(metadata.format, storage).mergeStandard(standard);
  return Object.keys(standard).length > 0 ? IIOMetadata.of(standard) : null;
}

/** What to write as the file's own metadata. The size of an animation's canvas is no standard field, and so stays. */
export function streamMetadataFor(metadata: IIOMetadata | null, options: ConvertOptions): IIOMetadata | null {
  if (!metadata) return null;
  const changes: Changes = options.loop === undefined ? {} : { loopCount: options.loop };
  if (!options.strip) return withChanges(options.stripPosition ? removePosition(metadata) : metadata, changes);
  const removals = Object.fromEntries(Object.keys(metadata.standard).map((field) => [field, undefined]));
  return metadata.mergeStandard({ ...removals, ...spared(metadata.standard, options), ...changes });
}
