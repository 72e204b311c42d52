import { createReadStream, existsSync, mkdirSync, readdirSync, readlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describeWhen, picture } from "@scanline/testing";
import { expect, it } from "vitest";
import plugins, { createImageIO, IIOError } from "../dist/index.js";
import { FORMATS, io, pixelsOf, temporaryFolder } from "./helpers.js";

const VARIANTS = [
  ...FORMATS.map((format) => [format, {}]),
  ["png", { progressive: true }],
  ["jpeg", { progressive: true }],
  ["tiff", { compressionType: "lzw" }],
  ["tiff", { compressionType: "jpeg", tiling: { tileWidth: 32, tileHeight: 32 } }],
];

/** A whole file of each variant, and one that is cut short. */
async function writeSamples(folder) {
  const paths = [];
  for (const [seed, [format, options]] of VARIANTS.entries()) {
    const bytes = await io.encode(picture(150 + seed, 90, undefined, seed), format, options);
    for (const length of [bytes.length, bytes.length >> 1]) {
      paths.push(join(folder, `${seed}-${length}.${format}`));
      writeFileSync(paths.at(-1), bytes.subarray(0, length));
    }
  }
  return paths;
}

const outcomeOf = (reading) =>
  reading.then(pixelsOf, (error) => (error instanceof IIOError ? error.message : Promise.reject(error)));

it("gives five hundred concurrent reads, failures among them, the results of sequential ones", async () => {
  const paths = await writeSamples(temporaryFolder());
  const read = (i) =>
    outcomeOf(io.read(paths[i % paths.length], { sourceRegion: { x: i % 7, y: i % 5, width: 999, height: 999 } }));
  const indices = Array.from({ length: 500 }, (_, i) => i);
  const concurrent = await Promise.all(indices.map(read));
  const sequential = [];
  for (const i of indices) sequential.push(await read(i));
  expect(concurrent).toEqual(sequential);
  expect(sequential.filter((outcome) => /^\d+x\d+ /.test(outcome))).toHaveLength(250);
});

it.each(["with space", "Größe é", "写真 صورة 🖼", "100% #1?&", "-dash", "quote'\"", "http:", "x".repeat(240)])(
  "writes and reads the path %s",
  async (name) => {
    const folder = join(temporaryFolder(), name);
    const path = join(folder, `${name}.png`);
    const image = picture(8, 8);
    mkdirSync(folder);
    for (const target of [path, pathToFileURL(path)]) {
      await io.write(image, "png", target);
      expect(pixelsOf(await io.read(target))).toBe(pixelsOf(image));
      expect(readdirSync(folder)).toEqual([`${name}.png`]);
    }
  },
);

const DESCRIPTORS = "/proc/self/fd";

describeWhen(DESCRIPTORS, existsSync(DESCRIPTORS), "descriptors", () => {
  const openIn = (folder) =>
    readdirSync(DESCRIPTORS)
      .map((fd) => join(DESCRIPTORS, fd))
      .flatMap((link) => (existsSync(link) ? readlinkSync(link) : []))
      .filter((path) => path.startsWith(folder));

  function cancelledMidway() {
    const controller = new AbortController();
    return { signal: controller.signal, onProgress: () => controller.abort() };
  }

  it("are all closed, and temporary files removed, after successes, failures and cancellations", async () => {
    const folder = temporaryFolder();
    const own = createImageIO({ plugins });
    own.setCacheDirectory(folder);
    const paths = await writeSamples(folder);
    const before = readdirSync(folder);
    const input = await own.createImageInputStream(paths[0]);
    expect(openIn(folder)).toEqual([paths[0]]);
    await input.close();

    for (const path of paths) {
      const stream = createReadStream(path);
      await Promise.allSettled([own.read(path), own.read(path, cancelledMidway()), own.read(stream)]);
      await new Promise((resolve) => stream.close(resolve));
    }
    const image = picture(150, 90);
    const unreadable = { ...image, getData: () => Promise.reject(new Error("gone")) };
    for (const format of FORMATS) {
      await expect(own.write(image, format, join(folder, "out"), cancelledMidway())).rejects.toThrow(/abort/);
      await expect(own.write(unreadable, format, join(folder, "out"))).rejects.toThrow(/gone/);
      await own.write(image, format, paths[0]);
    }
    await expect(own.read(folder)).rejects.toMatchObject({ code: "IO" });
    expect(openIn(folder)).toEqual([]);
    expect(readdirSync(folder)).toEqual(before);
  });
});
