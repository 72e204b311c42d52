import type { Dimension, Tiling } from "@scanline/core";
import { concatBytes } from "@scanline/core/support";
import type { Coding, Nclx } from "../coding.js";
import { UNSPECIFIED } from "../decode/matrix.js";
import type { Property } from "../item.js";
import { type HeifMetadata, SRGB, withOrientation, XMP_TYPE } from "../metadata.js";
import { type NewItem, serializeItems } from "./container.js";
import { text, uint } from "./fields.js";
import * as properties from "./properties.js";

/** The output of a video encoder for one picture. */
export interface CodedPicture {
  /** The data of the configuration property. */
  readonly config: Uint8Array;
  readonly data: Uint8Array;
}

/** A still image to put in a file. */
export interface CodedImage extends Dimension, Pick<Nclx, "matrix" | "isFullRange"> {
  /** The major brand first. */
  readonly brands: readonly string[];
  readonly coding: Pick<Coding, "itemType" | "configType" | "parseConfig">;
  /** The size of each picture, when the image is a grid of up to 256 by 256. */
  readonly tiling?: Tiling | undefined;
  /** One picture, or a grid's tiles row by row. They all have the same configuration. */
  readonly color: readonly CodedPicture[];
  /** Monochrome pictures, laid out as the colours are. */
  readonly alpha?: readonly CodedPicture[] | undefined;
  readonly metadata?: HeifMetadata | undefined;
}

function gridData({ width, height }: Dimension, { tileWidth, tileHeight }: Tiling): Uint8Array {
  const isWide = Math.max(width, height) > 0xffff;
  const counts = [Math.ceil(height / tileHeight) - 1, Math.ceil(width / tileWidth) - 1];
  return concatBytes([[0, Number(isWide), ...counts], uint(isWide ? 4 : 2, width), uint(isWide ? 4 : 2, height)]);
}

/** The item that shows some pictures, followed by its tiles if it is a grid. */
function layerItems(image: CodedImage, pictures: readonly CodedPicture[], own: readonly Property[]): NewItem[] {
  const { coding, tiling, metadata } = image;
  const { config, data } = pictures[0]!;
  const configuration = properties.property(coding.configType, [config], true);
  const depth = properties.depthProperty(coding.parseConfig(config));
  const turns = properties.orientationProperties(metadata?.orientation ?? 1);
  const shown = [properties.sizeProperty(image), depth, ...own, ...turns];
  if (!tiling) return [{ type: coding.itemType, data, properties: [configuration, ...shown] }];
  const size = properties.sizeProperty({ width: tiling.tileWidth, height: tiling.tileHeight });
  // Some readers look for the colour description on the tiles.
  const shared = [configuration, size, depth, ...own.filter(({ type }) => type === "colr")];
  const tiles = pictures.map(({ data }) => ({ type: coding.itemType, data, isHidden: true, properties: shared }));
  return [{ type: "grid", data: gridData(image, tiling), properties: shown, references: { dimg: tiles } }, ...tiles];
}

function colorProperties({ matrix, isFullRange, metadata }: CodedImage): Property[] {
  const profile = metadata?.iccProfile?.length ? [properties.profileProperty(metadata.iccProfile)] : [];
  const space = metadata?.cicp ?? (profile.length > 0 ? { primaries: UNSPECIFIED, transfer: UNSPECIFIED } : SRGB);
  return [...profile, properties.nclxProperty({ ...space, matrix, isFullRange })];
}

function metadataItems(metadata: HeifMetadata, primary: NewItem): NewItem[] {
  // The container holds the orientation. A reader that also obeyed Exif's or XMP's would turn the picture twice.
  const { exif, xmp, iptc } = withOrientation(metadata, 1);
  const references = { cdsc: [primary] };
  const items = [
    exif?.length && { type: "Exif", data: concatBytes([uint(4, 0), exif]), references },
    xmp && { type: "mime", contentType: XMP_TYPE, data: text(xmp), references },
    iptc?.length && { type: "iptc", data: iptc, references },
  ];
  return items.flatMap((item) => item || []);
}

/** The parts of a HEIF file that holds one image. Metadata comes before the pixels, and alpha before the colours. */
export function serializeImage(image: CodedImage): Uint8Array[] {
  const [primary, ...tiles] = layerItems(image, image.color, colorProperties(image)) as [NewItem, ...NewItem[]];
  const alpha = image.alpha ? layerItems(image, image.alpha, [properties.alphaProperty()]) : [];
  if (alpha[0]) alpha[0] = { ...alpha[0], references: { ...alpha[0].references, auxl: [primary] } };
  const items = [...metadataItems(image.metadata ?? {}, primary), ...alpha, primary, ...tiles];
  // A grid's own few bytes give the image's size, so they go next to the header.
  const grids = items.filter(({ type }) => type === "grid");
  return serializeItems(image.brands, [...new Set([...grids, ...items])], primary);
}
