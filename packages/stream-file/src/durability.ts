import { fdatasync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { promisify } from "node:util";
import { codeOf } from "./file-errors.js";

/** Some network and FUSE file systems cannot sync, and say so with these codes. */
const CANNOT_SYNC = new Set(["EINVAL", "ENOSYS", "ENOTSUP"]);

/** Waits until a file's contents are on the disk. */
export async function syncFile(handle: FileHandle): Promise<void> {
  try {
    await datasync(handle);
  } catch (error) {
    if (!CANNOT_SYNC.has(codeOf(error) ?? "")) throw error;
  }
}

async function datasync(handle: FileHandle): Promise<void> {
  try {
    await handle.datasync();
  } catch (error) {
    // Yarn PnP replaces FileHandle with a class that lacks this call. Its descriptor is a real one.
    if (!/not implemented/i.test(String(error))) throw error;
    await promisify(fdatasync)(handle.fd);
  }
}

/** Waits until a folder's new names are on the disk. Windows cannot do that, and a folder need not be readable. */
export async function syncFolder(path: string): Promise<void> {
  const handle = await open(path, "r").catch(() => undefined);
  if (!handle) return;
  try {
    await syncFile(handle);
  } catch (error) {
    if (codeOf(error) === "EIO") throw error;
  } finally {
    await handle.close();
  }
}
