import { readFileSync } from "node:fs";
import { describeShared, picture, readManifest, sharedPath } from "@scanline/testing";
import { expect, it } from "vitest";
import { FORMATS, io } from "./helpers.js";

async function claimantsOf(bytes) {
  const input = await io.createImageInputStream(bytes);
  const claimants = [];
  // Asking each provider leaves out the registry's own rule, that a sure signature wins over a weak one.
  for (const provider of await io.registry.getServiceProviders("reader")) {
    if (await provider.canDecodeInput(input)) claimants.push(provider.getFormatNames()[0]);
  }
  return claimants;
}

it.each(FORMATS)("only its own reader claims a %s file", async (format) => {
  expect(await claimantsOf(await io.encode(picture(9, 9), format))).toEqual([format]);
});

it.each([
  ["an icon", "00000100010010100000010020006804000016000000"],
  ["a HEIC photo", "00000018667479706865696300000000"],
  ["a JPEG 2000 image", "0000000c6a5020200d0a870a"],
  ["a Targa image", "000002000000000000000000100010001800"],
  ["zeros", "00"],
])("WBMP leaves %s alone", async (_, start) => {
  expect(await claimantsOf(Buffer.concat([Buffer.from(start, "hex")], 2000))).toEqual([]);
});

describeShared("WBMP", () => {
  it.each(["bmp", "gif", "jpeg", "png", "tiff"])("claims no file of the %s corpus", async (format) => {
    const files = readManifest(format).map(({ file }) => file);
    expect(files.length).toBeGreaterThan(0);
    for (const file of files) {
      expect(await claimantsOf(readFileSync(sharedPath("corpus", format, file))), file).not.toContain("wbmp");
    }
  });
});
