import { BufferedImage, ImageTypeSpecifier } from "@scanline/core";
import { expect, it } from "vitest";
import { resize } from "../src/index.js";

it("gives bands of few bits the levels between, also beside a band of over 8 bits", async () => {
  const type = new ImageTypeSpecifier({ colorSpace: "rgb", bitsPerSample: [1, 9, 2] });
  const image = new BufferedImage({ width: 2, height: 1, type, data: Uint16Array.of(0, 0, 0, 1, 511, 3) });
  const result = resize(image, { width: 1 });
  expect(String(result.type)).toBe("16-bit rgb");
  for (const sample of (await result.getData()).data) expect(sample).toBeCloseTo(32767.5, -1);
});
