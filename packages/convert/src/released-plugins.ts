import type { IIOMetadata, ImageRole, ImageWriter, WriteCapabilities } from "@scanline/core";

// Plug-ins written for core 1.0 declare neither what they hold nor what their images are. They must keep working as
// they did, so for them alone this file infers both.

/** What a writer declares, completed for one that predates the declarations. */
export function capabilitiesOf(writer: ImageWriter): WriteCapabilities {
  const declared: WriteCapabilities = writer.getCapabilities?.() ?? {};
  if (declared.sequence || !writer.canWriteSequence()) return declared;
  const storesDelay = writer.getDefaultImageMetadata()?.mergeStandard({ delayMs: 1000 }).standard.delayMs !== undefined;
  return { bilevelCompressionTypes: ["g3", "g4"], ...declared, sequence: storesDelay ? "frames" : "pages" };
}

export function roleOf(metadata: IIOMetadata | null): ImageRole {
  const { role, isOverview, delayMs } = metadata?.standard ?? {};
  if (role) return role;
  if (isOverview) return "overview";
  if (Object(metadata?.native).isDefaultImage === true) return "fallback";
  return delayMs === undefined ? "page" : "frame";
}
