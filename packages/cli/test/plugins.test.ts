import { mkdirSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { picture } from "@scanline/testing";
import { describe, expect, it } from "vitest";
import { BIN, expectFailure, io, pluginFiles, projectWith, sandbox } from "./helpers.js";

const bmp = await io.encode(picture(7, 5), "bmp");

it("lists the plug-ins that come with the command", async () => {
  const { code, stdout } = await sandbox().run(["plugins"]);
  for (const name of ["bmp", "gif", "jpeg", "png", "tiff", "wbmp", "webp"]) {
    expect(stdout).toMatch(new RegExp(`^@scanline/codec-${name} +\\d\\S+ +reader.*: ${name}`, "m"));
  }
  expect([code, stdout.includes("Problems")]).toEqual([0, false]);
});

it("reports each broken plug-in with its reason, and uses the rest", async () => {
  const box = sandbox({
    ...projectWith("good", "future", "throwing", "garbled"),
    ...pluginFiles("good"),
    ...pluginFiles("undeclared"),
    ...pluginFiles("future", { spi: 99 }),
    ...pluginFiles("throwing", { prelude: 'throw new Error("no\\x1b[0m licence");' }),
    "node_modules/garbled/package.json": JSON.stringify({ name: "garbled", scanline: { spi: 1, providers: 3 } }),
    "work/in.bmp": bmp,
  });
  const run = (...args) => box.run(args, { cwd: "work" });
  const { code, stdout } = await run("plugins");
  const [listed, problems] = stdout.split("Problems:");
  expect(code).toBe(0);
  expect(listed).toMatch(/^good +2\.3\.4 +writer: good$/m);
  expect(listed).not.toMatch(/undeclared|future|throwing|garbled/);
  for (const reason of [/future: .*SPI version 99/, /throwing: .*no\\u001b\[0m licence/, /garbled: .*providers/]) {
    expect(problems).toMatch(reason);
  }
  const json = JSON.parse((await run("plugins", "--json")).stdout);
  expect(json.plugins).toContainEqual({ name: "good", version: "2.3.4", provides: { writer: ["good"] } });
  expect(json.problems).toHaveLength(3);

  expect((await run("convert", "in.bmp", "-", "--format", "good")).stdout).toBe("7x5");
  expectFailure(await run("convert", "in.bmp", "out.throwing"), 1, /licence/);
});

describe("a plug-in that misbehaves without throwing", () => {
  const preludes = {
    rejecting: 'Promise.reject(new Error("init failed"));',
    late: 'setTimeout(() => { throw new Error("too late"); }, 20);',
    exiting: "process.exit(0);",
    stuck: "await new Promise(() => {});",
    ticking: 'setInterval(() => {}, 50); console.log("hello");',
  };
  const files = Object.entries(preludes).map(([name, prelude]) => pluginFiles(name, { prelude }));
  const project = () => sandbox(Object.assign({ "in.bmp": bmp }, projectWith(...Object.keys(preludes)), ...files));

  it("is named, and the rest are listed", async () => {
    const { code, stdout } = await project().run(["plugins", "--json"]);
    const { plugins, problems } = JSON.parse(stdout);
    expect(code).toBe(0);
    expect(plugins.map(({ name }) => name)).toEqual(expect.arrayContaining(["ticking", "@scanline/codec-png"]));
    expect(problems).toEqual([
      { name: "exiting", reason: expect.stringContaining("ends the process") },
      { name: "late", reason: expect.stringContaining("too late") },
      { name: "rejecting", reason: expect.stringContaining("init failed") },
      { name: "stuck", reason: expect.stringContaining("never finishes") },
    ]);
  });

  it.each(["exiting", "stuck"])("fails a conversion that it cuts short (%s)", async (format) => {
    expectFailure(await project().run(["convert", "in.bmp", `out.${format}`]), 1, /plug-in ended the process/);
  });

  it("does not keep a finished command alive", async () => {
    const box = project();
    expect((await box.run(["convert", "in.bmp", "out.ticking"])).code).toBe(0);
    expect(String(box.bytes("out.ticking"))).toBe("7x5");
  });
});

it("finds a plug-in that is installed beside the command, from any folder and in workers", async () => {
  const box = sandbox({
    "tools/package.json": projectWith("beside")["package.json"],
    ...pluginFiles("beside", { folder: "tools/node_modules/beside" }),
    "elsewhere/in.bmp": bmp,
  });
  mkdirSync(box.path("tools/node_modules/.bin"));
  symlinkSync(BIN, box.path("tools/node_modules/.bin/scanline"));
  const command = [process.execPath, box.path("tools/node_modules/.bin/scanline")];
  await box.run(["batch", "in.bmp", "--out-dir", ".", "--format", "beside"], { command, cwd: "elsewhere" });
  expect(String(box.bytes("elsewhere/in.beside"))).toBe("7x5");
});

it("prefers the project's version of a codec to its own", async () => {
  const packageName = "@scanline/codec-png";
  const files = pluginFiles("png", { folder: `node_modules/${packageName}`, packageName });
  const box = sandbox({ ...projectWith(packageName), ...files });
  expect((await box.run(["convert", "-", "-", "--format", "png"], { stdin: bmp })).stdout).toBe("7x5");
});

it("finds the plug-ins that are installed globally beside a global command", async () => {
  const box = sandbox({
    ...pluginFiles("plain", { folder: "prefix/lib/node_modules/plain" }),
    ...pluginFiles("scoped", { folder: "prefix/lib/node_modules/@some/scoped", packageName: "@some/scoped" }),
    ...pluginFiles("nested", { folder: "prefix/lib/node_modules/tool/node_modules/nested" }),
    "prefix/lib/node_modules/tool/package.json": JSON.stringify({ name: "tool", dependencies: { nested: "*" } }),
  });
  mkdirSync(box.path("prefix/bin"));
  symlinkSync(dirname(BIN), box.path("prefix/lib/node_modules/cli"));
  symlinkSync("../lib/node_modules/cli/bin.js", box.path("prefix/bin/scanline"));
  const { stdout } = await box.run(["plugins"], { command: [process.execPath, box.path("prefix/bin/scanline")] });
  expect(stdout.match(/writer: (plain|scoped|nested)/g)).toEqual(["writer: scoped", "writer: plain"]);
});
