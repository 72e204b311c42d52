import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { IIOError, ImageIO } from "@scanline/core";
import { createPool, QueueFullError } from "@scanline/pool";
import { picture } from "@scanline/testing";
import { expect, it, onTestFinished } from "vitest";
import { folderWith } from "./helpers.js";

// The widths that faulty-worker.js knows.
const [SOUND, EXITS, THROWS, BLOCKS, YIELDS] = await Promise.all(
  [1, 2, 3, 4, 5].map((width) => ImageIO.encode(picture(width, 1), "png")),
);
const format = "faulty";

function faultyPool(options) {
  const pool = createPool({ threads: 1, worker: new URL("faulty-worker.js", import.meta.url), ...options });
  onTestFinished(() => pool.close());
  return pool;
}

const threadOf = async (pool) => Number(String(Buffer.from((await pool.convert(SOUND, null, { format })).bytes)));

it("replaces a worker that does not stop, and leaves the old file whole and no other", async () => {
  const [pool, folder, controller] = [faultyPool(), folderWith({ out: "old" }), new AbortController()];
  const first = await threadOf(pool);
  let during = [];
  const onWarning = () => {
    during = readdirSync(folder);
    controller.abort("enough");
  };
  const converting = pool.convert(BLOCKS, join(folder, "out"), { format, signal: controller.signal, onWarning });
  await expect(converting).rejects.toBe("enough");
  expect([during.length, readdirSync(folder), readFileSync(join(folder, "out"), "utf8")]).toEqual([2, ["out"], "old"]);
  expect(await threadOf(pool)).toBeGreaterThan(first);
});

it("cancels a job that runs, one that waits and one whose source has stalled", async () => {
  const [pool, controller] = [faultyPool({ threads: 2 }), new AbortController()];
  const options = { format, signal: controller.signal, onWarning: () => controller.abort("enough") };
  const outcomes = await Promise.allSettled([
    pool.convert(new PassThrough(), null, options),
    ...Array.from({ length: 12 }, () => pool.convert(YIELDS, null, options)),
  ]);
  expect(new Set(outcomes.map(({ reason }) => reason))).toEqual(new Set(["enough"]));
  await expect(pool.convert(SOUND, null, options)).rejects.toBe("enough");
  expect(await threadOf(pool)).toBeGreaterThan(0);
});

it("fails only the job of a worker that dies", async () => {
  const [pool, folder] = [faultyPool(), folderWith()];
  const outcomes = await Promise.allSettled(
    [EXITS, THROWS, SOUND].map((source, index) => pool.convert(source, join(folder, `${index}`), { format })),
  );
  expect(outcomes).toMatchObject([
    { reason: { code: "PLUGIN", message: expect.stringContaining("code 3") } },
    { reason: { code: "PLUGIN", message: expect.stringContaining("stray") } },
    { status: "fulfilled" },
  ]);
  expect(readdirSync(folder)).toEqual(["2"]);
});

it("fails each job when no worker can start", async () => {
  const pool = faultyPool({ worker: join(folderWith(), "missing.js") });
  const failure = { reason: { code: "PLUGIN", message: expect.stringContaining("failed to start") } };
  expect(await Promise.allSettled([pool.info(SOUND), pool.info(SOUND)])).toMatchObject([failure, failure]);
});

it("bounds its queue, and finishes its jobs before it closes", async () => {
  const pool = faultyPool({ maxQueue: 2 });
  const settling = Promise.allSettled(Array.from({ length: 4 }, () => pool.info(SOUND)));
  await pool.close();
  const outcomes = await settling;
  expect(outcomes.map(({ value }) => value?.format)).toEqual(["png", "png", "png", undefined]);
  expect(outcomes[3].reason).toSatisfy((error) => error instanceof QueueFullError && error instanceof IIOError);
  expect(outcomes[3].reason.code).toBe("LIMIT_EXCEEDED");
  await expect(pool.info(SOUND)).rejects.toMatchObject({ code: "ILLEGAL_STATE" });
});
