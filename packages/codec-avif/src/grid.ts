import { type Dimension, IIOError, type Tiling } from "@scanline/core";

/** MIAF section 7.3.11.4: tiles are at least this wide and high, and of even size when chroma is subsampled. */
const MIN_TILE_SIDE = 64;
const MAX_TILES_PER_SIDE = 256;
/** The largest picture of AV1's level 6, which is the most that AVIF's Advanced profile asks a reader to decode. */
const MAX_PICTURE = { width: 16384, height: 8704, numPixels: 8192 * 4352 };
const DEFAULT_TILE_SIDE = 2048;

const fitsOnePicture = ({ width, height }: Dimension): boolean =>
  width <= MAX_PICTURE.width && height <= MAX_PICTURE.height && width * height <= MAX_PICTURE.numPixels;

/** The side nearest to the wanted one that the format allows. */
function tileSide(wanted: number, imageSide: number): number {
  const side = Math.max(Math.min(wanted, imageSide), MIN_TILE_SIDE, imageSide / MAX_TILES_PER_SIDE);
  return 2 * Math.ceil(side / 2);
}

/** Tiles of about the default size that waste the least at the edge. */
const evenShare = (side: number): number => side / Math.ceil(side / DEFAULT_TILE_SIDE);

/** The tiles to write, or undefined for a single picture. Not all browsers show grids, so they are not the default. */
export function planGrid({ width, height }: Dimension, asked: Tiling | null | undefined): Tiling | undefined {
  const isOneTile = !asked || (asked.tileWidth >= width && asked.tileHeight >= height);
  if (isOneTile && fitsOnePicture({ width, height })) return undefined;
  const wanted = isOneTile ? { tileWidth: evenShare(width), tileHeight: evenShare(height) } : asked;
  const tiling = { tileWidth: tileSide(wanted.tileWidth, width), tileHeight: tileSide(wanted.tileHeight, height) };
  if (!fitsOnePicture({ width: tiling.tileWidth, height: tiling.tileHeight })) {
    throw new IIOError("UNSUPPORTED", `tiles of ${tiling.tileWidth}x${tiling.tileHeight} pixels are too large for AV1`);
  }
  return tiling.tileWidth >= width && tiling.tileHeight >= height ? undefined : tiling;
}
