import { existsSync, symlinkSync } from "node:fs";
import { picture } from "@scanline/testing";
import { expect, it } from "vitest";
import { BIN, expectFailure, io, pixelsOf, pluginFiles, projectWith, sandbox, slowProject, until } from "./helpers.js";

const images = [1, 2, 3].map((seed) => picture(20 + seed, 10, undefined, seed));
const [a, b, c] = await Promise.all(images.map((image) => io.encode(image, "bmp")));
const batch = (...args) => ["batch", "--out-dir", "out", "--format", "png", ...args];

it("converts a folder's images into the same tree, and goes on past a bad one", async () => {
  const box = sandbox({ "in/a.bmp": a, "in/bad.png": "", "in/é [1]/b.v2.BMP": b, "in/z.bmp": c, "in/notes.txt": "" });
  const result = await box.run(batch("in"));
  expectFailure(result, 1, /in\/bad\.png.*empty/);
  expect(result.stdout).toBe("3 converted, 0 skipped, 1 failed; ignored 1 file with no image suffix\n");
  expect(box.list("out")).toEqual(["a.png", "z.png", "é [1]", "é [1]/b.v2.png"]);
  for (const [index, name] of ["a.png", "é [1]/b.v2.png", "z.png"].entries()) {
    expect((await box.images(`out/${name}`)).map(pixelsOf)).toEqual([pixelsOf(images[index])]);
  }
});

it("takes globs and files, each file once, with convert's options", async () => {
  const box = sandbox({ "[x]/a.bmp": a, "[x]/deep/b.bmp": b, "[x]/other.gif": a, "c (1).bmp": c });
  const inputs = [box.path("[x]/**/*.bmp"), "c (1).bmp", "./[x]/a.bmp"];
  const result = await box.run(batch(...inputs, "--region", "0,0,8,6", "--subsample", "2", "--jobs", "1"));
  expect(result).toMatchObject({ code: 0, stderr: "" });
  expect(box.list("out")).toEqual(["a.png", "c (1).png", "deep", "deep/b.png"]);
  expect(await box.images("out/deep/b.png")).toMatchObject([{ width: 4, height: 3 }]);
});

it("reports an argument that names nothing", async () => {
  const box = sandbox({ "a.bmp": a });
  expectFailure(await box.run(batch("*.tif", "a.bmp")), 1, /\*\.tif/);
  expect(box.list("out")).toEqual(["a.png"]);
  expectFailure(await box.run(batch("a.bmp/b.bmp")), 1, /a\.bmp\/b\.bmp: not a directory/);
});

it("never writes two inputs to one output", async () => {
  const box = sandbox({ "in/x.bmp": a, "in/x.gif": b });
  expectFailure(await box.run(batch("in")), 1, /x\.gif.*out\/x\.png.*x\.bmp/);
  expect((await box.images("out/x.png")).map(pixelsOf)).toEqual([pixelsOf(images[0])]);
});

it("never overwrites one input with another, also through a link", async () => {
  const box = sandbox({ "in/x.bmp": a, "in/x.png": b });
  symlinkSync("in", box.path("out"));
  const { code, stderr } = await box.run(batch("in"));
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/x\.bmp.*overwrite the input.*\n.*x\.png.*overwrite itself/),
  ]);
  expect(box.bytes("in/x.png")).toEqual(Buffer.from(b));
});

it("still reports two inputs with one output when it resumes among them", async () => {
  const box = sandbox({ "out/x.bmp": a, "out/x.gif": b });
  for (const summary of ["1 converted, 0 skipped, 1 failed\n", "0 converted, 2 skipped, 1 failed\n"]) {
    const result = await box.run(batch("out", "--skip-existing"));
    expectFailure(result, 1, /x\.gif.*also the output of.*x\.bmp/);
    expect(result.stdout).toBe(summary);
  }
});

it("knows its own results when the inputs are named through a link", async () => {
  const box = sandbox({ "real/a.bmp": a, "real/out/a.png": b });
  symlinkSync("real", box.path("link"));
  expect(await box.run(batch("link", "--out-dir", "real/out"))).toMatchObject({ code: 0, stderr: "" });
  expect(box.list("real/out")).toEqual(["a.png"]);
});

