import { rmSync } from "node:fs";
import { type FileHandle, open, rename, unlink } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { codeOf, unlessMissing } from "./file-errors.js";
import { pathFrom } from "./file-target.js";

export const OWNER_ONLY = 0o600;

/** On Windows and its shares, a rename fails while a virus scanner or an indexer has either file open. */
const BUSY_CODES = new Set(["EPERM", "EBUSY", ...(process.platform === "win32" ? ["EACCES"] : [])]);
const RENAME_DELAYS_MS = [10, 20, 40, 80, 160, 320, 640];

async function renameWithRetries(from: string, to: string): Promise<void> {
  for (const delay of RENAME_DELAYS_MS) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!BUSY_CODES.has(codeOf(error) ?? "")) throw error;
      await sleep(delay);
    }
  }
  await rename(from, to);
}

const livePaths = new Set<string>();

function removeAllAtExit(): void {
  for (const path of livePaths) {
    try {
      rmSync(path);
    } catch {
      // It is gone already, or nothing can be done.
    }
  }
}

/** A file with a new name, which is removed when the process exits if it is still there. */
export class TemporaryFile {
  readonly path: string;

  constructor(folder: string) {
    // The name need not be secret, since `create` never opens what exists. node:crypto would slow a cold start.
    const name = `.scanline-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    this.path = pathFrom(folder, name);
  }

  async create(mode: number): Promise<FileHandle> {
    if (livePaths.size === 0) process.on("exit", removeAllAtExit);
    livePaths.add(this.path);
    try {
      return await open(this.path, "wx+", mode);
    } catch (error) {
      this.#forget();
      throw error;
    }
  }

  async moveTo(path: string): Promise<void> {
    await renameWithRetries(this.path, path);
    this.#forget();
  }

  /** Does nothing once the file has been moved or removed. */
  async remove(): Promise<void> {
    if (livePaths.has(this.path)) await unlink(this.path).catch(unlessMissing);
    this.#forget();
  }

  #forget(): void {
    livePaths.delete(this.path);
    if (livePaths.size === 0) process.off("exit", removeAllAtExit);
  }
}
