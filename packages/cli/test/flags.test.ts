import { once } from "node:events";
import { createServer } from "node:http";
import { convert as convertInLibrary } from "@scanline/convert";
import { noise, picture } from "@scanline/testing";
import { describe, expect, it, onTestFinished } from "vitest";
import { convert } from "../src/index.js";
import { encodeSequence, expectFailure, io, pixelsOf, projectWith, sandbox } from "./helpers.js";

const image = picture(64, 48, { colorSpace: "rgb", alpha: "straight" });
const png = await io.encode(image, "png", { metadata: { resolution: { x: 300, y: 300 } } });
const pages = [1, 2].map((seed) => picture(20, 10, undefined, seed));

it.each([
  [
    "jpg --resize 100x90 --fit cover --enlarge --rotate 90 --flip vertical --background 00ff00 --progressive --option jpeg.chromaSubsampling=4:4:4 --option jpeg.optimizeHuffman=true",
    {
      resize: { width: 100, height: 90, fit: "cover", enlarge: true },
      rotate: 90,
      flip: "vertical",
      background: "#00ff00",
      progressive: true,
      jpeg: { chromaSubsampling: "4:4:4" },
    },
  ],
  [
    "png --resize x12 --kernel nearest --colors 8 --strip --keep resolution,color",
    { resize: { height: 12, kernel: "nearest" }, colors: 8, strip: true, keep: ["resolution"] },
  ],
  [
    "tif --bands 2 --range -10,99.5 --option tiff.predictor=1",
    { bands: [2], range: [-10, 99.5], tiff: { predictor: 1 } },
  ],
])("writes what the library does for %s", async (line, options) => {
  const [format, ...flags] = line.split(" ");
  const box = sandbox({ "in.png": png });
  expect(await box.run(["convert", "in.png", `out.${format}`, ...flags])).toMatchObject({ code: 0, stderr: "" });
  expect(box.bytes(`out.${format}`)).toEqual(
    Buffer.from((await convertInLibrary(png, null, { io, format, ...options })).bytes),
  );
});

it.each([
  ["--rotate 45", /--rotate must be one of 0, 90/],
  ["--resize 40x30x2", /400x300/],
  ["--resize 9x --fit contain", /--fit must be one of inside/],
  ["--enlarge", /--enlarge needs --resize/],
  ["--option jpeg.chroma=4:4:4", /did you mean --option jpeg.chromaSubsampling/],
  ["--option jpeg.optimizeHuffman=maybe", /--option jpeg.optimizeHuffman must be/],
])("refuses %s in the flag's name", async (flags, cause) => {
  expectFailure(await sandbox().run(["convert", "in.png", "out.jpg", ...flags.split(" ")]), 2, cause);
});

it("splits pages, joins them again, and names --split where pages become frames", async () => {
  const box = sandbox({ "in.tif": await encodeSequence(pages, "tiff") });
  expect((await box.run(["convert", "in.tif", "both.png"])).stderr).toMatch(/warning: .*--split.*--image/);
  expect(await box.run(["convert", "in.tif", "page.png", "--split"])).toMatchObject({ code: 0, stderr: "" });
  expect(await box.run(["join", "page-2.png", "-", "out.tif"], { stdin: box.bytes("page-1.png") })).toMatchObject({
    code: 0,
    stderr: "",
  });
  expect((await box.images("out.tif")).map(pixelsOf)).toEqual([pages[1], pages[0]].map(pixelsOf));
  expectFailure(await box.run(["join", "out.tif"]), 2, /inputs/);
});

it("names --partial for a file that is cut short", async () => {
  const box = sandbox({ "in.jpg": (await io.encode(noise(99, 99), "jpeg")).subarray(0, 3000) });
  expectFailure(await box.run(["convert", "in.jpg", "out.png"]), 1, /--partial/);
  expect(await box.run(["convert", "in.jpg", "out.png", "--partial"])).toMatchObject({
    code: 0,
    stderr: expect.stringContaining("missing"),
  });
});

it("redoes an empty output of a batch that is resumed", async () => {
  const box = sandbox({ "in/a.png": png, "in/b.png": png, "out/a.tif": "", "out/b.tif": "old" });
  const { stdout } = await box.run("batch in --out-dir out --format tif --skip-existing --resize 8x".split(" "));
  expect([stdout, await box.images("out/a.tif")]).toMatchObject(["1 converted, 1 skipped, 0 failed\n", [{ width: 8 }]]);
});

describe("a URL", () => {
  it("is opened by the plug-in that accepts its scheme", async () => {
    const core = new URL("../node_modules/@scanline/core/dist/index.js", import.meta.url);
    const provider = { category: "input-stream", entry: "./open.js", accepts: ["url:toy"] };
    const box = sandbox({
      ...projectWith("toy"),
      "a.png": png,
      "node_modules/toy/package.json": JSON.stringify({
        name: "toy",
        type: "module",
        scanline: { spi: 1, providers: [provider] },
      }),
      "node_modules/toy/open.js": `
        import { readFileSync } from "node:fs";
        import { ByteArrayImageInputStream } from ${JSON.stringify(core)};
        export default (url) => new ByteArrayImageInputStream(readFileSync(url.pathname.slice(1)));`,
    });
    expect(await box.run(["convert", "toy://host/a.png", "b.png"])).toMatchObject({ code: 0, stderr: "" });
    expect((await box.images("b.png")).map(pixelsOf)).toEqual([pixelsOf(image)]);
    expectFailure(await box.run(["info", "other://host/a.png"]), 1, /other/);
  });

  it("is not made of a file's name with a colon", async () => {
    expect((await sandbox({ "data:1,2.png": png }).run(["info", "data:1,2.png"])).code).toBe(0);
  });

  it("never shows its password or its query", async () => {
    const server = createServer(({ url }, response) => response.writeHead(url.startsWith("/a") ? 200 : 403).end(png));
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    const host = `127.0.0.1:${server.address().port}`;
    const urls = [`http://${host}/a?sig=SECRET`, `http://${host}/b?sig=SECRET`, `http://me:SECRET@${host}/b`];
    const { stdout, stderr } = await sandbox().run(["info", "--json", ...urls]);
    expect(JSON.parse(stdout)).toMatchObject([{ file: `http://${host}/a`, width: 64 }, { error: {} }, { error: {} }]);
    expect(stdout + stderr).not.toContain("SECRET");
  });
});

it("still exports a convert that ignores unknown options, and completes an image stream", async () => {
  const box = sandbox();
  const output = await io.createImageOutputStream(box.path("out"), { replace: true });
  expect(await convert(png, output, { format: "tif", subsample: 2, jobId: 7, region: null })).toBeUndefined();
  expect(await box.images("out")).toMatchObject([{ width: 32 }]);
});
