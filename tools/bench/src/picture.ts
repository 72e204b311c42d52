import { BufferedImage, ImageTypeSpecifier, Raster, type RenderedImage } from "@scanline/core";

const GRAIN_PERIOD = 4099;

/** RGB gradients with a little grain, of any size, made as they are pulled. */
export function generatedPicture(width: number, height: number): RenderedImage {
  const grain = Uint8Array.from({ length: GRAIN_PERIOD }, () => (Math.random() < 0.1 ? 1 : 0));
  return {
    width,
    height,
    type: ImageTypeSpecifier.RGB8,
    async getData(area = { x: 0, y: 0, width, height }) {
      const data = new Uint8Array(area.width * area.height * 3);
      for (let y = area.y, i = 0; y < area.y + area.height; y++) {
        for (let x = area.x; x < area.x + area.width; x++) {
          const speck = grain[(x + y * 1237) % GRAIN_PERIOD]! & grain[((x >> 3) + y * 7) % GRAIN_PERIOD]!;
          data[i++] = (x >> 3) + speck * 9;
          data[i++] = (y >> 3) + speck * 5;
          data[i++] = (x + y) >> 4;
        }
      }
      return new Raster({ ...area, minX: area.x, minY: area.y, numBands: 3, data });
    },
  };
}

export async function bufferedPicture(width: number, height: number): Promise<BufferedImage> {
  const picture = generatedPicture(width, height);
  return new BufferedImage({ width, height, type: picture.type, data: (await picture.getData()).data });
}
