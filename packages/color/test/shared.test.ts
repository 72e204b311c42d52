import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describeShared, describeWithPrograms, sharedPath } from "@scanline/testing";
import { expect, it, onTestFinished } from "vitest";
import { convertRow, expectNear, io, noiseBytes, rowOf, written } from "./helpers.js";

const NUM_PIXELS = 20_000;
const TYPES = { "RGB ": ["rgb", 3], GRAY: ["gray", 1], CMYK: ["cmyk", 4] };

async function tificc(image, profilePath) {
  const folder = mkdtempSync(join(tmpdir(), "scanline-color-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [input, output] = [join(folder, "in.tif"), join(folder, "out.tif")];
  writeFileSync(input, await io.encode(image, "tiff"));
  execFileSync("tificc", [`-i${profilePath}`, "-t0", input, output], { stdio: "pipe" });
  return (await io.read(readFileSync(output))).raster.data;
}

describeShared("the shared files", () => {
  describeWithPrograms(["tificc"], "profiles", () => {
    it.each(readdirSync(sharedPath("profiles")))("%s is within 1 level of Little CMS's tificc", async (name) => {
      const path = sharedPath("profiles", name);
      const iccProfile = readFileSync(path);
      const [colorSpace, numBands] = TYPES[iccProfile.toString("latin1", 16, 20)];
      const source = noiseBytes(NUM_PIXELS * numBands);
      const { samples } = await convertRow({ colorSpace }, source, { iccProfile });
      const actual = numBands === 1 ? samples.flatMap((gray) => [gray, gray, gray]) : samples;
      expectNear(actual, await tificc(rowOf({ colorSpace }, source), path));
    });
  });

  const read = (name) => io.read(readFileSync(sharedPath("cases", name)));

  it.each([
    ["p3.jpg", "source.png"],
    ["prophoto.tif", "source.png"],
    ["linear-gama.png", "source.png"],
    ["p3-cicp.png", "source.png"],
    // The program that wrote this file rounded a* and b* down.
    ["lab.tif", "source.png", 1.5],
    ["cmyk-profile.jpg", "cmyk-profile.ref.png"],
  ])("%s without its metadata looks like %s", async (name, reference, tolerance = 1) => {
    const { image, codes } = await written(await read(name), "png", { metadata: null });
    const [actual, expected] = [image, await read(reference)].map((picture) => picture.toRGBA8());
    const meanError = actual.reduce((sum, sample, i) => sum + Math.abs(sample - expected[i]), 0) / actual.length;
    expect(meanError).toBeLessThan(tolerance);
    expect(codes).toEqual([]);
  });

  it("gray-rgb-icc.jpg loses the profile that does not fit it", async () => {
    const source = await read("gray-rgb-icc.jpg");
    const { standard, samples, codes } = await written(source, "png");
    expect([standard.iccProfile, samples, codes]).toEqual([undefined, [...source.raster.data], ["profile-dropped"]]);
  });
});
