import { ByteArrayImageInputStream, ByteArrayImageOutputStream } from "@scanline/core";
import { expect, it } from "vitest";
import { inputStreamContract, outputStreamContract } from "../src/index.js";
import { failuresOf } from "./failures.js";

class ReusesItsBuffer extends ByteArrayImageInputStream {
  buffer = new Uint8Array(16_384);
  readBlock(position, length) {
    const block = super.readBlock(position, Math.min(length, this.buffer.length));
    this.buffer.set(block);
    return this.buffer.subarray(0, block.length);
  }
}

class AllocatesWhatIsAsked extends ByteArrayImageInputStream {
  readBlock(position, length) {
    const block = super.readBlock(position, length);
    const copy = new Uint8Array(length);
    copy.set(block);
    return copy.subarray(0, block.length);
  }
}

class FreesTooMuch extends ByteArrayImageInputStream {
  async discardBefore(position) {
    this.readBlock(0, position + 1).fill(0);
  }
}

const untilEmpty = (chunks) => chunks.slice(0, chunks.findIndex((chunk) => chunk.length === 0) >>> 0);

it.each([
  ["reuses its buffer", /overlapping/, /readAt.*byte \d+ is/, (bytes) => new ReusesItsBuffer(bytes)],
  ["allocates what is asked for", /all the bytes/, /0 bytes: .*length/i, (bytes) => new AllocatesWhatIsAsked(bytes)],
  ["frees a byte too many", /flushed/, /after the flush: byte 0 is 0/, (bytes) => new FreesTooMuch(bytes)],
  [
    "takes an empty chunk for the end",
    /random calls/,
    /call \d+/,
    (_, chunks) => new ByteArrayImageInputStream(Buffer.concat(untilEmpty(chunks))),
  ],
])("fails an input stream that %s", async (name, check, says, open) => {
  expect(await failuresOf(inputStreamContract({ name: "input", open }), check), name).toMatch(says);
});

class KeepsTheCallersBuffer extends ByteArrayImageOutputStream {
  pending = [];
  writeBlock(position, bytes) {
    this.pending.push([position, bytes]);
  }
  async release() {
    for (const [position, bytes] of this.pending) super.writeBlock(position, bytes);
  }
}

class LosesWhatIsNotFlushed extends ByteArrayImageOutputStream {
  toBytes() {
    return super.toBytes().subarray(0, this.getFlushedPosition());
  }
}

class OnlyAppends extends ByteArrayImageOutputStream {
  async writeBlock(_position, bytes) {
    super.writeBlock(await this.length(), bytes);
  }
}

it.each([
  ["keeps the caller's buffer", /reused/, /received: byte \d+ is 0/, KeepsTheCallersBuffer],
  ["loses what is not flushed", /flushed or not/, /received: \d+ bytes, not/, LosesWhatIsNotFlushed],
  ["only appends", /gap/, /the gap/, OnlyAppends],
  ["does not match a byte array", /random calls/, /call \d+/, OnlyAppends],
])("fails an output stream that %s", async (name, check, says, Stream) => {
  function open() {
    const stream = new Stream();
    return { stream, written: () => stream.toBytes() };
  }
  expect(await failuresOf(outputStreamContract({ name: "output", open }), check), name).toMatch(says);
});
