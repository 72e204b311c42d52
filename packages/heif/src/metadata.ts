import type { CICP, MetadataFormat } from "@scanline/core";
import {
  deriveExifAndXmp,
  listIptcBlockExtras,
  readIptc,
  readOrientation,
  readResolution,
  setOrientation,
  setResolution,
  setXmpOrientation,
  updateIptcBlock,
  xmpToStore,
} from "@scanline/exif";

/** The metadata of an image in an AVIF or HEIC file. The resolution is inside `exif`. */
export interface HeifMetadata {
  /** The `irot` and `imir` properties as an Exif value. Orientations in `exif` and `xmp` only repeat it. */
  readonly orientation?: number;
  /** From the `colr` property or the bitstream. Beside a profile, it is read only for HDR. */
  readonly cicp?: CICP;
  readonly iccProfile?: Uint8Array;
  /** The Exif item, from its byte order mark on. */
  readonly exif?: Uint8Array;
  readonly xmp?: string;
  /** The `iptc` item: IIM datasets. */
  readonly iptc?: Uint8Array;
  /** Plain names of the image's depth maps, gain maps and the like. They are never written. */
  readonly attachments?: readonly string[];
}

export const XMP_TYPE = "application/rdf+xml";
export const SRGB: CICP = { primaries: 1, transfer: 13 };

/** Browsers show these transfers of SDR video with sRGB's curve in AVIF, while the standard view means a gamma of 2.4. */
export const SHOWN_AS_SRGB = [1, 6, 14, 15];

/** Sets the orientation wherever Exif or XMP has one of its own. */
export function withOrientation(metadata: HeifMetadata, orientation: number): HeifMetadata {
  const { exif, xmp } = metadata;
  return {
    ...metadata,
    exif: readOrientation(exif) === undefined ? exif : setOrientation(exif, orientation),
    xmp: xmp && setXmpOrientation(xmp, orientation),
  };
}

/** The metadata format that AVIF and HEIC share, for `metadata.as(HEIF_METADATA).native`. */
export const HEIF_METADATA: MetadataFormat<HeifMetadata> = {
  name: "heif",
  toStandard: ({ orientation, cicp, iccProfile, exif, xmp, iptc, attachments }) => ({
    orientation,
    cicp,
    iccProfile,
    exif,
    xmp,
    attachments,
    resolution: readResolution(exif),
    iptc: readIptc(xmp, iptc),
  }),
  fromStandard(standard, base) {
    const { orientation, cicp, iccProfile, exif, resolution, attachments } = standard;
    const before = base && HEIF_METADATA.toStandard(base);
    const native = {
      orientation,
      cicp: cicp && SHOWN_AS_SRGB.includes(cicp.transfer) ? undefined : cicp,
      iccProfile,
      attachments,
      exif: setResolution(exif, resolution),
      xmp: xmpToStore(standard, before),
      iptc: updateIptcBlock(base?.iptc, standard.iptc, before?.iptc),
    };
    return withOrientation(native, orientation ?? 1);
  },
  derive: (native, change, warn) => ({
    ...native,
    ...deriveExifAndXmp(HEIF_METADATA.toStandard(native), change, warn),
  }),
  listNativeOnly: ({ iptc, xmp }) => listIptcBlockExtras(iptc, xmp),
};
