import { ByteArrayImageInputStream, ImageReader, ImageTypeSpecifier } from "@scanline/core";
import { expect, it } from "vitest";
import { animate } from "../src/index.js";

it("fails a frame whose codec puts one row twice and another never", async () => {
  const frame = {
    width: 2,
    height: 2,
    type: ImageTypeSpecifier.RGBA8,
    placement: { x: 0, y: 0, disposal: "none", blend: "source" },
    firstNeededByte: 0,
    async decode(job) {
      for (const y of [0, 0]) await job.put({ x: 0, y, width: 2, height: 1, data: new Uint8Array(8) });
    },
  };
  class Reader extends ImageReader {
    async readFirstImage() {
      return animate({ width: 2, height: 2, isStill: () => false }, frame);
    }
  }
  const reader = new Reader();
  reader.setInput(new ByteArrayImageInputStream(new Uint8Array(1)));
  await expect(reader.read(0)).rejects.toMatchObject({ code: "EOF", reason: "a frame lacks 2 pixels" });
});
