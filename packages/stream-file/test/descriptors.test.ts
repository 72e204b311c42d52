import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { dirname, join } from "node:path";
import { inspect } from "node:util";
import { describeWhen } from "@scanline/testing";
import { expect, it, onTestFinished } from "vitest";
import { io, newFolder, newPath, programOf } from "./helpers.js";

const isLinux = process.platform === "linux";

describeWhen("Linux", isLinux, "a descriptor's path", () => {
  it.each(["unlinked", "linked", "behind a link"])("gets the output on commit when its file is %s", async (how) => {
    const path = newPath();
    fs.writeFileSync(path, "old and long");
    const fd = fs.openSync(path, "r+");
    try {
      if (how !== "linked") fs.rmSync(path);
      const name = how === "behind a link" ? newPath() : `/dev/fd/${fd}`;
      if (how === "behind a link") fs.symlinkSync(`/proc/self/fd/${fd}`, name);
      for (const [end, expected] of Object.entries({ close: "old and long", commit: "new" })) {
        const stream = await io.createImageOutputStream(name, { replace: true, cacheDir: newFolder() });
        await stream.writeBytes("new");
        await stream.flush();
        await stream[end]();
        expect(fs.readFileSync(`/dev/fd/${fd}`, "latin1")).toBe(expected);
      }
      expect(fs.readdirSync(dirname(path))).toEqual(how === "linked" ? ["file"] : []);
      if (how === "behind a link") fs.rmSync(name);
    } finally {
      fs.closeSync(fd);
    }
  });
});

describeWhen("Linux and python3", isLinux && !spawnSync("python3", ["-V"]).error, "a leased file", () => {
  const HOLDER = `
import fcntl, os, signal, sys
signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGIO])
fcntl.fcntl(os.open(sys.argv[1], os.O_RDWR), fcntl.F_SETLEASE, fcntl.F_WRLCK)
print(flush=True)
signal.sigwait([signal.SIGIO])`;

  it.each(["createImageInputStream", "createImageOutputStream"])("opens by %s once it is given up", async (method) => {
    const path = newPath();
    fs.writeFileSync(path, "A");
    const holder = spawn("python3", ["-c", HOLDER, path], { stdio: ["ignore", "pipe", "inherit"] });
    onTestFinished(() => holder.kill());
    await once(holder.stdout, "data");
    await using stream = await io[method](path);
    expect(await stream.read()).toBe(0x41);
  });
});

it("closes the files of streams that are dropped, before Node collects their handles", () => {
  const folder = newFolder();
  fs.writeFileSync(join(folder, "input"), "A");
  const program = programOf(`
    import fs from "node:fs";
    import { Readable, Writable } from "node:stream";
    import { setTimeout as sleep } from "node:timers/promises";
    const folder = process.argv[1];
    async function useAndDrop() {
      const input = await io.createImageInputStream(folder + "/input");
      await input.read();
      await (await io.createImageOutputStream(folder + "/edited")).writeBytes("pending");
      await (await io.createImageOutputStream(folder + "/uncommitted", { replace: true })).writeBytes("lost");
      await (await io.createImageInputStream(Readable.from([Buffer.from("A")]), { cacheDir: folder })).read();
      await (await io.createImageOutputStream(new Writable(), { cacheDir: folder })).write(1);
    }
    const countOpen = () => fs.readdirSync("/dev/fd").length;
    await io.createImageInputStream(folder + "/input").then((stream) => stream.close());
    process.stdout;
    const before = countOpen();
    await useAndDrop();
    for (let i = 0; i < 500 && (countOpen() > before || fs.readdirSync(folder).length > 2); i++) {
      gc();
      await sleep(10);
    }
    console.log(countOpen() - before, fs.readdirSync(folder).sort().join());`);
  const { stdout, stderr } = spawnSync(process.execPath, ["--expose-gc", ...program, folder], { encoding: "utf8" });
  expect([stdout, stderr]).toEqual(["0 edited,input\n", ""]);
  expect(fs.readFileSync(join(folder, "edited"), "latin1")).toBe("pending");
});

it("does not stay alive for a standard input that never ends", async () => {
  const program = programOf("await io.read(process.stdin).catch(({ code }) => console.log(code));");
  const child = spawn(process.execPath, program);
  onTestFinished(() => child.kill());
  child.stdin.on("error", () => {}).write(new Uint8Array(2 ** 20));
  expect(await Promise.all([child.stdout.toArray().then(String), once(child, "exit")])).toEqual([
    "UNKNOWN_FORMAT\n",
    [0, null],
  ]);
});

it("quotes little of an overlong path", async () => {
  const error = await io.read("A".repeat(2 ** 20)).catch((reason) => reason);
  expect(error.message).toMatch(/^cannot read "A+\.\.\.A+": name too long/);
  expect(inspect(error).length).toBeLessThan(3000);
});
