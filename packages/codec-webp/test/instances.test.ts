import { EmscriptenPool } from "@scanline/emscripten";
import { noise } from "@scanline/testing";
import { expect, it } from "vitest";
import { wasm } from "../src/generated/decoder.js";
import { NAMES } from "../src/generated/decoder-names.js";
import { allocate, bytesAt, run } from "../src/libwebp.js";
import { io, toSharp } from "./files.js";

const file = await toSharp(noise(300, 300)).webp().toBuffer();
const lend = (pool) => pool.use(async (instance) => instance);

it("reuses an instance with the memory and the stack of a new one", async () => {
  const pool = new EmscriptenPool(wasm, NAMES);
  const used = await pool.use(async (instance) => {
    const input = allocate(instance, file.length);
    bytesAt(instance, input).set(file);
    expect(run(instance, input).length).toBe(300 * 300 * 4);
    return instance;
  });
  const fresh = await lend(new EmscriptenPool(wasm, NAMES));
  expect(await lend(pool)).toBe(used);
  expect(Buffer.compare(used.bytes, fresh.bytes)).toBe(0);
  expect(used.exports.stackPointer.value).toBe(fresh.exports.stackPointer.value);
});

it("drops an instance that trapped or grew large", async () => {
  const pool = new EmscriptenPool(wasm, NAMES);
  const first = await lend(pool);
  const outside = { address: 2 ** 30, length: 100 };
  await expect(pool.use(async (instance) => run(instance, outside))).rejects.toThrow(WebAssembly.RuntimeError);
  const second = await lend(pool);
  await pool.use(async (instance) => allocate(instance, 100 << 20));
  expect(new Set([first, second, await lend(pool)]).size).toBe(3);
});

it("keeps a lazy image's pixels while other images are decoded", async () => {
  const image = noise(700, 700);
  const reader = await io.createImageReader(
    await io.createImageInputStream(await toSharp(image).webp({ lossless: true, effort: 0 }).toBuffer()),
  );
  const lazy = await reader.readAsRenderedImage(0);
  await lazy.getData({ x: 0, y: 0, width: 700, height: 1 });
  await io.read(file);
  const { data } = await lazy.getData({ x: 0, y: 699, width: 700, height: 1 });
  expect(data).toEqual(image.raster.data.slice(-2100));
});
