import { constants, type FileHandle, open } from "node:fs/promises";
import { dirname } from "node:path";
import { syncFolder } from "./durability.js";
import { checkRegular, codeOf } from "./file-errors.js";

/** Node accepts only lengths that fit in 31 bits. */
const MAX_TRANSFER = 2 ** 30;

/** A regular file that is open. */
export interface OpenFile {
  readonly handle: FileHandle;
  /** Its size when it was opened. */
  readonly size: number;
  /** Makes the file's name survive a power cut: at once, or for a replacement on `commit`. */
  syncName(): Promise<void>;
  /** Puts a replacement in the old file's place. */
  commit?(): Promise<void>;
  close(): Promise<void>;
}

async function openPath(path: string, flags: number): Promise<FileHandle> {
  try {
    // Without O_NONBLOCK, opening a FIFO would hang before it could be refused.
    return await open(path, flags | constants.O_NONBLOCK);
  } catch (error) {
    // Another process, such as Samba, has a lease on this regular file. A blocking open waits until it is given up.
    if (codeOf(error) !== "EAGAIN") throw error;
    return open(path, flags);
  }
}

export async function openFile(file: string | FileHandle, flags: number): Promise<OpenFile> {
  const handle = typeof file === "string" ? await openPath(file, flags) : file;
  const syncName = async () => (typeof file === "string" ? syncFolder(dirname(file)) : undefined);
  const close = async () => (handle === file ? undefined : handle.close());
  try {
    const stats = await handle.stat();
    checkRegular(stats);
    return { handle, size: stats.size, syncName, close };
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

/** Writes all the bytes, at `position` or else at the handle's own. A write to a nearly full disk may be short. */
export async function writeRange(handle: FileHandle, position: number | null, bytes: Uint8Array): Promise<void> {
  for (let done = 0; done < bytes.length; ) {
    const count = Math.min(bytes.length - done, MAX_TRANSFER);
    const { bytesWritten } = await handle.write(bytes, done, count, position === null ? null : position + done);
    if (bytesWritten === 0) throw new Error("it takes no more bytes");
    done += bytesWritten;
  }
}
