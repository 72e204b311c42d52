import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Version 1.0.0 of every package. */
export const RELEASED_COMMIT = "171fd6f";
export const CODECS = ["bmp", "gif", "jpeg", "png", "tiff", "wbmp", "webp"].map((format) => `codec-${format}`);

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
/** The released tree lies inside this package, so that it finds today's core and the build tools by looking upwards. */
export const RELEASE = join(ROOT, "tools/compat/dist", RELEASED_COMMIT);

/** False in a shallow clone, or outside git. */
export const hasReleasedCommit = () =>
  spawnSync("git", ["cat-file", "-e", `${RELEASED_COMMIT}^{commit}`], { cwd: ROOT }).status === 0;
