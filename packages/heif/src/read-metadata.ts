import { type CICP, IIOMetadata, type ReadContext } from "@scanline/core";
import { corrupt, isDamage } from "@scanline/core/support";
import { parseHeader } from "@scanline/exif";
import { BoxReader } from "./boxes.js";
import { UNSPECIFIED } from "./decode/matrix.js";
import { configOf, type Description } from "./description.js";
import { type Item, readItem, readItemStart } from "./item.js";
import { HEIF_METADATA, type HeifMetadata, SHOWN_AS_SRGB, SRGB, withOrientation, XMP_TYPE } from "./metadata.js";
import { toExif } from "./orientation.js";
import { attachmentsOf } from "./relations.js";

/** Enough for the header that describes the colours, which starts an item. */
const BITSTREAM_START_BYTES = 256;
/** PQ and HLG. */
const HDR_TRANSFERS = [16, 18];
/** How far into an Exif item we look for a TIFF header that is not where the item says. */
const MAX_EXIF_PREFIX = 32;

/** Gives undefined and a warning when the file is damaged, so that the rest of the metadata is kept. */
async function despiteDamage<T>({ warn }: ReadContext, read: () => Promise<T>): Promise<T | undefined> {
  try {
    return await read();
  } catch (error) {
    if (!isDamage(error)) throw error;
    warn("broken-metadata", "metadata may be missing: {reason}", { reason: error.reason });
    return undefined;
  }
}

async function readCICP(context: ReadContext, description: Description): Promise<CICP | undefined> {
  const { coding, layout, iccProfile } = description;
  const { item } = layout.tiles[0]!;
  const nclx =
    description.nclx ??
    coding.findColor(configOf(item, coding), await readItemStart(context, item, BITSTREAM_START_BYTES));
  if (!nclx || (nclx.primaries === UNSPECIFIED && nclx.transfer === UNSPECIFIED)) return undefined;
  // Viewers prefer the profile, but an ordinary profile cannot describe HDR.
  if (iccProfile && !HDR_TRANSFERS.includes(nclx.transfer)) return undefined;
  return {
    primaries: nclx.primaries === UNSPECIFIED ? SRGB.primaries : nclx.primaries,
    transfer: [UNSPECIFIED, ...SHOWN_AS_SRGB].includes(nclx.transfer) ? SRGB.transfer : nclx.transfer,
  };
}

/** ISO/IEC 23008-12 annex A.2: the offset of the TIFF header comes first. Some writers get it wrong or leave it out. */
function exifBlob(data: Uint8Array): Uint8Array {
  const declared = 4 + new BoxReader({ type: "Exif", data }).uint(4);
  const start = [declared, ...new Array(MAX_EXIF_PREFIX).keys()].find((at) => parseHeader(data.subarray(at)));
  if (start === undefined) throw corrupt("the Exif item has no TIFF header");
  return data.slice(start);
}

export async function readMetadata(
  context: ReadContext,
  description: Description,
  imageIndex: number,
): Promise<IIOMetadata<HeifMetadata>> {
  const { item, layout, iccProfile } = description;
  let total = iccProfile?.length ?? 0;
  const check = (length: number) => context.checkLimit("maxMetadataBytes", total + length, "the metadata");
  const load = <T>(matches: (candidate: Item) => boolean, parse: (data: Uint8Array) => T) =>
    despiteDamage(context, async () => {
      const source = item.referrers("cdsc").find(matches);
      const data = source && (await readItem(context, source, check));
      total += data?.length ?? 0;
      return data?.length ? parse(data) : undefined;
    });
  check(0);
  const exif = await load(({ type }) => type === "Exif", exifBlob);
  const xmp = await load(
    ({ contentType }) => contentType === XMP_TYPE,
    (data) => new TextDecoder().decode(data.subarray(0, data.includes(0) ? data.indexOf(0) : undefined)),
  );
  const iptc = await load(
    ({ type }) => type === "iptc",
    (data) => data.slice(),
  );
  await context.spend({ kind: "metadata", imageIndex, bytes: total });
  const cicp = await despiteDamage(context, () => readCICP(context, description));
  const attachments = attachmentsOf(item);
  const orientation = toExif(layout.orientation);
  return new IIOMetadata(HEIF_METADATA, {
    ...withOrientation({ exif, xmp }, orientation),
    orientation: orientation === 1 ? undefined : orientation,
    cicp,
    iccProfile: iccProfile?.slice(),
    iptc,
    attachments: attachments.length > 0 ? attachments : undefined,
  });
}
