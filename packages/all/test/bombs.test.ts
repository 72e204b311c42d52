import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { constants, crc32, deflateRawSync } from "node:zlib";
import { describeWhen, noise } from "@scanline/testing";
import { expect, it } from "vitest";
import { io } from "./helpers.js";

const CAPS = "ulimit -d 400000 -t 10"; // KiB of writable memory, and seconds of CPU time
const SIDE = 60_000;
const PNG_HEADER_BYTES = 33;

const PROGRAM = `
  import plugins, { createImageIO } from "@scanline/all";
  import { readFileSync } from "node:fs";
  const io = createImageIO({ plugins });
  const file = readFileSync(0);
  const reader = await io.createImageReader(await io.createImageInputStream(file));
  const streamed = reader.readAsRenderedImage(0).then((image) => io.encode(image, "tiff"));
  const outcomes = await Promise.allSettled([streamed, io.read(file)]);
  console.log(JSON.stringify(outcomes.map(({ reason }) => reason?.code + ": " + reason?.message)));`;

async function patched(format, patch, param) {
  const file = Buffer.from(await io.encode(noise(16, 16), format, param));
  return patch(file) ?? file;
}

function chunk(type, ...parts) {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(type), ...parts, Buffer.alloc(4)]);
  bytes.writeUInt32BE(bytes.length - 12);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

function hugePng(file) {
  for (const at of [16, 20]) file.writeUInt32BE(SIDE, at);
  file.writeUInt32BE(crc32(file.subarray(12, 29)), 29);
}

/** A gibibyte of one letter. */
function textBomb(file) {
  const mebibyte = deflateRawSync(Buffer.alloc(1 << 20, "a"), { finishFlush: constants.Z_FULL_FLUSH });
  const text = chunk("zTXt", Buffer.from("Comment\0\0\x78\x9c", "latin1"), ...Array(1024).fill(mebibyte));
  return Buffer.concat([file.subarray(0, PNG_HEADER_BYTES), text, file.subarray(PNG_HEADER_BYTES)]);
}

const hugeJpeg = (marker) => (file) => {
  for (const at of [5, 7]) file.writeUInt16BE(SIDE, file.indexOf(Buffer.of(0xff, marker)) + at);
};

function hugeGif(file) {
  for (const at of [6, 8]) file.writeUInt16LE(SIDE, at);
}

function hugeBmp(file) {
  for (const at of [18, 22]) file.writeUInt32LE(SIDE, at);
}

/** One strip of gray, whose offsets claim to be `count`. */
function tiff(side, count) {
  const fields = [
    [256, 1, side],
    [257, 1, side],
    [258, 1, 8],
    [262, 1, 1],
    [273, count, 8],
    [278, 1, count > 1 ? 1 : side],
    [279, count, 16],
  ];
  const file = Buffer.alloc(14 + fields.length * 12);
  file.write("II*\0\x08\0\0\0\x07", "latin1");
  fields.forEach(([tag, length, value], i) => {
    [tag | (4 << 16), length, value].forEach((word, j) => void file.writeUInt32LE(word, 10 + i * 12 + j * 4));
  });
  return file;
}

describeWhen("Linux's resource limits", process.platform === "linux", "under a cap on memory and CPU time", () => {
  it.each([
    ["a huge PNG", () => patched("png", hugePng)],
    ["a huge interlaced PNG", () => patched("png", hugePng, { progressive: true })],
    ["a compressed-text bomb", () => patched("png", textBomb)],
    ["a huge JPEG", () => patched("jpeg", hugeJpeg(0xc0))],
    ["a huge progressive JPEG", () => patched("jpeg", hugeJpeg(0xc2), { progressive: true })],
    ["a huge GIF", () => patched("gif", hugeGif)],
    ["a huge BMP", () => patched("bmp", hugeBmp)],
    ["a huge TIFF", () => tiff(SIDE, 1)],
    ["a count larger than the file", () => tiff(SIDE, 2 ** 30)],
  ])("%s is refused, streamed and read whole", async (_, build) => {
    const args = ["-c", `${CAPS} && exec "$0" --input-type=module -e "$1"`, process.execPath, PROGRAM];
    const file = await build();
    const running = promisify(execFile)("bash", args, { cwd: fileURLToPath(new URL("..", import.meta.url)) });
    running.child.stdin.end(file);
    // An allocation that the cap stopped would be LIMIT_EXCEEDED too, but would name no limit.
    const refusal = expect.stringMatching(/^(EOF|CORRUPT|LIMIT_EXCEEDED.*raise limits\.)/);
    expect(JSON.parse((await running).stdout)).toEqual([refusal, refusal]);
  });
});
