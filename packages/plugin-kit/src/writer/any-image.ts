import { BufferedImage, IIOError, type ImageTypeInit, ImageTypeSpecifier } from "@scanline/core";
import type { Clauses } from "../check.js";
import { expectOrder, expectSteadyProgress, type Heard, listenerFor } from "../events.js";
import { expect, expectEqual } from "../expect.js";
import { expectPicture } from "../pixels.js";
import { lazyImage, type WriterCodec } from "./subject.js";

const BLACK_AND_WHITE = Uint8Array.of(0, 0, 0, 255, 255, 255, 255, 255);

/** Each type, with the samples of black and of white: the two colours that every format can show. */
const TYPES: readonly (readonly [ImageTypeInit, black: number[], white: number[]])[] = [
  [{ colorSpace: "gray", bitsPerSample: 1 }, [0], [1]],
  [{ colorSpace: "gray", bitsPerSample: 4 }, [0], [15]],
  [{ colorSpace: "gray" }, [0], [255]],
  [{ colorSpace: "gray", bitsPerSample: 12 }, [0], [4095]],
  [{ colorSpace: "gray", bitsPerSample: 16, sampleFormat: "signed" }, [-32768], [32767]],
  [{ colorSpace: "gray", bitsPerSample: 32, sampleFormat: "float" }, [0], [1]],
  [{ colorSpace: "gray", alpha: "straight" }, [0, 255], [255, 255]],
  [{ colorSpace: "palette", bitsPerSample: 2, palette: BLACK_AND_WHITE }, [0], [1]],
  [{ colorSpace: "rgb", bitsPerSample: [5, 6, 5] }, [0, 0, 0], [31, 63, 31]],
  [{ colorSpace: "rgb", bitsPerSample: 16 }, [0, 0, 0], [65535, 65535, 65535]],
  [{ colorSpace: "rgb", colorKey: [1, 2, 3] }, [0, 0, 0], [255, 255, 255]],
  [{ colorSpace: "rgb", alpha: "premultiplied" }, [0, 0, 0, 255], [255, 255, 255, 255]],
  [{ colorSpace: "rgb", numBands: 5 }, [0, 0, 0, 9, 9], [255, 255, 255, 9, 9]],
  [{ colorSpace: "cmyk" }, [0, 0, 0, 255], [0, 0, 0, 0]],
];

/** Squares that line up with the blocks of lossy formats survive them, so any large difference is a fault. */
const SQUARE = 16;
const RECOGNISABLE = { mean: 8 };

/** Twelve rows of the usual tiles, and several megabytes. */
const LONG_JOB = { width: 1024, height: 3072 };

function checkerboard(width: number, height: number, [init, ...colors]: (typeof TYPES)[number]): BufferedImage {
  const image = new BufferedImage({ width, height, type: new ImageTypeSpecifier(init) });
  const data = image.raster.data as Float32Array;
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      for (const sample of colors[(Math.floor(x / SQUARE) + Math.floor(y / SQUARE)) % 2]!) data[i++] = sample;
    }
  }
  return image;
}

export const anyImage: Clauses<WriterCodec> = {
  async "converts every type of image, or refuses it as UNSUPPORTED"(codec, { step }) {
    for (const entry of TYPES) {
      const image = checkerboard(2 * SQUARE + 5, SQUARE + 3, entry);
      await step(`${image.type}`, async () => {
        const file = await codec.encode(image).catch((error) => {
          if (!(error instanceof IIOError && error.code === "UNSUPPORTED")) throw error;
        });
        if (file) expectPicture(await codec.decode(file), image, RECOGNISABLE);
      });
    }
  },

  "streams a long job, with steady progress": (codec, { step }) =>
    step("a large image", async () => {
      const writer = await codec.create();
      // A format of icons holds nothing larger than its largest size.
      const side = Math.max(0, ...(writer.getCapabilities().defaultSizes ?? []));
      const { width, height } = side > 0 ? { width: side, height: side } : LONG_JOB;
      const image = checkerboard(width, height, [{ colorSpace: "rgb" }, [0, 0, 0], [255, 255, 255]]);
      const events: Heard[] = [];
      let mostRows = 0;
      const source = lazyImage(image, (area) => (mostRows = Math.max(mostRows, area?.height ?? height)));
      writer.addIIOWriteProgressListener(listenerFor((event) => events.push(event)));
      const decoded = await codec.decode(await codec.encode(source, {}, writer));
      expectEqual([decoded.width, decoded.height], [width, height], "the size");
      expectPicture(decoded, image, RECOGNISABLE);
      expectOrder(events, "complete");
      if (codec.options.wholeImage) return;
      expect(mostRows <= height / 2, `it pulled ${mostRows} of ${height} rows at once (or set wholeImage)`);
      expectSteadyProgress(events);
    }),
};
