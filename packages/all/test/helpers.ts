import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import * as testing from "@scanline/testing";
import { onTestFinished } from "vitest";
import plugins, { ByteArrayImageInputStream, createImageIO } from "../dist/index.js";

export const io = createImageIO({ plugins });
export const FORMATS = ["bmp", "gif", "jpeg", "png", "tiff", "wbmp", "webp"];

export { pixelsOf } from "@scanline/testing";

/** Each ordered pair of some formats. */
export const pairsOf = (formats) => formats.flatMap((from) => formats.map((to) => [from, to]));

export const openReader = async (source) => io.createImageReader(await io.createImageInputStream(source));

/** The bytes, and the codes of the warnings. */
export async function encodeNoting(image, format, options = {}) {
  const warnings = [];
  const bytes = await io.encode(image, format, { ...options, onWarning: ({ code }) => warnings.push(code) });
  return { bytes: Buffer.from(bytes), warnings };
}

export const encodeSequence = (images, format) => testing.encodeSequence(io, images, format);

/** A folder that lasts for the current test. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "scanline-all-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A file of known length that notes what is read of it. With `blockBytes` it comes a block at a time, as over HTTP. */
export class CountingStream extends ByteArrayImageInputStream {
  numBytesRead = 0;
  blocksRead = new Set();

  constructor(bytes, blockBytes = bytes.length) {
    super(bytes);
    this.bytes = bytes;
    this.blockBytes = blockBytes;
  }

  readBlock(position, length) {
    const part = super.readBlock(position, Math.min(length, this.blockBytes - (position % this.blockBytes)));
    this.numBytesRead += part.length;
    this.blocksRead.add(Math.floor(position / this.blockBytes));
    return part;
  }
}
