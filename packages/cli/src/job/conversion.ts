import type { IIOMetadata, ImageReader, ImageWriter } from "@scanline/core";
import { isDamage } from "@scanline/core/support";
import type { ConvertSettings, Warn } from "./options.js";
import { formatNameOf } from "./target.js";

/** The two ends of a conversion. */
export interface Conversion {
  readonly reader: ImageReader;
  readonly writer: ImageWriter;
  readonly settings: ConvertSettings;
  readonly warn: Warn;
}

export const keepsFormat = async ({ reader, writer }: Conversion): Promise<boolean> =>
  (await reader.getFormatName()) === formatNameOf(writer);

/** An image's metadata, or without an index the file's. Broken metadata never costs the pixels. */
export async function metadataOf({ reader, warn }: Conversion, index?: number): Promise<IIOMetadata | null> {
  try {
    return await (index === undefined ? reader.getStreamMetadata() : reader.getImageMetadata(index));
  } catch (error) {
    if (!isDamage(error)) throw error;
    warn("broken-metadata", `the metadata could not be read: ${error.reason}`);
    return null;
  }
}
