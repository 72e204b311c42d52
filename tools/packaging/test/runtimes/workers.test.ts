// Cloudflare Workers: wrangler's default build, run in workerd.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { describeShared, describeWhen, sharedPath } from "@scanline/testing";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { HOST } from "../support/shell.js";
import { exerciseSource, newApplication, REGISTER_ALL } from "./support/application.js";
import { listing } from "./support/listings.js";
import { describeFile, expectAllPictures, expectQuadrants, quadrants } from "./support/samples.js";

const MEMORY_LIMIT = 128 * 2 ** 20;
/** Enough to give the files the size of a photograph's. */
const GRAIN = 16;
const compatibilityDate = "2026-04-01";

/** Builds an application's worker.js, and gives a function that starts it for the current test. */
async function deploy(app, compatibilityFlags = []) {
  const settings = { compatibility_date: compatibilityDate, compatibility_flags: compatibilityFlags };
  app.write("wrangler.json", { name: "test", main: "worker.js", ...settings });
  await app.run("node", app.module("wrangler/bin/wrangler.js"), "deploy", "--dry-run", "--outdir=out");
  const wasmFiles = readdirSync(app.at("out")).filter((name) => name.endsWith(".wasm"));
  const modules = [
    { type: "ESModule", path: app.at("out/worker.js") },
    ...wasmFiles.map((name) => ({ type: "CompiledWasm", path: app.at("out", name) })),
  ];
  const { Miniflare } = createRequire(app.module("wrangler/package.json"))("miniflare");
  return async () => {
    const options = { modules, modulesRoot: app.at("out"), compatibilityDate, compatibilityFlags };
    const worker = new Miniflare({ ...options, host: HOST, cf: false });
    onTestFinished(() => worker.dispose());
    const url = await worker.ready;
    return (body) => fetch(url, { method: "POST", body });
  };
}

it.each([
  ["no settings", []],
  ["nodejs_compat", ["nodejs_compat"]],
])("every codec, colour and resize work with %s", async (_, flags) => {
  const app = await newApplication();
  const handler = "export default { fetch: async () => Response.json(await exercise(scanline, samples)) };";
  app.write("worker.js", `${REGISTER_ALL}\n${await exerciseSource()}\n${handler}`);
  const post = await (await deploy(app, flags))();
  expectAllPictures(await (await post()).json());
});

it("another author's WebAssembly loads as documented, there and on Node", async () => {
  const app = await newApplication();
  // (func (export "answer") (result i32) i32.const 42)
  const hex = "0061736d010000000105016000017f03020100070a0106616e7377657200000a06010400412a0b";
  const files = {
    "package.json": { name: "other", type: "module", main: "index.js", ...JSON.parse(listing("package.json")) },
    "index.js": `${listing("kernels.js")}\nexport const answer = () => instantiate().exports.answer();`,
    "wasm.js": `export default "${hex}";`,
    "wasm.workerd.js": listing("wasm.workerd.js"),
    "kernels.wasm": Buffer.from(hex, "hex"),
  };
  for (const [name, contents] of Object.entries(files)) app.write(`node_modules/other/${name}`, contents);
  app.write("worker.js", 'import { answer } from "other"; export default { fetch: () => Response.json(answer()) };');
  const post = await (await deploy(app))();
  expect(await (await post()).json()).toBe(42);
  expect(await app.run("node", app.write("main.mjs", 'import { answer } from "other"; console.log(answer());'))).toBe(
    "42",
  );
});

/** The memory of the workerd that this process started, in bytes: `VmRSS` is the current amount, and `VmHWM` the peak. */
function workerdMemory(field) {
  const children = readFileSync(`/proc/${process.pid}/task/${process.pid}/children`, "utf8").trim().split(" ");
  const statuses = children.map((pid) => readFileSync(`/proc/${pid}/status`, "utf8"));
  const [status, ...others] = statuses.filter((text) => /^Name:\s+workerd/.test(text));
  expect(others).toEqual([]);
  return 1024 * Number(new RegExp(`${field}:\\s+(\\d+)`).exec(status)[1]);
}

// workerd enforces no limit outside Cloudflare, so the growth of the whole process stands in for the isolate's memory.
describeWhen("Linux's /proc", existsSync("/proc/self/status"), "the documented worker", () => {
  let app;
  let start;
  let photo;
  beforeAll(async () => {
    app = await newApplication();
    app.write("worker.js", `${REGISTER_ALL}\n${listing("worker.js")}`);
    start = await deploy(app);
    const picture = quadrants(4000, 3000, GRAIN);
    photo = () => picture.clone();
  });

  async function thumbnailWithinLimit(name, file) {
    const post = await start();
    const before = workerdMemory("VmRSS");
    const thumbnail = await (await post(file)).arrayBuffer();
    const growth = workerdMemory("VmHWM") - before;
    console.log(`workerd grew by ${Math.round(growth / 2 ** 20)} MB for the ${name}`);
    expect(growth).toBeLessThan(MEMORY_LIMIT);
    return Buffer.from(thumbnail);
  }

  it.each([
    ["JPEG", () => photo().jpeg({ quality: 92 })],
    ["progressive JPEG", () => photo().jpeg({ quality: 92, progressive: true })],
    ["JPEG in Display P3", () => photo().withIccProfile("p3").jpeg({ quality: 92 })],
    ["PNG", () => photo().png({ compressionLevel: 1 })],
    ["WebP", () => photo().webp({ effort: 0 })],
  ])("makes the thumbnail of a 12-megapixel %s within 128 MB", async (name, encode) => {
    const thumbnail = await thumbnailWithinLimit(name, await encode().toBuffer());
    expectQuadrants(await describeFile(thumbnail), name, { width: 400, height: 300 });
  });

  describeShared("given an iPhone's 12-megapixel HEIC", () => {
    it("makes the same thumbnail as Node, within 128 MB", async () => {
      const file = readFileSync(sharedPath("formats/heic/arrow.heic"));
      const onNode = `import { readFileSync, writeFileSync } from "node:fs";
        import worker from "./worker.mjs";
        const response = await worker.fetch(new Response(readFileSync("in.heic")));
        writeFileSync("by-node.webp", Buffer.from(await response.arrayBuffer()));`;
      app.write("in.heic", file);
      app.write("worker.mjs", readFileSync(app.at("worker.js")));
      await app.run("node", app.write("main.mjs", onNode));
      const thumbnail = await thumbnailWithinLimit("HEIC", file);
      expect(await describeFile(thumbnail)).toMatchObject({ width: 400, height: 533 });
      expect(thumbnail.equals(readFileSync(app.at("by-node.webp")))).toBe(true);
    });
  });
});
