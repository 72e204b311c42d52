import { execFile, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import {
  chmodSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { createImageIO } from "@scanline/core";
import { describeWhen, noise, sha256 } from "@scanline/testing";
import { Queue } from "bullmq";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { stagingFolderOf } from "../src/staging.js";

const io = createImageIO({ discovery: { root: import.meta.url } });
const script = (name) => fileURLToPath(new URL(`../dist/${name}.js`, import.meta.url));
const until = (check) => vi.waitUntil(check, { timeout: 60_000, interval: 5 });

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

describeWhen("redis-server on PATH", !spawnSync("redis-server", ["--version"]).error, "the queue", () => {
  const children = [];
  let folder;
  let env;
  let queue;

  function start(command, args, changes = {}) {
    const child = spawn(command, args, {
      cwd: folder,
      env: { ...env, ...changes },
      stdio: ["ignore", "pipe", "inherit"],
    });
    const started = { child, log: "", closed: once(child, "close") };
    child.stdout.on("data", (chunk) => {
      started.log += chunk;
    });
    children.push(started);
    return started;
  }

  async function startRedis() {
    const port = await freePort();
    const redis = start("redis-server", ["--bind", "127.0.0.1", "--port", String(port), "--save", ""]);
    await until(() => redis.log.includes("Ready to accept connections"));
    return { ...redis, url: `redis://127.0.0.1:${port}` };
  }

  const enqueue = (...files) =>
    promisify(execFile)(process.execPath, [script("enqueue"), "--out-dir", "out", "--format", "png", ...files], {
      cwd: folder,
      env,
    });

  beforeAll(async () => {
    folder = realpathSync(mkdtempSync(join(tmpdir(), "scanline-queue-")));
    env = { ...process.env, LOCK_MS: "2000" };
    env.REDIS_URL = (await startRedis()).url;
    queue = new Queue("scanline", { connection: { url: env.REDIS_URL } });
  });

  afterAll(async () => {
    await queue?.close();
    for (const { child, closed } of children.reverse()) {
      child.kill("SIGKILL");
      await closed;
    }
    rmSync(folder, { recursive: true });
  });

  it("refuses two files with one output", async () => {
    await expect(enqueue("a.bmp", "a.gif")).rejects.toMatchObject({
      code: 2,
      stderr: expect.stringContaining("a.png"),
    });
    expect(await queue.count()).toBe(0);
  });

  it("hangs neither a sender nor a worker that is told to end, when Redis is down", async () => {
    const { child, closed, url } = await startRedis();
    const worker = start(process.execPath, [script("worker")], { REDIS_URL: url });
    child.kill("SIGKILL");
    await closed;
    const sender = start(process.execPath, [script("enqueue"), "--out-dir", "out", "--format", "png", "a.bmp"], {
      REDIS_URL: url,
    });
    expect(await sender.closed).toEqual([1, null]);
    await until(() => worker.log.includes('"error"'));
    worker.child.kill("SIGTERM");
    expect(await worker.closed).toEqual([0, null]);
  });

  it("loses no file and leaves none behind when one of two workers is killed mid-job", async () => {
    const images = new Map([["large", noise(3000, 3000)]]);
    for (let i = 0; i < 6; i++) images.set(`small-${i}`, noise(64, 48, undefined, i));
    for (const [name, image] of images) await io.write(image, "bmp", join(folder, `${name}.bmp`));
    writeFileSync(join(folder, "bad.bmp"), "<html></html>");
    await enqueue(...[...images.keys()].map((name) => `${name}.bmp`), "bad.bmp");

    const out = join(folder, "out");
    const workers = [start(process.execPath, [script("worker")]), start(process.execPath, [script("worker")])];
    const victim = await until(() => workers.find(({ log }) => log.includes("large.bmp")));
    const staging = stagingFolderOf(join(out, "large.png"));
    await until(() => existsSync(staging) && readdirSync(staging).length > 0);
    victim.child.kill("SIGKILL");
    await victim.closed;
    expect(existsSync(join(out, "large.png"))).toBe(false);
    expect(readdirSync(staging)).toHaveLength(1);

    await until(async () => (await queue.getJobCountByTypes("completed", "failed")) === images.size + 1);
    expect(readdirSync(out).sort()).toEqual([...images.keys()].map((name) => `${name}.png`).sort());
    for (const [name, image] of images) {
      expect(sha256((await io.read(join(out, `${name}.png`))).raster.data), name).toBe(sha256(image.raster.data));
    }
    const failed = await queue.getFailed();
    expect(failed).toMatchObject([{ failedReason: expect.stringContaining("HTML"), attemptsMade: 1 }]);

    const survivor = workers.find((worker) => worker !== victim);
    expect(survivor.log).toMatch(/"converted".*large\.bmp/);
    survivor.child.kill("SIGTERM");
    expect(await survivor.closed).toEqual([0, null]);
  });

  it("keeps the lock through a long WebP encode, and the permissions of the file that it replaces", async () => {
    const [input, output] = [join(folder, "slow.bmp"), join(folder, "slow.webp")];
    await io.write(noise(3000, 3000), "bmp", input);
    writeFileSync(output, "old");
    chmodSync(output, 0o640);
    const job = await queue.add("convert", { input, output, options: { format: "webp" } });
    const worker = start(process.execPath, [script("worker")], { LOCK_MS: "1500" });
    await until(() => /"(converted|failed|error)"/.test(worker.log));
    expect(worker.log.match(/"event":"\w+"/g)).toEqual(['"event":"started"', '"event":"converted"']);
    expect(await job.getState()).toBe("completed");
    expect([statSync(output).mode & 0o777, (await io.read(output)).width]).toEqual([0o640, 3000]);
  });
});
