import type { PixelBlock } from "@scanline/core";
import type { Coding } from "../structure/coding.js";
import { Grid } from "../structure/grid.js";
import type { Slices } from "../structure/slices.js";
import { checkDecodeCost } from "./costs.js";
import { decodeRegion } from "./decode.js";
import type { DecodeRequest } from "./wanted-segments.js";

/** A coding that takes each tile of a volume for one tall tile, with its slices one below the other. */
function withTallTiles(coding: Coding, tileDepth: number): Coding {
  const { width, count, across, segmentWidth, segmentHeight } = coding.grid;
  const tile = { width: segmentWidth, height: segmentHeight * tileDepth };
  return { ...coding, grid: new Grid({ width, height: (count / across) * tile.height }, tile, true) };
}

/** The request for one row of tall tiles, in which row `top` of the slice lies `shift` rows further down. */
function shiftedRequest(request: DecodeRequest, top: number, bottom: number, shift: number): DecodeRequest {
  const clip = ({ y, height }: { y: number; height: number }) => {
    const first = Math.max(top, y - shift);
    return { y: first, height: Math.min(bottom, y - shift + height) - first };
  };
  return {
    ...request,
    region: { ...request.region, y: top + shift, height: bottom - top },
    wants: (area) => clip(area).height > 0 && request.wants({ ...area, ...clip(area) }),
    put(block: PixelBlock) {
      const rows = clip(block);
      const offset = (block.offset ?? 0) + (rows.y + shift - block.y) * block.rowStride!;
      return request.put({ ...block, ...rows, offset });
    },
    progress() {},
  };
}

/** Decodes the requested region of one slice. Returns the position in the file at which its last segment ends. */
export async function decodeSlice(
  request: DecodeRequest,
  coding: Coding,
  slices: Slices,
  slice: number,
  raw: boolean,
): Promise<number> {
  const { tileDepth } = slices;
  const table = slices.tableOf(slice);
  if (tileDepth === 1) return decodeRegion(request, coding, table, raw);
  const { region } = request;
  const { segmentHeight } = coding.grid;
  const tall = withTallTiles(coding, tileDepth);
  const under = coding.grid.under(region);
  const shiftOf = (row: number) => (row * (tileDepth - 1) + (slice % tileDepth)) * segmentHeight;
  const allRows = {
    y: region.y + shiftOf(under.y),
    height: region.height + shiftOf(under.y + under.height - 1) - shiftOf(under.y),
  };
  await checkDecodeCost({ ...request, region: { ...region, ...allRows } }, tall);
  let end = 0;
  for (let row = under.y; row < under.y + under.height; row++) {
    const top = Math.max(region.y, row * segmentHeight);
    const bottom = Math.min(region.y + region.height, (row + 1) * segmentHeight);
    end = Math.max(end, await decodeRegion(shiftedRequest(request, top, bottom, shiftOf(row)), tall, table, raw));
  }
  return end;
}
