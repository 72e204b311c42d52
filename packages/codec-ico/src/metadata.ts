import type { MetadataFormat, Point, StandardMetadata } from "@scanline/core";

/** The native view of the metadata of an icon's or a cursor's entry. The writer stores none of it. */
export interface ICOMetadata {
  readonly encoding?: "bmp" | "png";
  readonly bitsPerPixel?: number;
  /** The pixel that a cursor points with. */
  readonly hotspot?: Point;
  /** The index of the file's largest entry, unless this is that entry. */
  readonly parentIndex?: number;
  /** How a PNG entry describes its colours. */
  readonly color?: Pick<StandardMetadata, "cicp" | "iccProfile" | "gamma" | "chromaticities">;
}

export function colorOf({ cicp, iccProfile, gamma, chromaticities }: StandardMetadata): Pick<ICOMetadata, "color"> {
  const fields = Object.entries({ cicp, iccProfile, gamma, chromaticities }).filter(([, value]) => value);
  return fields.length > 0 ? { color: Object.fromEntries(fields) } : {};
}

/** ICO's metadata format: `metadata.as(ICO_METADATA).native` is an {@link ICOMetadata}. */
export const ICO_METADATA: MetadataFormat<ICOMetadata> = {
  name: "ico",
  toStandard: ({ parentIndex, color }) => ({
    ...color,
    ...(parentIndex !== undefined && { role: "overview", isOverview: true, parentIndex }),
  }),
  fromStandard(standard, { parentIndex: _parentIndex, color: _color, ...layout } = {}) {
    const { role, parentIndex } = standard;
    return {
      ...layout,
      ...colorOf(standard),
      ...(role === "overview" && parentIndex !== undefined && { parentIndex }),
    };
  },
  derive({ hotspot, ...rest }, { origin, scale, width, height, orientation }) {
    if (!hotspot || orientation !== 1) return rest;
    const [x, y] = [Math.floor((hotspot.x - origin.x) / scale.x), Math.floor((hotspot.y - origin.y) / scale.y)];
    return x >= 0 && y >= 0 && x < width && y < height ? { ...rest, hotspot: { x, y } } : rest;
  },
};
