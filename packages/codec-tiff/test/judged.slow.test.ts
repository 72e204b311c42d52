import { picture } from "@scanline/testing";
import fc from "fast-check";
import { expect, it } from "vitest";
import { describeWithJudge } from "./judge.js";
import { edited, encode, GRAY, readerOf, readPages, sequenceOf, tiles } from "./support.js";

const kind = (dtype, bands, bits, options, noData) => ({ dtype, bands, bits, options, noData });
const KINDS = [
  kind("uint8", 1, 1, [], 0),
  kind("uint8", 1, 1, ["PHOTOMETRIC=MINISWHITE"], 1),
  kind("uint8", 1, 4, ["PHOTOMETRIC=MINISWHITE"], 3),
  kind("uint8", 1, 0, ["PHOTOMETRIC=MINISWHITE"], 0),
  kind("uint8", 1, 0, ["PHOTOMETRIC=PALETTE"], 5),
  kind("uint8", 3, 0, [], 255),
  kind("uint8", 4, 0, ["ALPHA=YES"], 9),
  kind("uint8", 3, 5, ["PHOTOMETRIC=MINISBLACK"], 31),
  kind("uint16", 1, 0, ["PHOTOMETRIC=MINISWHITE"], 65535),
  kind("uint16", 3, 12, ["INTERLEAVE=BAND"], 4095),
  kind("uint16", 6, 0, ["ENDIANNESS=BIG"], 0),
  kind("int16", 1, 0, [], -9999),
  kind("int32", 3, 0, [], -1),
  kind("float32", 1, 0, [], "nan"),
  kind("float32", 3, 0, ["BIGTIFF=YES"], -3.4e38),
  kind("float64", 2, 0, [], "-inf"),
];
const SIZE = { width: 45, height: 37 };

const maps = fc
  .record({
    kind: fc.constantFrom(...KINDS),
    layout: fc.constantFrom([], ["COMPRESS=LZW"], ["COMPRESS=DEFLATE", "TILED=YES", "BLOCKXSIZE=16", "BLOCKYSIZE=16"]),
    hasNoData: fc.boolean(),
    hasMask: fc.boolean(),
    hasOverviews: fc.boolean(),
    isPoint: fc.boolean(),
    seed: fc.nat(1000),
  })
  .map(({ kind, layout, hasNoData, ...rest }) => ({
    ...SIZE,
    ...kind,
    ...rest,
    options: [...kind.options, ...layout],
    noData: hasNoData ? kind.noData : null,
  }));

const regions = fc.record({
  x: fc.nat(20),
  y: fc.nat(16),
  width: fc.integer({ min: 1, max: 25 }),
  height: fc.integer({ min: 1, max: 21 }),
});

/** Copies a file's images as a converter does. A part of an image has no overviews. */
async function copy(bytes, readParam, writeParam) {
  const reader = await readerOf(bytes);
  const images = [];
  for (let index = 0; index < (await reader.getNumImages(true)); index++) {
    const { isOverview, role } = (await reader.getImageMetadata(index)).standard;
    const param = role === "mask" ? { ...readParam, sourceBands: null } : readParam;
    if (!isOverview || !(readParam.sourceRegion || readParam.sourceBands)) images.push(await reader.read(index, param));
  }
  return sequenceOf(images, writeParam);
}

