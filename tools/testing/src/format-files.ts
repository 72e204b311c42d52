import { readFileSync } from "node:fs";
import type { BufferedImage, ImageIOInstance } from "@scanline/core";
import { expect, it } from "vitest";
import { visibleRGBA8 } from "./pictures.js";
import { describeShared, sharedPath } from "./shared.js";

interface Entry {
  readonly file: string;
  readonly images: readonly { width: number; height: number; maxDiff?: number; blocks?: string }[];
}

const MAX_BLOCKS = 16;

export const readFormatManifest = (format: string): Entry[] =>
  JSON.parse(readFileSync(sharedPath("formats", format, "manifest.json"), "utf8"));

/** The largest and the mean difference between two lists of samples, which must be equally long. */
export function differenceOf(a: ArrayLike<number>, b: ArrayLike<number>): { max: number; mean: number } {
  expect(a.length).toBe(b.length);
  let [max, sum] = [0, 0];
  for (let i = 0; i < a.length; i++) {
    const difference = Math.abs(a[i]! - b[i]!);
    max = Math.max(max, difference);
    sum += difference;
  }
  return { max, mean: sum / a.length };
}

/** The block that each position along a side belongs to. */
function blockIndices(size: number): Uint8Array {
  const [count, indices] = [Math.min(MAX_BLOCKS, size), new Uint8Array(size)];
  for (let i = 1; i < count; i++) indices.fill(i, Math.floor((i * size) / count));
  return indices;
}

/** The rounded means of R, G, B and A over a grid of up to 16 by 16 blocks. */
function blockMeans(image: BufferedImage): number[] {
  const [rgba, columns, rows] = [visibleRGBA8(image), blockIndices(image.width), blockIndices(image.height)];
  const numColumns = columns.at(-1)! + 1;
  const counts = new Float64Array(numColumns * (rows.at(-1)! + 1));
  const sums = new Float64Array(4 * counts.length);
  for (let y = 0, at = 0; y < image.height; y++) {
    for (let x = 0; x < image.width; x++) {
      const block = rows[y]! * numColumns + columns[x]!;
      counts[block]!++;
      for (let band = 0; band < 4; band++) sums[4 * block + band]! += rgba[at++]!;
    }
  }
  return Array.from(sums, (sum, i) => Math.round(sum / counts[i >> 2]!));
}

/** Every public file of a format gives the upright pictures that its manifest lists. */
export function describeFormatFiles(format: string, io: ImageIOInstance): void {
  describeShared(`public ${format} files`, () => {
    for (const { file, images } of readFormatManifest(format)) {
      it(file, async () => {
        const bytes = readFileSync(sharedPath("formats", format, file));
        const reader = await io.createImageReader(await io.createImageInputStream(bytes));
        for (const [index, { width, height, maxDiff, blocks }] of images.entries()) {
          const image = await reader.read(index, { autoOrient: true });
          expect([image.width, image.height]).toEqual([width, height]);
          if (!blocks) continue;
          expect(differenceOf(blockMeans(image), Buffer.from(blocks, "base64")).max).toBeLessThanOrEqual(maxDiff!);
        }
      });
    }
  });
}
