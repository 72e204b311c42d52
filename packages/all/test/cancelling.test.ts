import { createReadStream, existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Writable } from "node:stream";
import { setTimeout } from "node:timers/promises";
import { noise } from "@scanline/testing";
import { describe, expect, it, vi } from "vitest";
import { io, temporaryFolder } from "./helpers.js";

const image = noise(600, 500);
const reason = new Error("enough");

describe("a signal that is aborted already", () => {
  const signal = AbortSignal.abort(reason);

  it("frees a source, as a later abort does", async () => {
    const path = join(temporaryFolder(), "in.png");
    writeFileSync(path, await io.encode(image, "png"));
    const [file, cancel] = [createReadStream(path), vi.fn()];
    await expect(io.read(file, { signal })).rejects.toBe(reason);
    await expect(io.read(new Response(new ReadableStream({ cancel })), { signal })).rejects.toBe(reason);
    expect([file.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
  });

  it("frees a destination, and touches no path", async () => {
    const [destination, path] = [new Writable({ write() {} }), join(temporaryFolder(), "out.png")];
    await expect(io.write(image, "png", destination, { signal })).rejects.toBe(reason);
    await expect(io.createImageOutputStream(path, { signal })).rejects.toBe(reason);
    expect([destination.destroyed, existsSync(path)]).toEqual([true, false]);
  });
});

describe.each(["png", "tiff"])("closing after a cancelled write of %s", (format) => {
  async function opened(write) {
    const destination = new Writable({ write });
    const [output, writer] = [await io.createImageOutputStream(destination), await io.createImageWriter(format)];
    writer.setOutput(output);
    return { destination, output, writer };
  }

  /** Halfway, or when a stall keeps the write from getting there. */
  async function cancelWrite(writer) {
    const controller = new AbortController();
    setTimeout(200).then(() => controller.abort(reason));
    const onProgress = ({ percentageDone }) => percentageDone > 50 && controller.abort(reason);
    await expect(writer.write(image, { signal: controller.signal, onProgress })).rejects.toBe(reason);
  }

  it("gives up on a destination that has stalled", async () => {
    const { destination, output, writer } = await opened(() => {});
    await cancelWrite(writer);
    await output.close();
    expect(destination.destroyed).toBe(true);
  });

  it("waits for a slow one to take a file that was finished afterwards", async () => {
    const chunks = [];
    let delay = 0;
    const { destination, output, writer } = await opened((chunk, _, done) => {
      chunks.push(chunk);
      setTimeout(delay).then(() => done());
      delay = 0;
    });
    await cancelWrite(writer);
    const start = await output.length();
    await output.seek(start);
    await writer.write(image);
    await output.writeBytes("end");
    delay = 800;
    await output.close();
    const bytes = Buffer.concat(chunks);
    expect([destination.destroyed, String(bytes.subarray(-3))]).toEqual([false, "end"]);
    expect(Buffer.compare((await io.read(bytes.subarray(start))).raster.data, image.raster.data)).toBe(0);
  });
});
