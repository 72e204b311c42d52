import { expect } from "vitest";
import {
  BufferedImage,
  ByteArrayImageInputStream,
  createImageIO,
  definePlugin,
  ImageInputStreamImpl,
  ImageReader,
  ImageTypeSpecifier,
  ImageWriter,
} from "../src/index.js";

export const { GRAY8, RGB8, RGBA8 } = ImageTypeSpecifier;

export const failure = (code, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

/** An image in which near samples differ and none is 0. */
export function numbered(width, height, type = RGB8) {
  const image = new BufferedImage({ width, height, type });
  const { data } = image.raster;
  for (let i = 0; i < data.length; i++) data[i] = 1 + ((i * 7 + (i >> 8)) % 251);
  return image;
}

/** A plain statement of a region and subsampling. */
export function pick(image, { sourceRegion, sourceSubsampling: step = { x: 1, y: 1 }, sourceBands }) {
  const { x, y, width, height } = sourceRegion ?? { x: 0, y: 0, width: image.width, height: image.height };
  const bands = sourceBands ?? [...Array(image.type.numBands).keys()];
  const samples = [];
  for (let row = y + (step.offsetY ?? 0); row < Math.min(y + height, image.height); row += step.y) {
    for (let column = x + (step.offsetX ?? 0); column < Math.min(x + width, image.width); column += step.x) {
      for (const band of bands) samples.push(image.raster.getSample(column, row, band));
    }
  }
  return Uint8Array.from(samples);
}

const TILE = 8;

async function putRows(job, { raster: { width, numBands, data } }, rows, periodY = 1) {
  for (const y of rows) {
    const row = { x: 0, y, width, height: 1, periodY };
    if (job.wants(row)) await job.put({ ...row, data, offset: y * width * numBands });
  }
}

const range = (end, start = 0, step = 1) =>
  Array.from({ length: Math.ceil((end - start) / step) }, (_, i) => start + i * step);

/** The orders in which formats deliver pixels. */
export const LAYOUTS = {
  whole: (image) => ({ decode: (job) => job.put({ ...image.raster.getBounds(), data: image.raster.data }) }),
  rows: (image) => ({ decode: (job) => putRows(job, image, range(image.height)) }),
  bottomUp: (image) => ({ decode: (job) => putRows(job, image, range(image.height).reverse()) }),
  interlaced: (image) => ({
    numPasses: 2,
    async decode(job) {
      for (const pass of [0, 1]) {
        if (job.startPass(pass, { x: 0, y: pass, periodY: 2 }))
          await putRows(job, image, range(image.height, pass, 2), 2);
        job.endPass();
      }
    },
  }),
  tiles: (image) => ({
    tiling: { tileWidth: TILE, tileHeight: TILE },
    randomAccess: true,
    async decode(job) {
      for (const y of range(image.height, 0, TILE)) {
        for (const x of range(image.width, 0, TILE)) {
          const tile = { x, y, width: Math.min(TILE, image.width - x), height: Math.min(TILE, image.height - y) };
          if (job.wants(tile)) await job.put({ ...tile, data: (await image.getData(tile)).data });
        }
      }
    },
  }),
};

export function stored(image, layout = "rows", fields = {}) {
  const { width, height, type } = image;
  return { width, height, type, ...LAYOUTS[layout](image), ...fields };
}

/** A reader whose file is the given images, whatever its input. */
export class ScriptedReader extends ImageReader {
  formatName = "scripted";

  constructor(...images) {
    super();
    const link = (index) => ({ ...images[index], next: async () => (images[index + 1] ? link(index + 1) : null) });
    this.readFirstImage = async () => link(0);
    this.setInput(new ByteArrayImageInputStream(new Uint8Array(16)));
  }

  canReadRaster = () => true;
  readerSupportsThumbnails = () => true;
}

/** The names of the events that a reader or writer fires, without runs of progress and updates. */
export function record(codec) {
  const names = [];
  const listener = new Proxy({}, { get: (_, name) => () => names.at(-1) === name || names.push(name) });
  const kinds = codec instanceof ImageReader ? ["ReadProgress", "ReadUpdate"] : ["WriteProgress"];
  for (const kind of kinds) codec[`addIIO${kind}Listener`](listener);
  return names;
}

export class StalledStream extends ImageInputStreamImpl {
  readBlock = () => new Promise(() => {});
}

// A whole format: "TOY", the number of bands, the width, the height, and then the rows.

export class ToyReader extends ImageReader {
  async readFirstImage({ input }) {
    await input.seek(3);
    const type = [GRAY8, null, RGB8, RGBA8][(await input.readUnsignedByte()) - 1];
    const [width, height] = [await input.readUnsignedInt(), await input.readUnsignedInt()];
    const decode = async (job) => {
      await job.input.seek(12);
      for (let y = 0; y < height; y++) {
        await job.put({ x: 0, y, width, height: 1, data: await job.input.readExactly(width * type.numBands) });
      }
    };
    return { width, height, type, decode };
  }
}

export class ToyWriter extends ImageWriter {
  async encode(given) {
    const job = given.as([GRAY8, RGBA8].find((type) => type.equals(given.type)) ?? RGB8);
    await job.output.writeBytes(`TOY${String.fromCharCode(job.type.numBands)}`);
    await job.output.writeInts([job.width, job.height]);
    for await (const band of job.bands()) await job.output.write(band.data);
  }
}

export function toyPackage(name = "toy", info = {}) {
  const format = { entry: "./toy.js", formatNames: ["toy", "plaything"], suffixes: ["toy"], mimeTypes: ["image/toy"] };
  const providers = [
    { ...format, category: "reader", export: "ToyReader", signatures: ["544f59"], ...info },
    { ...format, category: "writer", export: "ToyWriter", ...info },
  ];
  return { name, version: "1.2.3", scanline: { spi: 1, providers } };
}

export const toyPlugin = (name, info, exports = { ToyReader, ToyWriter }) =>
  definePlugin(toyPackage(name, info), exports);

export const toyIO = () => createImageIO({ plugins: toyPlugin() });
