import { picture } from "@scanline/testing";
import { expect, it } from "vitest";
import { BIN, io, pluginFiles, projectWith, sandbox } from "./helpers.js";

const bmp = await io.encode(picture(7, 5), "bmp");
// The bar appears only once work has lasted a while.
const prelude = `before = (job) => {
  job.progress(0.5);
  return new Promise((resolve) => setTimeout(resolve, 600));
};`;

it.each([
  ["convert", ["a.bmp", "a.slow"], /█+░+ +50%/],
  ["batch", ["*.bmp", "--out-dir", "out", "--format", "slow", "--jobs", "1"], /█+░+ +50% 1\/2 a\.bmp/],
])("%s draws a progress bar on a terminal, and nowhere else", async (name, args, bar) => {
  const files = { "a.bmp": bmp, "b.bmp": bmp, "terminal.cjs": "process.stderr.isTTY = true;" };
  const box = sandbox({ ...projectWith("slow"), ...pluginFiles("slow", { prelude }), ...files });
  const onTerminal = await box.run([name, ...args], { command: [process.execPath, "-r", "./terminal.cjs", BIN] });
  expect(onTerminal).toMatchObject({ code: 0, stderr: expect.stringMatching(bar) });
  expect(onTerminal.stderr.endsWith("\r\x1b[2K")).toBe(true);
  expect(await box.run([name, ...args])).toMatchObject({ code: 0, stderr: "" });
});
