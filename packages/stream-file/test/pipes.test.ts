import { execFileSync } from "node:child_process";
import { closeSync, openSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { describeWhen } from "@scanline/testing";
import { expect, it } from "vitest";
import { bytesOf, failure, io, MIB, newPath, programOf } from "./helpers.js";

function newFifo() {
  const path = newPath();
  execFileSync("mkfifo", [path]);
  return path;
}

async function writeTo(path, bytes, options) {
  await using stream = await io.createImageOutputStream(path, { replace: true, oneShot: true, ...options });
  await stream.write(bytes);
  await stream.commit();
}

describeWhen("Linux", process.platform === "linux", "pipes and devices", () => {
  it.each(["reader", "writer"])("carry bytes through a FIFO that the %s opens first", async (first) => {
    const [path, bytes] = [newFifo(), bytesOf(MIB)];
    const delay = (side) => new Promise((resolve) => setTimeout(resolve, side === first ? 0 : 50));
    const writing = delay("writer").then(() => writeTo(path, bytes));
    await using input = await delay("reader").then(() => io.createImageInputStream(path));
    expect(Buffer.compare(await input.readBytes(2 * MIB), bytes)).toBe(0);
    await writing;
    expect(statSync(path).isFIFO()).toBe(true);
  });

  it("stop waiting for the other end on the signal", async () => {
    const timedOut = { name: "TimeoutError" };
    await expect(io.read(newFifo(), { signal: AbortSignal.timeout(100) })).rejects.toMatchObject(timedOut);
    await expect(writeTo(newFifo(), bytesOf(1), { signal: AbortSignal.timeout(50) })).rejects.toMatchObject(timedOut);
  });

  it("report a reader that has gone", async () => {
    const path = newFifo();
    const input = await io.createImageInputStream(path);
    const outcome = writeTo(path, bytesOf(4 * MIB)).catch((error) => error);
    await input.read();
    await input.close();
    expect(await outcome).toMatchObject(failure("IO", /EPIPE/));
  });

  it("are written to, never replaced", async () => {
    // Without `replace`, so that a fault here cannot cost the machine a device. The FIFO above shows the rest.
    await writeTo("/dev/null", bytesOf(9), { replace: false });
    await expect(writeTo("/dev/full", bytesOf(9), { replace: false })).rejects.toMatchObject(failure("IO", /no space/));
    await using zeros = await io.createImageInputStream("/dev/zero");
    expect(await zeros.readAt(100_000, 2)).toEqual(new Uint8Array(2));
  });

  it("include standard input and output, whatever they lead to", () => {
    const copy = programOf(`
      const input = await io.createImageInputStream("/dev/stdin");
      const output = await io.createImageOutputStream("/dev/fd/1", { replace: true });
      await output.write(await input.readBytes(99));
      await Promise.all([input.close(), output.commit()]);`);
    expect(String(execFileSync(process.execPath, copy, { input: "piped" }))).toBe("piped");

    const [from, to] = [newPath(), newPath()];
    writeFileSync(from, "appended");
    writeFileSync(to, "kept ");
    const stdio = [openSync(from, "r"), openSync(to, "a")];
    execFileSync(process.execPath, copy, { stdio: [...stdio, "pipe"] });
    for (const descriptor of stdio) closeSync(descriptor);
    expect(readFileSync(to, "latin1")).toBe("kept appended");
  });
});
