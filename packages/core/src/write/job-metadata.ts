import type { ImageTypeSpecifier } from "../image/image-type.js";
import { IIOMetadata } from "../metadata/metadata.js";
import type { StandardMetadata } from "../metadata/standard.js";
import { transcodersBetween } from "../registry/lookup.js";
import type { WriteContext } from "./encode-job.js";
import { listLosses } from "./losses.js";
import type { WriteCall, WriterHost } from "./write-call.js";
import type { WriteSource } from "./write-source.js";

/** What is remembered between the images of one file. */
interface FileState {
  readonly first: StandardMetadata;
  /** The warnings given so far. A loss is reported once, not for each frame. */
  readonly reported: Set<string>;
}

const files = new WeakMap<WriterHost, FileState>();

/** An animation has room for these once, and takes them from its first frame. */
const FILE_FIELDS = ["resolution", "exif", "xmp", "iptc"];

const isSame = (a: unknown, b: unknown): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

/** The metadata of an image that is being written, in the writer's format. It warns of what is lost on the way. */
export async function convertMetadata(
  { host, options }: WriteCall,
  { metadata: given, image }: WriteSource,
  type: ImageTypeSpecifier,
  context: WriteContext,
  imageIndex = 0,
): Promise<IIOMetadata | null> {
  const standard = given?.standard ?? {};
  const file = (imageIndex > 0 && files.get(host)) || { first: standard, reported: new Set<string>() };
  files.set(host, file);
  const warn = (code: string, message: string) => {
    if (!file.reported.has(message)) context.warn(code, message);
    file.reported.add(message);
  };
  const checkOrientation = (stored: number | undefined, cause: string) => {
    if ((standard.orientation ?? image.metadata?.standard.orientation ?? 1) === (stored ?? 1)) return;
    warn(
      "orientation-dropped",
      `${cause}, so the picture will show sideways or flipped: read with autoOrient to apply it`,
    );
  };
  if (!standard.orientation) checkOrientation(1, "the orientation is not written");
  if (!given) return null;
  const { metadata: declared, sequence } = host.capabilities;
  // The source's format knows where it refers to its attachments, and removes those references with them.
  const losesAttachments = declared && standard.attachments && !declared.includes("attachments");
  const detached = losesAttachments ? given.clone().mergeStandard({ attachments: undefined }) : given;
  const [transcoder] = await transcodersBetween(host.registry(), [given.format.name], host.writer);
  const converted = transcoder!.convertImageMetadata(detached, type, options);
  if (standard.orientation)
    checkOrientation(converted?.standard.orientation, "the format cannot store the orientation");
  const result = converted ?? IIOMetadata.of(detached.standard);
  if (!declared) return result;
  const isStored = (field: keyof StandardMetadata) =>
    // TIFF takes Exif apart into fields of its own, and shows no blob when it had no camera data.
    (field in result.standard || field === "exif") &&
    (sequence !== "frames" || !FILE_FIELDS.includes(field) || isSame(standard[field], file.first[field]));
  const stored = Object.fromEntries(declared.filter(isStored).map((field) => [field, result.standard[field]]));
  const nativeOnly = (result.format.name !== given.format.name && given.format.listNativeOnly?.(detached.native)) || [];
  for (const name of [...listLosses(standard, stored, imageIndex > 0), ...nativeOnly]) {
    warn("metadata-dropped", `left out ${name}, which the output cannot hold`);
  }
  return result;
}
