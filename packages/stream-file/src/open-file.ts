import { constants, type FileHandle, open } from "node:fs/promises";
import { checkRegular } from "./file-errors.js";

/** Node takes lengths of 31 bits. */
const MAX_TRANSFER = 2 ** 30;

/** A regular file that is open. */
export interface OpenFile {
  readonly handle: FileHandle;
  /** Its size when it was opened. */
  readonly size: number;
  /** Makes the writes final, where they are not already. */
  commit?(): Promise<void>;
  close(): Promise<void>;
}

export async function openFile(file: string | FileHandle, flags: number): Promise<OpenFile> {
  // Without O_NONBLOCK, opening a FIFO would hang before it could be refused.
  const handle = typeof file === "string" ? await open(file, flags | constants.O_NONBLOCK) : file;
  const close = async () => (handle === file ? undefined : handle.close());
  try {
    const stats = await handle.stat();
    checkRegular(stats);
    return { handle, size: stats.size, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Reads `length` bytes, or fewer at the end of the file. */
export async function readRange(handle: FileHandle, position: number, length: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(length);
  let done = 0;
  while (done < length) {
    const { bytesRead } = await handle.read(bytes, done, Math.min(length - done, MAX_TRANSFER), position + done);
    if (bytesRead === 0) break;
    done += bytesRead;
  }
  return bytes.subarray(0, done);
}

/** Writes all the bytes, at `position` or else at the handle's own. A nearly full disk takes only a part at first. */
export async function writeRange(handle: FileHandle, position: number | null, bytes: Uint8Array): Promise<void> {
  for (let done = 0; done < bytes.length; ) {
    const count = Math.min(bytes.length - done, MAX_TRANSFER);
    const { bytesWritten } = await handle.write(bytes, done, count, position === null ? null : position + done);
    if (bytesWritten === 0) throw new Error("it takes no more bytes");
    done += bytesWritten;
  }
}
