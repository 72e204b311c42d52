import { rmSync } from "node:fs";
import { type FileHandle, open, rename, unlink } from "node:fs/promises";
import { unlessMissing } from "./file-errors.js";
import { pathFrom } from "./file-target.js";

export const OWNER_ONLY = 0o600;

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
    await rename(this.path, path);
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
