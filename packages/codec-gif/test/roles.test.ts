import { createImageIO } from "@scanline/core";
import { expect, it } from "vitest";
import plugin from "../src/index.js";

const io = createImageIO({ plugins: [plugin], discovery: false });
const HEADER = "474946383961 0100 0100 800000 000000ffffff";
const DELAY = "21f904 00 0500 00 00";
const PIXEL = "2c 0000 0000 0100 0100 00 02 02 4401 00";

it.each([
  ["frames without a delay", [PIXEL, PIXEL], ["frame", "frame"]],
  ["a still with a delay", [DELAY, PIXEL], [undefined]],
])("gives the right roles to %s", async (_, blocks, expected) => {
  const file = Buffer.from([HEADER, ...blocks, "3b"].join("").replaceAll(" ", ""), "hex");
  const reader = await io.createImageReader(await io.createImageInputStream(file));
  for (const [index, role] of expected.entries()) {
    expect((await reader.getImageMetadata(index)).standard.role).toBe(role);
    expect((await reader.read(index, { composite: false })).metadata.standard.role).toBe(role);
  }
});