describeWithJudge("GDAL", (judge) => {
  it("sees the same values, validity and position in a copy", async () => {
    const writes = fc.record({
      compressionType: fc.constantFrom(null, "none", "packbits", "lzw", "deflate", "g3", "g4"),
      tiling: fc.option(fc.constant(tiles(16, 32)), { freq: 2 }),
    });
    const property = fc.asyncProperty(maps, fc.option(regions, { freq: 2 }), writes, async (map, region, write) => {
      const param = write.compressionType?.startsWith("g") && map.bits !== 1 ? { tiling: write.tiling } : write;
      const { bytes } = await judge.make("make_map", map);
      const withOverviews = !region;
      const expected = await judge.read("describe_map", bytes, { region, withOverviews });
      const copied = await copy(bytes, { sourceRegion: region }, param);
      expect(await judge.read("describe_map", copied, { withOverviews })).toEqual(expected);
    });
    // The overviews of these have a palette, or no field that marks them as a map's.
    const faxed = KINDS.slice(0, 2).flatMap((fax) =>
      [fax.noData, null].map((noData) => [
        { ...SIZE, ...fax, noData, hasMask: false, hasOverviews: true, isPoint: false, seed: 0 },
        null,
        { compressionType: "g3", tiling: null },
      ]),
    );
    await fc.assert(property, { numRuns: 120, examples: faxed });
  }, 120_000);

  it("sees each band's values, name, scale and no-data follow it", async () => {
    const ofSeveralBands = maps.filter(({ bands }) => bands === 3 || bands === 6);
    const picks = fc.constantFrom([2, 1, 0], [1], [0], [1, 2, 0]);
    const property = fc.asyncProperty(ofSeveralBands, picks, fc.boolean(), async (map, bands, prefersWrite) => {
      // A read that picks fewer bands needs a destination type too.
      const isOnWrite = prefersWrite || bands.length < map.bands;
      const { bytes } = await judge.make("make_map", {
        ...map,
        hasMask: map.hasMask && !isOnWrite,
        hasOverviews: false,
      });
      const picked = isOnWrite
        ? await copy(bytes, {}, { sourceBands: bands })
        : await copy(bytes, { sourceBands: bands }, {});
      const withoutColors = { bands: bands.map((_, band) => band) };
      expect(await judge.read("describe_map", picked, withoutColors)).toEqual(
        await judge.read("describe_map", bytes, { bands }),
      );
    });
    await fc.assert(property, { numRuns: 30 });
  }, 60_000);

  it.each([[[4, 1]], [[5, 2, 1, 0]]])(
    "takes none of the bands %j of a multispectral image for alpha",
    async (bands) => {
      const flags = { hasMask: false, hasOverviews: false, isPoint: false, seed: 1 };
      const { bytes } = await judge.make("make_map", { ...SIZE, ...kind("uint8", 6, 0, [], null), ...flags });
      const picked = await judge.read("describe_map", await copy(bytes, {}, { sourceBands: bands }));
      expect(picked).toEqual(await judge.read("describe_map", bytes, { bands }));
    },
  );

  it("sees the same map in a pyramid, and accepts its layout", async () => {
    const property = fc.asyncProperty(maps, fc.boolean(), async (map, bigTiff) => {
      const { bytes } = await judge.make("make_map", { ...map, hasMask: false });
      const [image] = await readPages(bytes);
      const cog = await encode(image, { pyramid: true, tiling: tiles(16), tiff: { bigTiff } });
      expect(await judge.read("describe_map", cog)).toEqual(await judge.read("describe_map", bytes));
      if (map.dtype.startsWith("float")) return;
      expect(await judge.read("describe_cog", cog)).toMatchObject({ layout: "COG", faults: [] });
    });
    await fc.assert(property, { numRuns: 30 });
  }, 60_000);

  it.each(["deflate", "jpeg"])("finds a mask at each level of a %s pyramid", async (compressionType) => {
    const image = picture(150, 70, { colorSpace: "gray", alpha: "straight" });
    for (let i = 0; i < 150 * 70; i++) image.raster.data[2 * i + 1] = i % 150 < 64 ? 255 : 0;
    const cog = await encode(image, { pyramid: true, compressionType, tiling: tiles(48), tiff: { mask: true } });
    const { sums, ...rest } = await judge.read("describe_cog", cog);
    const sizes = [
      [150, 70],
      [75, 35],
      [38, 18],
    ];
    expect(rest).toEqual({ layout: "COG", faults: [], sizes, masked: [true, true, true] });
    expect(sums.map(([, numValid]) => numValid)).toEqual([64 * 70, 32 * 35, 16 * 18]);
  });

  it("reads the new pixels of an edited pyramid, which no longer claims its layout", async () => {
    const image = picture(64, 64, GRAY);
    const replacement = picture(64, 64, GRAY, 2);
    const bytes = await edited(await encode(image, { pyramid: true, tiling: tiles(16) }), async (writer) => {
      await writer.prepareReplacePixels(0, { x: 0, y: 0, width: 64, height: 64 });
      await writer.replacePixels(replacement);
      await writer.endReplacePixels();
    });
    const { layout, sums } = await judge.read("describe_cog", bytes, {}, [expect.stringContaining("optimizations")]);
    expect([layout, sums[0][0]]).toEqual([null, replacement.raster.data.reduce((sum, value) => sum + value, 0)]);
  });
});

