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

/** Cuts off the padding to the right of and below a tile, whose chroma must not be interpolated into the image. */
function withoutPadding({ planes, color }: Picture, tile: Tile): Picture {
  const [luma, right, bottom] = [planes[0]!, tile.sourceX + tile.width, tile.sourceY + tile.height];
  const cropped = planes.map((plane) => ({
    ...plane,
    width: plane.width < luma.width ? Math.ceil(right / 2) : right,
    height: plane.height < luma.height ? Math.ceil(bottom / 2) : bottom,
  }));
  return { planes: cropped, color };
}

async function putTiles(
  job: DecodeJob,
  description: Description,
  tiles: Tile[],
  decoder: TileDecoder,
  converter: Converter,
) {
  const alpha = description.alpha && new AlphaSource(description, description.alpha, decoder);
  for (const whole of tiles) {
    const tile = clipTile(whole, job.region)!;
    await alpha?.prepare(tile);
    const picture = withContainerColor(withoutPadding(await decoder.decode(whole), whole), description);
    const bandHeight = Math.ceil(BAND_PIXELS / picture.planes[0]!.width);
    for (let row = 0; row < tile.height; row += bandHeight) {
      const band = { x: tile.x, y: tile.y + row, width: tile.width, height: Math.min(bandHeight, tile.height - row) };
      const source = { ...band, x: tile.sourceX, y: tile.sourceY + row };
      if (job.wants(band)) await job.put({ data: converter.convert(picture, source, alpha?.samples(band)), ...band });
    }
  }
}

/** Decodes the tiles that the job wants, one at a time. */
export async function decodeImage(job: DecodeJob, description: Description): Promise<void> {
  const { coding, layout, type } = description;
  const wanted = layout.tiles.filter((tile) => job.wants(tile));
  const tiles = inRowOrder(wanted, job.param.autoOrient ? layout.orientation : UPRIGHT);
  await job.spend(expenseOf(tiles.reduce((sum, { width, height }) => sum + width * height, 0) * type.bytesPerPixel));
  let outcome: Promise<void> | undefined;
  await coding.withDecoder(async (library) => {
    const decoder = new TileDecoder(job, coding, library);
    outcome = kernelPool.use((workspace) =>
      putTiles(job, description, tiles, decoder, new Converter(workspace, type, coding.rendersLike)),
    );
    // A library is slow to start, so only its own failure ends it: a short file or a cancelled read does not.
    await outcome.catch((error) => {
      if (decoder.hasFailed) throw error;
    });
  });
  await outcome;
}
