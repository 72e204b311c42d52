import { BufferedImage, ImageIO } from "@scanline/core";
import { expect, it } from "vitest";
import { convert } from "../src/index.js";

it("tells which values became black and white", async () => {
  const heights = BufferedImage.from({ width: 3, height: 1, channels: 1, data: Float32Array.of(310, -2.5, 880) });
  const file = await ImageIO.encode(heights, "tiff");
  expect((await convert(file, null, { format: "png", range: "auto" })).range).toEqual([-2.5, 880]);
  expect(await convert(file, null, { format: "png" })).not.toHaveProperty("range");
});
