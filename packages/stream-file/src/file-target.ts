import { statSync } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { tmpdir } from "node:os";
import { isAbsolute, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { IIOError } from "@scanline/core";
import { checkArgument, hasMethod } from "@scanline/stream-cache";

/** A path, a `file:` URL, or an open `FileHandle`, which stays the caller's to close. */
export type FileTarget = string | URL | { readonly fd: number; stat(): Promise<unknown> };

export interface NamedFile {
  /** An absolute path, or the caller's handle. */
  readonly file: string | FileHandle;
  /** What messages call it. */
  readonly name: string;
}

/** Like `path.resolve`, but leaves `..` to the system: after a symbolic link, `..` is the parent of the link's target. */
export function pathFrom(folder: string, path: string): string {
  if (process.platform === "win32") return resolve(folder, path);
  return isAbsolute(path) ? path : `${folder}${sep}${path}`;
}

export function pathOf(location: unknown, what: string): string {
  if (typeof location === "string") {
    checkArgument(location !== "" && !location.includes("\0"), `${JSON.stringify(location)} is not a path`);
    return location;
  }
  try {
    return fileURLToPath(location as URL);
  } catch (cause) {
    throw new IIOError("ILLEGAL_ARGUMENT", `${what} must be a path or a local file: URL`, { cause });
  }
}

/** The absolute path of the folder for temporary files. */
export function cacheFolderOf(cacheDir: unknown): string {
  if (cacheDir == null) return systemTemporaryFolder();
  const path = pathOf(cacheDir, "cacheDir");
  checkArgument(isDirectory(path), `cacheDir ${JSON.stringify(path)} is not a directory`);
  return pathFrom(process.cwd(), path);
}

function systemTemporaryFolder(): string {
  try {
    return tmpdir();
  } catch (error) {
    // Deno refuses to read TMPDIR without --allow-env.
    if (process.platform === "win32") throw error;
    return "/tmp";
  }
}

function isDirectory(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

export function nameFile(target: unknown): NamedFile {
  if (hasMethod<FileHandle>(target, "stat")) return { file: target, name: "the open file" };
  const path = pathOf(target, "a file that is not a FileHandle");
  return { file: isAbsolute(path) ? path : pathFrom(process.cwd(), path), name: JSON.stringify(path) };
}
