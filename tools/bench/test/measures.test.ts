import { expect, it } from "vitest";
import { psnr } from "../src/pixels.js";
import { geometricMean, median, timeInTurns } from "../src/timing.js";

it("averages", () => {
  expect([median([9, 1, 2]), median([10, 1, 2, 4])]).toEqual([2, 3]);
  expect(geometricMean([0.5, 8])).toBeCloseTo(2);
});

it("lets each contestant go first in turn", async () => {
  const order = [];
  await timeInTurns([() => order.push("a"), () => order.push("b")], 1);
  expect(order.join("")).toBe("abbaab");
});

it("tells pictures apart by their colours, whatever their channels", () => {
  const pixel = (...samples) => ({ width: 1, height: 1, data: Uint8Array.from(samples) });
  expect(psnr(pixel(1, 2, 3), pixel(1, 2, 3, 255))).toBe(Number.POSITIVE_INFINITY);
  expect(psnr(pixel(7), pixel(8, 8, 8))).toBeCloseTo(48.13);
  expect(psnr(pixel(7), { ...pixel(7, 7), width: 2 })).toBe(0);
});
