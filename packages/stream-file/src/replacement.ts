import type { Stats } from "node:fs";
import { access, constants, type FileHandle, lstat, readlink, realpath } from "node:fs/promises";
import { dirname } from "node:path";
import { syncFile, syncFolder } from "./durability.js";
import { checkRegular, unlessMissing } from "./file-errors.js";
import { cacheFolderOf, pathFrom } from "./file-target.js";
import { type OpenFile, openFile, readRange, writeRange } from "./open-file.js";
import { OWNER_ONLY, TemporaryFile } from "./temporary-file.js";

/** The same bound as Linux has. */
const MAX_LINKS = 40;
const NEW_FILE_MODE = 0o666;
const PERMISSION_BITS = 0o7777;
const SAME_OWNER = -1;
const COPY_SIZE = 2 ** 20;
/** Where `/dev/fd` leads on Linux, and `/dev/fd` itself on macOS. */
const DESCRIPTOR_FOLDER = /^\/(dev|proc\/\d+(\/task\/\d+)?)\/fd$/;

/** Opens an empty temporary file, which takes the place of the file at `path` on `commit`. */
export async function openReplacement(path: string, cacheDir: unknown): Promise<OpenFile> {
  const { target, old, isDescriptor } = await followLinks(path);
  if (isDescriptor) return openCopied(target, cacheFolderOf(cacheDir));
  if (old) {
    checkRegular(old);
    // A rename needs only the folder to be writable, so it would overwrite a read-only file.
    await checkWritable(target);
  }
  const temporary = new TemporaryFile(dirname(target));
  const handle = await temporary.create(old ? OWNER_ONLY : NEW_FILE_MODE);
  let isDurable = false;
  return {
    handle,
    size: 0,
    async syncName() {
      isDurable = true;
    },
    async commit() {
      if (old) await copyPermissions(old, handle);
      // A power cut must not leave an empty file where a complete one was.
      if (old || isDurable) await syncFile(handle);
      await handle.close();
      await temporary.moveTo(target);
      if (isDurable) await syncFolder(dirname(target));
    },
    close: () => handle.close().finally(() => temporary.remove()),
  };
}

async function checkWritable(path: string): Promise<void> {
  // Deno's `access` ends the process without --allow-sys. Elsewhere it is better, since watchers see an open as a write.
  if ("Deno" in globalThis) await (await openFile(path, constants.O_WRONLY)).close();
  else await access(path, constants.W_OK);
}

/**
 * `/dev/fd/N` names an open file, which may have no other name. Whoever holds the descriptor would not see a renamed
 * file, so the finished output is copied into it.
 */
async function openCopied(path: string, folder: string): Promise<OpenFile> {
  const destination = await openFile(path, constants.O_WRONLY);
  const temporary = new TemporaryFile(folder);
  const handle = await temporary.create(OWNER_ONLY).catch(async (error) => {
    await destination.close();
    throw error;
  });
  let isDurable = false;
  return {
    handle,
    size: 0,
    async syncName() {
      isDurable = true;
    },
    async commit() {
      const { size } = await handle.stat();
      for (let at = 0; at < size; at += COPY_SIZE) {
        await writeRange(destination.handle, at, await readRange(handle, at, COPY_SIZE));
      }
      await destination.handle.truncate(size);
      if (isDurable) await syncFile(destination.handle);
    },
    async close() {
      await Promise.all([destination.close(), handle.close().finally(() => temporary.remove())]);
    },
  };
}

/** Unlike `realpath`, this follows a link whose target does not exist yet, and stops at a file descriptor. */
async function followLinks(path: string): Promise<{ target: string; old?: Stats | undefined; isDescriptor?: boolean }> {
  let target = path;
  for (let links = 0; links <= MAX_LINKS; links++) {
    if (await namesDescriptor(target)) return { target, isDescriptor: true };
    const old = await lstat(target).catch(unlessMissing);
    if (!old?.isSymbolicLink()) return { target, old };
    target = pathFrom(dirname(target), await readlink(target));
  }
  throw new Error("too many symbolic links");
}

async function namesDescriptor(path: string): Promise<boolean> {
  return /\/\d+$/.test(path) && DESCRIPTOR_FOLDER.test(await realpath(dirname(path)).catch(() => ""));
}

/** Failures are ignored: only root can change a file's owner, and some file systems have neither owners nor modes. */
async function copyPermissions({ uid, gid, mode }: Stats, handle: FileHandle): Promise<void> {
  const own = await handle.stat();
  if (own.uid !== uid || own.gid !== gid) {
    await handle
      .chown(uid, gid)
      .catch(() => handle.chown(SAME_OWNER, gid))
      .catch(() => {});
  }
  await handle.chmod(mode & PERMISSION_BITS).catch(() => {});
}
