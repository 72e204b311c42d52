import type { Stats } from "node:fs";
import { access, constants, type FileHandle, lstat, readlink } from "node:fs/promises";
import { dirname } from "node:path";
import { checkRegular, unlessMissing } from "./file-errors.js";
import { pathFrom } from "./file-target.js";
import type { OpenFile } from "./open-file.js";
import { OWNER_ONLY, TemporaryFile } from "./temporary-file.js";

/** Linux's own bound. */
const MAX_LINKS = 40;
const NEW_FILE_MODE = 0o666;
const PERMISSION_BITS = 0o7777;
const SAME_OWNER = -1;

/** Opens an empty file beside the one at `path`, whose place it takes on `commit`. */
export async function openReplacement(path: string): Promise<OpenFile> {
  const { target, old } = await followLinks(path);
  if (old) {
    checkRegular(old);
    // Renaming asks only the folder for leave, and would get past a file that is protected.
    await access(target, constants.W_OK);
  }
  const temporary = new TemporaryFile(dirname(target));
  const handle = await temporary.create(old ? OWNER_ONLY : NEW_FILE_MODE);
  return {
    handle,
    size: 0,
    async commit() {
      if (old) {
        await copyPermissions(old, handle);
        // A power cut must not leave an empty file where a whole one was.
        await handle.datasync();
      }
      await handle.close();
      await temporary.moveTo(target);
    },
    close: () => handle.close().finally(() => temporary.remove()),
  };
}

/** Unlike `realpath`, this follows a link whose target does not exist yet. */
async function followLinks(path: string): Promise<{ target: string; old: Stats | undefined }> {
  let target = path;
  for (let links = 0; links <= MAX_LINKS; links++) {
    const old = await lstat(target).catch(unlessMissing);
    if (!old?.isSymbolicLink()) return { target, old };
    target = pathFrom(dirname(target), await readlink(target));
  }
  throw new Error("too many symbolic links");
}

/** Only root can give a file away, and some file systems have neither owners nor modes. */
async function copyPermissions({ uid, gid, mode }: Stats, handle: FileHandle): Promise<void> {
  await handle
    .chown(uid, gid)
    .catch(() => handle.chown(SAME_OWNER, gid))
    .catch(() => {});
  await handle.chmod(mode & PERMISSION_BITS).catch(() => {});
}