it("writes nothing outside its folder", async () => {
  const box = sandbox({ "work/sub/note": "", "other/a.bmp": a });
  expectFailure(await box.run(batch("*/../../other/a.bmp"), { cwd: "work" }), 1, /lies outside/);
  expect(box.list("work")).toEqual(["sub", "sub/note"]);
});

it("skips finished files on request, and never takes its results for inputs", async () => {
  const box = sandbox({ "a.bmp": a, "b.bmp": b, "out/a.png": "finished" });
  expect((await box.run(batch(".", "--skip-existing"))).stdout).toBe("1 converted, 1 skipped, 0 failed\n");
  expect(String(box.bytes("out/a.png"))).toBe("finished");
  expect((await box.run(batch("."))).stdout).toBe("2 converted, 0 skipped, 0 failed\n");
  expect(await box.images("out/a.png")).toHaveLength(1);
});

it.each(["process.exit(3)", "new Promise(() => setTimeout(() => null.stray))"])(
  "survives a worker that a plug-in brings down by %s",
  async (fault) => {
    const prelude = `before = (job) => job.width === 21 && ${fault};`;
    const box = sandbox({ ...projectWith("fatal"), ...pluginFiles("fatal", { prelude }), "a.bmp": a, "b.bmp": b });
    expectFailure(await box.run(batch("*.bmp", "--format", "fatal", "--jobs", "1")), 1, /a\.bmp/);
    expect(String(box.bytes("out/b.fatal"))).toBe("22x10");
    expect(box.list("out")).toEqual(["b.fatal"]);
  },
);

it("leaves no temporary file when interrupted", async () => {
  const box = sandbox({ ...slowProject(), "a.bmp": a, "b.bmp": b, "c.bmp": c });
  const { child, result } = box.start(batch("*.bmp", "--format", "slow", "--jobs", "2"));
  await until(() => existsSync(box.path("began")));
  expect(box.list("out")).not.toEqual([]);
  child.kill("SIGINT");
  expect(await result).toMatchObject({ signal: "SIGINT", stderr: "scanline: interrupted by SIGINT\n" });
  expect(box.list("out")).toEqual([]);
});

it("resumes a run whose outputs lie among its inputs", async () => {
  const box = sandbox({ "out/a.bmp": a, "out/a.png": "finished", "out/b.bmp": b });
  const result = await box.run(batch("out", "--skip-existing"));
  expect(result).toMatchObject({ code: 0, stdout: "1 converted, 2 skipped, 0 failed\n" });
  expect(String(box.bytes("out/a.png"))).toBe("finished");
});

it.each(["in", "in/**/*.bmp"])("reports a subfolder of %s that it cannot read", async (operand) => {
  // Root may read any folder, so the refusal is staged.
  const refusal = `
    const fs = require("node:fs");
    const { readdir } = fs;
    const denied = Object.assign(new Error("denied"), { code: "EACCES", errno: -13 });
    fs.readdir = (path, options, done) => (path.includes("locked") ? done(denied) : readdir(path, options, done));`;
  const box = sandbox({ "in/a.bmp": a, "in/locked/b.bmp": b, "refusal.cjs": refusal });
  const result = await box.run(batch(operand), { command: [process.execPath, "-r", "./refusal.cjs", BIN] });
  expectFailure(result, 1, /folder in\/locked: permission denied/);
  expect(box.list("out")).toEqual(["a.png"]);
});

it("starts with the largest file", async () => {
  const box = sandbox({ "a.png": "?", "b.png": "???", "c.png": "??" });
  const { stderr } = await box.run(batch(".", "--jobs", "1"));
  expect(stderr.match(/\w\.png/g)).toEqual(["b.png", "c.png", "a.png"]);
});

it("lets nothing of one file show in the next", async () => {
  const box = sandbox({ "a.bmp": a, "cut.bmp": a.subarray(0, -100) });
  expectFailure(await box.run(batch(".", "--jobs", "1")), 1, /cut\.bmp/);
  expect(box.list("out")).toEqual(["a.png"]);
});
