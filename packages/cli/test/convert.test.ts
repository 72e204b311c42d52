import { once } from "node:events";
import { createServer } from "node:http";
import { picture } from "@scanline/testing";
import sharp from "sharp";
import { describe, expect, it, onTestFinished } from "vitest";
import manifest from "../package.json";
import { BIN, expectFailure, io, pixelsOf, sandbox } from "./helpers.js";

const image = picture(64, 48);
const bmp = await io.encode(image, "bmp");

describe("convert", () => {
  it("tells the input by its content and the output by its suffix, silently", async () => {
    const box = sandbox({ "größe 写真.jpg": bmp });
    expect(await box.run(["convert", "größe 写真.jpg", "a b.PNG"])).toMatchObject({ code: 0, stdout: "", stderr: "" });
    expect(await sharp(box.bytes("a b.PNG")).raw().toBuffer()).toEqual(Buffer.from(image.raster.data));
    expect(box.list()).toEqual(["a b.PNG", "größe 写真.jpg"]);
  });

  it("applies a region, subsampling, tiles and compression", async () => {
    const box = sandbox({ "in.bmp": bmp });
    const flags = "--region 5,7,40,30 --subsample 2 --tile 16 --compression PackBits --format tif".split(" ");
    expect(await box.run(["convert", "in.bmp", "out.dat", ...flags])).toMatchObject({ code: 0, stderr: "" });
    const param = { sourceRegion: { x: 5, y: 7, width: 40, height: 30 }, sourceSubsampling: { x: 2, y: 2 } };
    const tiling = { tileWidth: 16, tileHeight: 16 };
    const expected = await io.encode(await io.read(bmp, param), "tiff", { tiling, compressionType: "packbits" });
    expect(box.bytes("out.dat")).toEqual(Buffer.from(expected));
  });

  it("takes the quality in percent", async () => {
    const box = sandbox({ "in.bmp": bmp });
    await box.run(["convert", "in.bmp", "out.jpg", "--quality", "30"]);
    const expected = await io.encode(await io.read(bmp), "jpeg", { compressionQuality: 0.3 });
    expect(box.bytes("out.jpg")).toEqual(Buffer.from(expected));
  });

  it("names the flag that a format has no use for", async () => {
    const { stderr } = await sandbox({ "in.bmp": bmp }).run(["convert", "in.bmp", "out.png", "--tile", "16"]);
    expect(stderr).toMatch(/warning: .* no --tile setting/);
  });

  it("replaces its own input", async () => {
    const box = sandbox({ "a.bmp": bmp });
    expect((await box.run(["convert", "a.bmp", "a.bmp", "--subsample", "2"])).code).toBe(0);
    expect(await box.images("a.bmp")).toMatchObject([{ width: 32, height: 24 }]);
    expect(box.list()).toEqual(["a.bmp"]);
  });

  it.each(["png", "tiff"])("pipes to %s and back", async (format) => {
    const box = sandbox();
    const there = await box.run(["convert", "-", "-", "--format", format], { stdin: bmp });
    const back = await box.run(["convert", "-", "-", "--format", "bmp"], { stdin: there.bytes });
    expect([there.code, back.code]).toEqual([0, 0]);
    expect(pixelsOf(await io.read(back.bytes))).toBe(pixelsOf(image));
    expect(box.list()).toEqual([]);
  });

  it("keeps metadata that follows the pixels, also for a region of a pipe", async () => {
    const metadata = { text: [{ keyword: "Comment", value: "late" }] };
    const png = Buffer.from(await io.encode(picture(400, 400), "png", { metadata }));
    const [start, end] = [png.indexOf("tEXt") - 4, png.indexOf("late") + 8];
    const stdin = Buffer.concat([
      png.subarray(0, start),
      png.subarray(end, -12),
      png.subarray(start, end),
      png.subarray(-12),
    ]);
    const { bytes, stderr } = await sandbox().run(["convert", "-", "-", "--format", "jpg", "--region", "0,0,9,9"], {
      stdin,
    });
    expect([stderr, (await io.read(bytes)).metadata.standard.text]).toEqual(["", metadata.text]);
  });

  it("ends although its input pipe stays open", async () => {
    const { child, result } = sandbox().start(["convert", "-", "out.png"]);
    child.stdin.write(bmp);
    expect(await result).toMatchObject({ code: 0, stderr: "" });
  });

  it("reads a URL, and names the status of one that fails", async () => {
    const server = createServer(({ url }, response) => response.writeHead(url === "/a.bmp" ? 200 : 404).end(bmp));
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => void server.close());
    const [box, base] = [sandbox(), `http://127.0.0.1:${server.address().port}`];
    expect((await box.run(["convert", `${base}/a.bmp`, "out.png"])).code).toBe(0);
    expect((await box.images("out.png")).map(pixelsOf)).toEqual([pixelsOf(image)]);
    expectFailure(await box.run(["convert", `${base}/b.bmp`, "out.png"]), 1, /404/);
  });
});

describe("usage", () => {
  it.each([
    ["convert in.bmp", /missing.*OUT/],
    ["convert in.bmp out.png --regoin 1", /unknown option.*--region/],
    ["convert in.bmp out.png --region 1,2,0,4", /--region/],
    ["convert in.bmp out.png --quality 101", /0 to 100/],
    ["convert in.bmp out.png --max-images many", /--max-images/],
    ["convert in.bmp out.tif --compression zip2", /--compression.*lzw/],
    ["convert in.bmp out.xyz", /"xyz".*png/],
    ["convert in.bmp -", /--format/],
    ["batch in.bmp --format png", /--out-dir/],
    ["covnert", /unknown command.*convert/],
  ])("refuses %s", async (line, cause) => {
    const box = sandbox({ "in.bmp": bmp });
    expectFailure(await box.run(line.split(" ")), 2, cause);
    expect(box.list()).toEqual(["in.bmp"]);
  });

  it("has help and a version, and shows the help when given nothing", async () => {
    const { run } = sandbox();
    expect(await run(["convert", "--help"])).toMatchObject({ code: 0, stdout: expect.stringContaining("--region") });
    expect(await run(["--version"])).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
    expect(await run([])).toMatchObject({ code: 2, stdout: "", stderr: expect.stringContaining("Usage:") });
  });
});

describe("under npm start", () => {
  it.each([
    ["our own script", "scanline", BIN, "typed/out.png"],
    ["another project's script", "app", BIN, "root/out.png"],
    ["a program that our script's environment reaches", "scanline", "server.js", "root/out.png"],
  ])("resolves paths for %s", async (_, name, script, written) => {
    const box = sandbox({ "root/in.bmp": bmp, "typed/in.bmp": bmp });
    const env = {
      INIT_CWD: box.path("typed"),
      npm_lifecycle_event: "start",
      npm_lifecycle_script: `node ${script}`,
      npm_package_name: name,
    };
    await box.run(["convert", "in.bmp", "out.png"], { cwd: "root", env });
    expect(box.list().filter((path) => path.endsWith(".png"))).toEqual([written]);
  });
});
