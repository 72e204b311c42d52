import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { type BufferedImage, type DecodedIIOImage, IIOError, type ImageIOInstance } from "@scanline/core";
import { expect, it } from "vitest";
import { visibleRGBA8 } from "./pictures.js";
import { describeShared, sha256, sharedPath } from "./shared.js";

interface Answer {
  readonly width: number;
  readonly height: number;
  readonly rgba8?: string;
  readonly samples?: string;
  readonly reference?: string;
  readonly maxDiff?: number;
  readonly meanDiff?: number;
  readonly delayMs?: number;
  readonly thumbnails?: readonly { readonly width: number; readonly height: number }[];
}

interface Entry {
  readonly file: string;
  readonly expect: "decode" | "reject" | "optional";
  readonly images?: readonly Answer[];
  readonly orientation?: number;
}

export const readManifest = (format: string): Entry[] =>
  JSON.parse(readFileSync(sharedPath("corpus", format, "manifest.json"), "utf8"));

/** Checks a decoded image against all that the manifest says of its pixels. */
export function expectAnswer(format: string, image: BufferedImage, answer: Answer): void {
  expect([image.width, image.height]).toEqual([answer.width, answer.height]);
  if (answer.samples) expect(sha256(image.raster.data), "samples").toBe(answer.samples);
  if (answer.rgba8) expect(sha256(visibleRGBA8(image)), "rgba8").toBe(answer.rgba8);
  if (!answer.reference) return;
  const reference = gunzipSync(readFileSync(sharedPath("corpus", format, answer.reference)));
  const rgba = visibleRGBA8(image);
  let [max, sum] = [0, 0];
  for (let i = 0; i < rgba.length; i++) {
    const difference = Math.abs(rgba[i]! - reference[i]!);
    max = Math.max(max, difference);
    sum += difference;
  }
  expect(max, "largest difference").toBeLessThanOrEqual(answer.maxDiff!);
  expect(sum / rgba.length, "mean difference").toBeLessThanOrEqual(answer.meanDiff!);
}

async function readAll(io: ImageIOInstance, path: string): Promise<DecodedIIOImage[]> {
  const reader = await io.createImageReader(await io.createImageInputStream(readFileSync(path)));
  const images = [];
  for await (const image of reader.readAll()) images.push(image);
  return images;
}

function expectEntry(format: string, entry: Entry, images: DecodedIIOImage[]): void {
  // The corpus does not list the overviews in a TIFF's SubIFDs, which come after its main images.
  const numListed = entry.images?.length ?? Math.max(1, images.length);
  const listed = images.filter(({ metadata }, index) => index < numListed || metadata?.standard.role !== "overview");
  expect(listed.length).toBe(numListed);
  entry.images?.forEach((answer, index) => {
    const { image, thumbnails, metadata } = images[index]!;
    expectAnswer(format, image, answer);
    if (answer.delayMs !== undefined) expect(metadata?.standard.delayMs ?? 0).toBeCloseTo(answer.delayMs, 0);
    if (answer.thumbnails)
      expect(thumbnails.map(({ width, height }) => ({ width, height }))).toEqual(answer.thumbnails);
  });
  if (entry.orientation) expect(images[0]!.metadata?.standard.orientation).toBe(entry.orientation);
}

/** `PLUGIN` is how core reports a codec's own crash, so it is no refusal. */
const isRefusal = (error: unknown): boolean => error instanceof IIOError && error.code !== "PLUGIN";

/** Every file of a format's corpus gives what its manifest expects. */
export function describeCorpus(format: string, io: ImageIOInstance): void {
  describeShared(`the ${format} corpus`, () => {
    for (const entry of readManifest(format)) {
      it(`${entry.expect}: ${entry.file}`, async () => {
        const reading = readAll(io, sharedPath("corpus", format, entry.file));
        if (entry.expect === "reject") return expect(reading).rejects.toSatisfy(isRefusal);
        const images = await reading.catch((error) => {
          if (entry.expect === "decode" || !isRefusal(error)) throw error;
        });
        if (images) expectEntry(format, entry, images);
      });
    }
  });
}
