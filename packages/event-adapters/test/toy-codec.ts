import { ByteArrayImageInputStream, ByteArrayImageOutputStream, ImageReader, ImageWriter } from "@scanline/core";

const lattices = (...passes) => passes.map(([x, y, periodX, periodY]) => ({ x, y, periodX, periodY }));

export const SEQUENTIAL = lattices([0, 0, 1, 1]);
export const GIF_INTERLACE = lattices([0, 0, 1, 8], [0, 4, 1, 8], [0, 2, 1, 4], [0, 1, 1, 2]);
export const ADAM7 = lattices(
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
);

async function putPass(job, { width, height, raster }, { x, y: top, periodX, periodY }) {
  const { data, numBands } = raster;
  for (let y = top; y < height; y += periodY) {
    const row = data
      .subarray((y * width + x) * numBands, (y + 1) * width * numBands)
      .filter((_, i) => Math.floor(i / numBands) % periodX === 0);
    await job.put({ x, y, width: row.length / numBands, height: 1, periodX, periodY, data: row });
  }
}

/** A reader that "decodes" a given image row by row, in the given passes. */
export function readerOf(image, { passes = SEQUENTIAL, warnings = [], failure = undefined } = {}) {
  const decode = async (job) => {
    for (const code of warnings) job.warn(code, `about ${code}`);
    for (const [index, pass] of passes.entries()) {
      if (passes.length === 1 || job.startPass(index, pass)) await putPass(job, image, pass);
    }
    if (failure) throw failure;
  };
  const reader = new (class extends ImageReader {
    async readFirstImage() {
      const { width, height, type, metadata } = image;
      return { width, height, type, numPasses: passes.length, decode, readMetadata: async () => metadata };
    }
  })();
  reader.setInput(new ByteArrayImageInputStream(new Uint8Array(1)));
  return reader;
}

export function toyWriter() {
  const writer = new (class extends ImageWriter {
    async encode(job) {
      job.warn("toy", "this is a toy");
      for await (const { data } of job.bands()) await job.output.write(data);
    }
  })();
  writer.setOutput(new ByteArrayImageOutputStream());
  return writer;
}
