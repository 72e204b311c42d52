import { createImageIO, ImageReader, ImageReaderSpi } from "@scanline/core";
import { expect, it } from "vitest";
import { Campaign } from "../src/campaign.js";
import { exercise } from "../src/exercise.js";
import { FORMATS } from "../src/mutators/index.js";
import { createIO } from "../src/plugins.js";
import { Random } from "../src/random.js";

it.each(FORMATS)("mutated %s files give images and refusals, and nothing else", async (format) => {
  const campaign = await Campaign.open(createIO(), format);
  // Each damaged picture costs these formats a new instance of a large library.
  const numCases = ["avif", "heic"].includes(format) ? 100 : 500;
  const outcomes = [];
  for (let number = 1; number <= numCases; number++) outcomes.push(await campaign.run(number));
  // Mutations that no reader gets past would try nothing.
  expect(outcomes.filter((outcome) => outcome === "image").length).toBeGreaterThan(numCases / 10);
  expect(new Set(outcomes).size).toBeGreaterThan(1);
});

it("takes a reader's crash for a finding", async () => {
  class Crashing extends ImageReader {
    readFirstImage = async () => null.width;
  }
  const io = createImageIO({ plugins: [] });
  io.registry.registerServiceProvider(new ImageReaderSpi({ formatNames: ["x"], signatures: ["78"] }, () => Crashing));
  await expect(exercise(io, Buffer.from("x"), new Random(1))).rejects.toMatchObject({ code: "PLUGIN" });
});
