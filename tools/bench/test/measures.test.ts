import { expect, it } from "vitest";
import { judgeConversion, judgeRead } from "../src/judges.js";
import { plainLanczos } from "../src/lanczos.js";
import { psnr, tile } from "../src/pixels.js";
import { ratioCells } from "../src/report.js";
import { ratioIn } from "../src/scores.js";
import { fromSharp, toSharp } from "../src/sharp.js";
import { geometricMean, median, sampleInTurns } from "../src/timing.js";

const pixel = (...samples) => ({ width: 1, height: 1, data: Uint8Array.from(samples) });

/** Waves of colour, `shift` levels brighter. */
function waves(width, height, shift = 0) {
  const sample = (_, i) => 120 + shift + 90 * Math.sin(((i / 3) % width) / 5 + i / 3 / width / 7 + (i % 3));
  return { width, height, data: Uint8Array.from({ length: width * height * 3 }, sample) };
}

it("averages", () => {
  expect([median([9, 1, 2]), median([10, 1, 2, 4])]).toEqual([2, 3]);
  expect(geometricMean([0.5, 8])).toBeCloseTo(2);
});

it("lets each contestant go first in turn, until it has had its time", async () => {
  const order = [];
  const contestant = (name, wall) => async () => ({ wall, place: order.push(name) });
  await sampleInTurns([contestant("a", 1), contestant("b", 4)], 5, 10);
  expect(order.join("")).toBe("abbaabaa");
});

it("divides by the yardstick, and reports the median round, the range and a miss", () => {
  const round = new Map([
    ["scanline", [{ wall: 1 }, { wall: 40 }]],
    ["sharp", [{ wall: 8 }, { wall: 20 }]],
  ]);
  expect(ratioIn(round, "scanline")).toBeCloseTo(0.5);
  expect(ratioCells([0.9, 0.5, 0.8], 0.75)).toEqual(["**0.80**", "0.50 to 0.90", "0.75 (missed)"]);
});

it("tells pictures apart by their colours, whatever their channels", () => {
  expect(psnr(pixel(1, 2, 3), pixel(1, 2, 3, 255))).toBe(Number.POSITIVE_INFINITY);
  expect(psnr(pixel(7), pixel(8, 8, 8))).toBeCloseTo(48.13);
  expect(psnr(pixel(7), { ...pixel(7, 7), width: 2 })).toBe(0);
});

it("repeats a picture to fill a size", () => {
  const { data } = tile({ width: 2, height: 2, data: Uint8Array.of(1, 2, 3, 4) }, 3, 3);
  expect([...data]).toEqual([1, 2, 1, 3, 4, 3, 1, 2, 1]);
});

it("has a plain Lanczos 3 that agrees with sharp's", async () => {
  const source = waves(120, 90);
  expect(psnr(plainLanczos(source, 80, 60), await fromSharp(toSharp(source).resize(80, 60)))).toBeGreaterThan(45);
});

it("refuses a lossless read that is one level off", async () => {
  const result = (level) => ({ data: Buffer.of(level), size: { width: 1, height: 1 } });
  const results = new Map(Object.entries({ scanline: result(7), sharp: result(8) }));
  await expect(judgeRead({ name: "job" })(results)).rejects.toThrow("the pixels of scanline disagree");
});

it("accepts a conversion with other losses, and refuses one with other colours", async () => {
  const jpeg = async (shift, quality) => ({
    data: await toSharp(waves(96, 64, shift))
      .jpeg({ quality })
      .toBuffer(),
  });
  const judge = async (scanline) =>
    judgeConversion({ name: "job" }, [])(new Map(Object.entries({ scanline, sharp: await jpeg(0, 80) })));
  await expect(judge(await jpeg(0, 85))).resolves.toBeUndefined();
  await expect(judge(await jpeg(3, 80))).rejects.toThrow("disagree");
});
