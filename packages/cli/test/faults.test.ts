import { existsSync } from "node:fs";
import { BufferedImage, ImageTypeSpecifier } from "@scanline/core";
import { noise } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import {
  BIN,
  encodeSequence,
  expectFailure,
  io,
  pluginFiles,
  projectWith,
  sandbox,
  slowProject,
  sparseGif,
  until,
} from "./helpers.js";

const png = await io.encode(noise(800, 800), "png");

describe("a bad input", () => {
  it.each([
    ["an empty file", "", /in\.png.*empty/],
    ["an HTML page", "<!DOCTYPE html><title>404</title>", /in\.png.*HTML/],
    ["an unknown format", Buffer.from("89abcdef01234567", "hex"), /in\.png.*no installed codec/],
    ["a file cut short", png.subarray(0, png.length >> 1), /in\.png: png: /],
  ])("names the cause for %s, and keeps the old output", async (_, content, cause) => {
    const box = sandbox({ "in.png": content, "out.bmp": "old" });
    const { code, stderr } = await box.run(["convert", "in.png", "out.bmp"]);
    expectFailure({ code, stderr: stderr.replace(/^.*warning.*\n/gm, "") }, 1, cause);
    expect(box.list()).toEqual(["in.png", "out.bmp"]);
    expect(String(box.bytes("out.bmp"))).toBe("old");
  });

  it("escapes the name of a missing file", async () => {
    const result = await sandbox().run(["convert", "a\n\x1b[2J\u202e.png", "out.bmp"]);
    expectFailure(result, 1, /a\\n\\u001b\[2J\\u202e\.png/);
    expect(result.stderr).toMatch(/^[ -~]*no such file[ -~]*\n$/i);
  });
});

describe("limits", () => {
  it("names the flag of the one that was passed", async () => {
    const { run } = sandbox({ "in.gif": sparseGif(8, 3) });
    expectFailure(await run(["convert", "in.gif", "out.png", "--max-images", "2"]), 1, /raise --max-images/);
    expect((await run(["convert", "in.gif", "out.png", "--max-images", "1K"])).code).toBe(0);
  });

  it.each([
    ["one vast frame", sparseGif(65535, 1)],
    ["many large frames", sparseGif(8000, 2000)],
  ])("refuses a tiny file with %s, also from a pipe and subsampled", async (_, gif) => {
    const box = sandbox({ "in.gif": gif });
    expectFailure(await box.run(["convert", "in.gif", "out.tif", "--subsample", "100"]), 1, /raise --max-/);
    expectFailure(await box.run(["convert", "-", "out.tif"], { stdin: gif }), 1, /raise --max-/);
    expect(box.list()).toEqual(["in.gif"]);
  });

  it("lets such a file through when the expansion is raised", async () => {
    const box = sandbox({ "in.gif": sparseGif(400, 10) });
    const args = ["convert", "in.gif", "out.tif", "--max-image-bytes", "5M", "--max-expansion", "100"];
    expectFailure(await box.run(args), 1, /raise --max-expansion/);
    expect((await box.run([...args, "--max-expansion", "unlimited"])).code).toBe(0);
    expect(await box.images("out.tif")).toHaveLength(10);
  });
});

describe("files that are mostly blank", () => {
  it("convert when they are a screen recording", async () => {
    const box = sandbox({ "in.gif": sparseGif(400, 10) });
    expect(await box.run(["convert", "in.gif", "out.tif", "--max-image-bytes", "5M"])).toMatchObject({ code: 0 });
  });

  it("convert when they are a fax", async () => {
    const type = new ImageTypeSpecifier({ colorSpace: "gray", bitsPerSample: 1 });
    const page = new BufferedImage({ width: 4000, height: 400, type, data: new Uint8Array(4000 * 400).fill(1) });
    const box = sandbox({ "in.tif": await encodeSequence(Array(30).fill(page), "tiff") });
    const limits = ["--max-image-bytes", "5M", "--max-expansion", "2000"];
    expect(await box.run(["convert", "in.tif", "out.tif", ...limits])).toMatchObject({ code: 0 });
  });
});

describe("an output that fails", () => {
  it("keeps the old file when there is no room for the new one", async () => {
    const box = sandbox({ "in.png": png, "out.bmp": "old" });
    const command = ["sh", "-c", 'ulimit -f 100 && exec "$@"', "sh", process.execPath, BIN];
    expectFailure(await box.run(["convert", "in.png", "out.bmp"], { command }), 1, /out\.bmp.*(large|EFBIG)/);
    expect(box.list()).toEqual(["in.png", "out.bmp"]);
    expect(String(box.bytes("out.bmp"))).toBe("old");
  });

  it("names a folder that is missing", async () => {
    expectFailure(await sandbox({ "in.png": png }).run(["convert", "in.png", "nowhere/out.bmp"]), 1, /nowhere/);
  });

  it.each([["convert in.png - --format bmp"], ["info in.png"]])("reports a closed pipe for %s", async (line) => {
    const box = sandbox({ "in.png": png });
    const { child, result } = box.start(line.split(" "));
    child.stdout.destroy();
    expectFailure(await result, 1, /pipe/i);
    expect(box.list()).toEqual(["in.png"]);
  });

  it("cleans up after a plug-in's stray exception", async () => {
    const prelude = "before = () => new Promise((resolve) => setTimeout(() => (resolve(), null.stray)));";
    const box = sandbox({ ...projectWith("wild"), ...pluginFiles("wild", { prelude }), "io/in.png": png });
    expectFailure(await box.run(["convert", "io/in.png", "io/out.wild"]), 1, /stray/);
    expect(box.list("io")).toEqual(["in.png"]);
  });
});

describe("an interruption", () => {
  it.each(["SIGINT", "SIGTERM"])("by %s leaves the file whole when IN is OUT", async (signal) => {
    const box = sandbox({ ...slowProject(), "io/a.png": png });
    const { child, result } = box.start(["convert", "io/a.png", "io/a.png", "--format", "slow"]);
    await until(() => existsSync(box.path("began")));
    expect(box.list("io")).toHaveLength(2);
    child.kill(signal);
    expect(await result).toMatchObject({ signal, stderr: `scanline: interrupted by ${signal}\n` });
    expect(box.list("io")).toEqual(["a.png"]);
    expect(box.bytes("io/a.png").equals(png)).toBe(true);
  });

  it("ends a wait for a stalled pipe", async () => {
    const box = sandbox();
    const { child, result } = box.start(["convert", "-", "out.bmp"]);
    // A pipe holds far less than this, so the command is reading once it is written.
    await new Promise((resolve) => child.stdin.write(png.subarray(0, png.length >> 1), resolve));
    child.kill("SIGINT");
    expect(await result).toMatchObject({ signal: "SIGINT", stderr: "scanline: interrupted by SIGINT\n" });
    expect(box.list()).toEqual([]);
  });
});
