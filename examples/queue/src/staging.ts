import { createHash } from "node:crypto";
import { access, constants, mkdir, open, realpath, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";

const OWNER_ONLY = 0o700;
const PERMISSION_BITS = 0o7777;
const SAME_OWNER = -1;

/**
 * A killed worker cannot remove its temporary file. So every attempt at an output works in the same folder beside it,
 * and whichever attempt ends removes the folder, with all that earlier ones left.
 */
export function stagingFolderOf(output: string): string {
  return join(dirname(output), `.staging-${createHash("sha1").update(basename(output)).digest("hex")}`);
}

/** Lets `write` make a file in the staging folder, and then moves that file over `path`, or over its link's target. */
export async function withStagedFile<T>(path: string, write: (staged: string) => Promise<T>): Promise<T> {
  const output = await realpath(path).catch(() => path);
  const folder = stagingFolderOf(output);
  const staged = join(folder, basename(path));
  await mkdir(dirname(output), { recursive: true });
  // The old output may be private, and the staged file gets its permissions only at the end.
  await mkdir(folder, { recursive: true, mode: OWNER_ONLY });
  try {
    const result = await write(staged);
    await prepareToReplace(staged, output);
    await rename(staged, output);
    return result;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}

/** Gives the staged file the old output's owner and mode, and syncs it, since the queue will record the job as done. */
async function prepareToReplace(staged: string, output: string): Promise<void> {
  const old = await stat(output).catch(() => undefined);
  // A rename would overwrite a read-only file.
  if (old) await access(output, constants.W_OK);
  const handle = await open(staged, "r+");
  try {
    if (old) {
      // Only root can change the owner, but a member of the old group can keep that.
      await handle
        .chown(old.uid, old.gid)
        .catch(() => handle.chown(SAME_OWNER, old.gid))
        .catch(() => {});
      await handle.chmod(old.mode & PERMISSION_BITS);
    }
    await handle.sync();
  } finally {
    await handle.close();
  }
}
