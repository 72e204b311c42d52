import { IIOError, IIOMetadata, type MetadataFormat, type ReadContext } from "@scanline/core";
import { deriveExifAndXmp, readOrientation, readResolution, setOrientation, setResolution } from "@scanline/exif";
import { FILE_HEADER_SIZE, walkChunks } from "./riff.js";

/** The metadata chunks of a WebP file. The orientation and the resolution are inside `exif`. */
export interface WebPMetadata {
  /** The ICCP chunk. */
  readonly iccProfile?: Uint8Array;
  /** The EXIF chunk, from its byte order mark on. */
  readonly exif?: Uint8Array;
  /** The XMP chunk. */
  readonly xmp?: string;
}

/** WebP's metadata format, for `metadata.as(WEBP_METADATA).native`. */
export const WEBP_METADATA: MetadataFormat<WebPMetadata> = {
  name: "webp",
  toStandard: ({ iccProfile, exif, xmp }) => ({
    iccProfile,
    exif,
    xmp,
    orientation: readOrientation(exif),
    resolution: readResolution(exif),
  }),
  fromStandard: ({ iccProfile, exif, xmp, orientation, resolution }) => ({
    iccProfile,
    exif: setResolution(setOrientation(exif, orientation), resolution),
    xmp,
  }),
  derive: (native, change) => ({ ...native, ...deriveExifAndXmp(WEBP_METADATA.toStandard(native), change) }),
};

const METADATA_CHUNKS = ["ICCP", "EXIF", "XMP "];
// libvips and others copy JPEG's identifier into the chunk, which RFC 9649 does not provide for.
const EXIF_IDENTIFIER = "Exif\0\0";

function withoutIdentifier(exif: Uint8Array): Uint8Array {
  const start = String.fromCharCode(...exif.subarray(0, EXIF_IDENTIFIER.length));
  return start === EXIF_IDENTIFIER ? exif.slice(EXIF_IDENTIFIER.length) : exif;
}

/** The first chunk of each kind. Damage costs only those after it. */
async function readPayloads({ input, checkLimit, warn }: ReadContext, end: number): Promise<Map<string, Uint8Array>> {
  const payloads = new Map<string, Uint8Array>();
  let total = 0;
  try {
    for await (const { fourCC, offset, size } of walkChunks(input, FILE_HEADER_SIZE, end)) {
      if (!METADATA_CHUNKS.includes(fourCC) || payloads.has(fourCC) || size === 0) continue;
      total += size;
      checkLimit("maxMetadataBytes", total, "the metadata");
      payloads.set(fourCC, new Uint8Array(await input.readFullyAt(offset, size)));
    }
  } catch (error) {
    if (!(error instanceof IIOError && (error.code === "EOF" || error.code === "CORRUPT"))) throw error;
    warn("broken-metadata", "metadata may be missing: {reason}", { reason: error.reason });
  }
  return payloads;
}

export async function readMetadata(context: ReadContext, end: number): Promise<IIOMetadata<WebPMetadata>> {
  const payloads = await readPayloads(context, end);
  const [iccProfile, exif, xmp] = METADATA_CHUNKS.map((fourCC) => payloads.get(fourCC));
  return new IIOMetadata(WEBP_METADATA, {
    iccProfile,
    exif: exif && withoutIdentifier(exif),
    xmp: xmp && new TextDecoder().decode(xmp),
  });
}
