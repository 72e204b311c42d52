// A format small enough to break on purpose: "TOY", the number of images, a 16-bit width and height, and RGB rows.
import { definePlugin, ImageReader, ImageTypeSpecifier, ImageWriter } from "@scanline/core";

const HEADER = 8;
const { RGB8 } = ImageTypeSpecifier;

export class ToyReader extends ImageReader {
  async readFirstImage({ input }) {
    await input.seek(3);
    const count = await input.readUnsignedByte();
    const size = { width: await input.readUnsignedShort(), height: await input.readUnsignedShort() };
    return this.describe({ ...size, count, index: 0 });
  }

  describe(layout) {
    const { width, height, count, index } = layout;
    const start = HEADER + index * width * height * 3;
    return {
      width,
      height,
      type: RGB8,
      firstNeededByte: start,
      decode: (job) => this.decode(job, { width, height, start }),
      next: async () => (index + 1 < count ? this.describe({ ...layout, index: index + 1 }) : null),
    };
  }

  async decode(job, { width, height, start }) {
    await job.input.seek(start);
    for (let y = 0; y < height; y++) await this.putRow(job, y, await this.readRow(job, width * 3));
  }

  readRow({ input }, length) {
    return input.readExactly(length);
  }

  putRow(job, y, data) {
    return job.put({ x: 0, y, width: data.length / 3, height: 1, data });
  }
}

export class ToyWriter extends ImageWriter {
  async encode(job) {
    await this.writeHeader(job);
    await this.writeRows(job.as(RGB8));
  }

  async startSequence() {
    let count = 0;
    return {
      encode: (job) => (count++ === 0 ? this.encode(job) : this.writeRows(job.as(RGB8))),
      end: ({ output }) => output.writeAt(3, Uint8Array.of(count)),
    };
  }

  async writeHeader({ output, width, height }) {
    await output.writeBytes("TOY\x01");
    await output.writeShorts([width, height]);
  }

  async writeRows(job) {
    for await (const { data } of job.bands()) await this.writeBand(job, data);
  }

  writeBand({ output }, data) {
    return output.write(data);
  }
}

export function toyPlugin({ Reader = ToyReader, Writer = ToyWriter, readerInfo = {} } = {}) {
  const entry = { entry: "./toy.js", formatNames: ["toy"] };
  const providers = [
    { ...entry, category: "reader", export: "Reader", signatures: ["544f59"], ...readerInfo },
    { ...entry, category: "writer", export: "Writer" },
  ];
  return definePlugin({ name: "toy", scanline: { spi: 1, providers } }, { Reader, Writer });
}

export function toyFile(...images) {
  const [{ width, height }] = images;
  const header = Uint8Array.of(84, 79, 89, images.length, width >> 8, width, height >> 8, height);
  return Buffer.concat([header, ...images.map(({ raster }) => raster.data)]);
}
