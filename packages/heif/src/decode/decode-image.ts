import type { DecodeJob } from "@scanline/core";
import { corrupt } from "@scanline/core/support";
import type { Picture } from "../coding.js";
import type { Description } from "../description.js";
import { clipTile, type Tile } from "../layout.js";
import { type Orientation, UPRIGHT } from "../orientation.js";
import { AlphaSource } from "./alpha.js";
import { Converter, kernelPool } from "./converter.js";
import { UNSPECIFIED } from "./matrix.js";
import { expenseOf, TileDecoder } from "./tile-decoder.js";

/** Pixels are converted in bands that fit the processor's cache. */
const BAND_PIXELS = 1 << 16;

/** Sorts tiles by the rows of the picture that the caller gets, so that a streaming read holds only one row of them. */
function inRowOrder(tiles: Tile[], { mirrorsX, mirrorsY, swapsAxes }: Orientation): Tile[] {
  const rank = ({ x, y }: Tile) => (swapsAxes ? (mirrorsX ? -x : x) : mirrorsY ? -y : y);
  return tiles.sort((a, b) => rank(a) - rank(b));
}

/** The container's colour description overrules the bitstream's. */
function withContainerColor(picture: Picture, { nclx, type }: Description): Picture {
  if (picture.planes.length > 1 && type.colorSpace === "gray") throw corrupt("a picture described as gray has colour");
  if (!nclx) return picture;
  const matrix = nclx.matrix === UNSPECIFIED ? picture.color.matrix : nclx.matrix;
  return { planes: picture.planes, color: { ...nclx, matrix } };
}

/** Decodes the tiles that the job wants, one at a time. */
export async function decodeImage(job: DecodeJob, description: Description): Promise<void> {
  const { coding, layout, type } = description;
  const wanted = layout.tiles.flatMap((tile) => (job.wants(tile) && clipTile(tile, job.region)) || []);
  await job.spend(expenseOf(wanted.reduce((sum, { width, height }) => sum + width * height, 0) * type.bytesPerPixel));
  const decoder = new TileDecoder(job, coding);
  const alpha = description.alpha && new AlphaSource(description, description.alpha, decoder);
  await kernelPool.use(async (workspace) => {
    const converter = new Converter(workspace, type, coding.chromaUpsampling);
    for (const tile of inRowOrder(wanted, job.param.autoOrient ? layout.orientation : UPRIGHT)) {
      await alpha?.prepare(tile);
      const picture = withContainerColor(await decoder.decode(tile), description);
      const bandHeight = Math.ceil(BAND_PIXELS / picture.planes[0]!.width);
      for (let row = 0; row < tile.height; row += bandHeight) {
        const band = { x: tile.x, y: tile.y + row, width: tile.width, height: Math.min(bandHeight, tile.height - row) };
        const source = { ...band, x: tile.sourceX, y: tile.sourceY + row };
        if (job.wants(band)) await job.put({ data: converter.convert(picture, source, alpha?.samples(band)), ...band });
      }
    }
  });
}
