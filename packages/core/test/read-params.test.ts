import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BufferedImage, IIOMetadata, ImageReader, ImageReadParam, ImageTypeSpecifier } from "../src/index.js";
import { failure, GRAY8, LAYOUTS, numbered, pick, RGB8, RGBA8, ScriptedReader, stored } from "./fixtures.js";

const image = numbered(21, 19);
const int = (min, max) => fc.integer({ min, max });
const params = fc.record({
  sourceRegion: fc.record({ x: int(0, 16), y: int(0, 15), width: int(3, 30), height: int(3, 30) }),
  sourceSubsampling: fc.record({ x: int(3, 5), y: int(1, 4), offsetX: int(0, 2) }),
});

/** Exif 2.32, figure 11: the stored pixel that an upright one shows. */
function turn(source, orientation) {
  const [w, h] = [source.width - 1, source.height - 1];
  const from = (x, y) =>
    [
      [x, y],
      [w - x, y],
      [w - x, h - y],
      [x, h - y],
      [y, x],
      [y, h - x],
      [w - y, h - x],
      [w - y, x],
    ][orientation - 1];
  const [width, height] = orientation < 5 ? [w + 1, h + 1] : [h + 1, w + 1];
  const data = Uint8Array.from({ length: width * height * 3 }, (_, i) => {
    const pixel = Math.floor(i / 3);
    return source.raster.getSample(...from(pixel % width, Math.floor(pixel / width)), i % 3);
  });
  return new BufferedImage({ width, height, type: RGB8, data });
}

describe.each(Object.keys(LAYOUTS))("a codec that delivers %s", (layout) => {
  it("gives the pixels that a region and subsampling pick, eagerly and lazily", () =>
    fc.assert(
      fc.asyncProperty(params, async (param) => {
        const reader = new ScriptedReader(stored(image, layout));
        expect((await reader.read(0, param)).raster.data).toEqual(pick(image, param));
        expect((await (await reader.readAsRenderedImage(0, param)).getData()).data).toEqual(pick(image, param));
      }),
    ));

  it("turns the picture upright before taking a region", () =>
    fc.assert(
      fc.asyncProperty(int(1, 8), params, async (orientation, param) => {
        const readMetadata = async () => IIOMetadata.of({ orientation });
        const reader = new ScriptedReader(stored(image, layout, { readMetadata }));
        const upright = await reader.read(0, { ...param, autoOrient: true });
        expect(upright.raster.data).toEqual(pick(turn(image, orientation), param));
        expect(upright.metadata.standard.orientation).toBe(1);
      }),
    ));
});

describe("destinations", () => {
  const read = (param) => new ScriptedReader(stored(image)).read(0, param);
  const corner = { x: 0, y: 0, width: 1, height: 1 };

  it("leaves a margin of zeros for an offset, and clips a negative one", async () => {
    const moved = await read({ sourceRegion: corner, destinationOffset: { x: 1, y: 0 } });
    expect([...moved.raster.data]).toEqual([0, 0, 0, 1, 8, 15]);
    const clipped = await read({ destinationOffset: { x: -2, y: -3 } });
    expect(clipped.raster.data).toEqual(pick(image, { sourceRegion: { x: 2, y: 3, width: 99, height: 99 } }));
  });

  it("writes only the named bands of the given image", async () => {
    const destination = BufferedImage.from({ width: 1, height: 1, data: new Uint8Array([9, 9, 9, 9]) });
    expect(await read({ destination, sourceBands: [2, 0], destinationBands: [0, 3] })).toBe(destination);
    expect([...destination.raster.data]).toEqual([15, 9, 9, 1]);
  });

  it("converts to an offered type and refuses others", async () => {
    expect([...(await read({ sourceRegion: corner, destinationType: RGBA8 })).raster.data]).toEqual([1, 8, 15, 255]);
    const cmyk = new ImageTypeSpecifier({ colorSpace: "cmyk" });
    await expect(read({ destinationType: cmyk })).rejects.toEqual(failure("ILLEGAL_ARGUMENT", /getImageTypes/));
  });

  it("takes one band into a gray image", async () => {
    const green = await read({ sourceBands: [1], destinationType: GRAY8 });
    expect(green.raster.data).toEqual(pick(image, { sourceBands: [1] }));
  });

  it("gives a raster the offset as its origin", async () => {
    const param = { sourceRegion: corner, sourceBands: [2], destinationOffset: { x: -4, y: 5 } };
    const raster = await new ScriptedReader(stored(image)).readRaster(0, param);
    expect(raster).toMatchObject({ minX: -4, minY: 5, numBands: 1, data: Uint8Array.of(15) });
  });

  it("makes one that ends at the last pixel written", () => {
    const param = { sourceSubsampling: { x: 2, y: 2 }, destinationOffset: { x: 1, y: 0 } };
    expect(ImageReader.getDestination(param, [GRAY8], 9, 4)).toMatchObject({ width: 6, height: 2, type: GRAY8 });
  });

  it.each([
    { sourceRegion: { x: 21, y: 0, width: 1, height: 1 } },
    { sourceRegion: { x: -1, y: 0, width: 1, height: 1 } },
    { sourceRegion: { x: 0.5, y: 0, width: 1, height: 1 } },
    { sourceSubsampling: { x: 0, y: 1 } },
    { sourceSubsampling: { x: 2, y: 2, offsetX: 2 } },
    { sourceBands: [0, 0, 1] },
    { sourceBands: [0, 1, 3] },
    { sourceBands: [0] },
    { sourceProgressivePasses: { minPass: -1 } },
    { limits: { maxPixels: 1 } },
    { onProgress: 1 },
  ])("refuses %j", (param) => expect(read(param)).rejects.toEqual(failure("ILLEGAL_ARGUMENT")));
});

describe("ImageReadParam", () => {
  it("serves as its fields do, and keeps them when a setter fails", async () => {
    const param = new ImageReadParam();
    param.setSourceRegion({ x: 1, y: 2, width: 3, height: 4 });
    expect(() => param.setSourceSubsampling(5, 1, 3, 0)).toThrow(failure("ILLEGAL_STATE"));
    expect([param.getSourceXSubsampling(), param.getSourceMaxProgressivePass()]).toEqual([1, 2 ** 31 - 1]);
    expect((await new ScriptedReader(stored(image)).read(0, param)).raster.data).toEqual(pick(image, param));
  });

  it("is filled in by its controller", async () => {
    const param = new ImageReadParam();
    await expect(param.activateController()).rejects.toEqual(failure("ILLEGAL_STATE"));
    param.setController({ activate: (given) => given.setSourceBands([1]) ?? true });
    expect(await param.activateController()).toBe(true);
    expect(param.getSourceBands()).toEqual([1]);
  });

  it("refuses a render size that its reader cannot give", () => {
    const param = new ScriptedReader().getDefaultReadParam();
    expect(() => param.setSourceRenderSize({ width: 1, height: 1 })).toThrow(failure("UNSUPPORTED"));
  });
});
