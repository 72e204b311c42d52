import type { ImageTypeSpecifier } from "../image/image-type.js";
import { IIOMetadata } from "../metadata/metadata.js";
import { transcodersBetween } from "../registry/lookup.js";
import type { WriteContext } from "./encode-job.js";
import { warnOfLostOrientation } from "./losses.js";
import type { WriteCall } from "./write-call.js";
import type { WriteSource } from "./write-source.js";

/** The metadata of an image that is being written, in the writer's format. It warns of what is lost on the way. */
export async function convertMetadata(
  call: WriteCall,
  { metadata: given }: WriteSource,
  type: ImageTypeSpecifier,
  context: WriteContext,
): Promise<IIOMetadata | null> {
  if (!given) return null;
  const { writer } = call.host;
  const [transcoder] = await transcodersBetween(call.host.registry(), [given.format.name], writer);
  const converted = transcoder!.convertImageMetadata(given, type, call.options);
  warnOfLostOrientation(given, converted, context.warn);
  return converted ?? IIOMetadata.of(given.standard);
}