describeWithJudge("tifffile", (judge) => {
  const gray = { photometric: "minisblack" };
  const STACKS = {
    "an ImageJ hyperstack": { shape: [3, 2, 20, 24], options: { imagej: true, metadata: { axes: "ZCYX" } } },
    "an ImageJ stack of one directory": {
      shape: [5, 20, 24],
      options: { imagej: true, truncate: true, metadata: { axes: "ZYX" } },
    },
    "an OME stack": { shape: [2, 3, 20, 24], options: { ...gray, ome: true, metadata: { axes: "TZYX" } } },
    "an OME pyramid": {
      shape: [2, 64, 48],
      options: { ...gray, ome: true, tile: [16, 16], metadata: { axes: "ZYX" } },
      numLevels: 2,
    },
    "an array": { shape: [2, 5, 20, 24], options: { ...gray, metadata: { axes: "TZYX" } } },
    "an array of one directory": { shape: [5, 20, 24], options: { ...gray, truncate: true } },
    "a volume": { shape: [5, 20, 24], options: { ...gray, volumetric: true, rowsperstrip: 8 } },
    "a volume in deep tiles": {
      shape: [5, 40, 24],
      options: { ...gray, volumetric: true, tile: [2, 16, 16], compression: "zlib" },
    },
  };

  for (const [name, stack] of Object.entries(STACKS)) {
    it(`sees ${name} again in a copy, and no stale shape in a part of it`, async () => {
      const { bytes, result: samples } = await judge.make("make_stack", stack);
      const images = await readPages(bytes);
      const pages = images.filter(({ metadata }) => !metadata.standard.role);
      expect(pages.flatMap(({ raster }) => [...raster.data])).toEqual(samples);
      const [expected] = await judge.read("describe_stack", bytes);
      for (const compressionType of ["none", "deflate"]) {
        const series = await judge.read("describe_stack", await sequenceOf(images, { compressionType }));
        expect(series).toEqual([{ ...expected, axes: stack.options.metadata?.axes ?? expect.any(String) }]);
      }
      const shapeIn = async (file) =>
        (await judge.read("describe_stack", file)).map(({ levels }) => /\((.*)\)/.exec(levels[0])[1]);
      const [outer, size] = [stack.shape.slice(0, -2), stack.shape.slice(-2)];
      expect(await shapeIn(await encode(pages[0]))).toEqual([size.join(", ")]);
      expect(await shapeIn(await sequenceOf(pages.slice(0, 1)))).toEqual([size.join(", ")]);
      const sourceRegion = { x: 3, y: 13, width: 9, height: 6 };
      expect(await shapeIn(await sequenceOf(pages, { sourceRegion }))).toEqual([[...outer, 6, 9].join(", ")]);
      const part = await (await readerOf(bytes)).read(pages.length - 1, { sourceRegion });
      expect(part.raster.data).toEqual((await pages.at(-1).getData(sourceRegion)).data);
    });
  }

  it("sees the bands of a planar volume where they were", async () => {
    const options = { photometric: "rgb", planarconfig: "separate", volumetric: true };
    const { bytes, result } = await judge.make("make_stack", { shape: [3, 2, 5, 6], options });
    const slices = await readPages(bytes);
    expect(
      [0, 1, 2].flatMap((band) => slices.flatMap(({ raster }) => [...raster.data.filter((_, i) => i % 3 === band)])),
    ).toEqual(result);
    expect((await judge.read("describe_stack", await sequenceOf(slices)))[0].levels[0]).toContain("(2, 5, 6, 3)");
  });
});
