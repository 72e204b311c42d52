// The build copies internal/ and deflate's kernels into the packages that use them. Changesets does not know that, and
// would release none of them after a fix.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** @type {(folder: string) => string[]} */
const namesIn = (folder) => (existsSync(folder) ? readdirSync(folder) : []);

/** The text of all files with a suffix under a folder. @type {(folder: string, suffix: string) => string} */
function textUnder(folder, suffix) {
  const names = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  const files = names.filter((name) => name.endsWith(suffix) && !name.startsWith("generated"));
  return files.map((name) => readFileSync(join(folder, name), "utf8")).join("\n");
}

/** The folders of other packages whose code ends up in this one's build. @type {(root: string, name: string) => string[]} */
function embeddedIn(root, name) {
  const source = textUnder(join(root, "packages", name, "src"), ".ts");
  const helpers = namesIn(join(root, "internal")).filter((helper) => source.includes(`"@scanline/${helper}"`));
  const kernels = textUnder(join(root, "packages", name, "assembly"), ".ts").matchAll(/\.\.\/([\w-]+)\/assembly\//g);
  const kernelFolders = new Set([...kernels].map(([, owner]) => `packages/${owner}/assembly`));
  return [...helpers.map((helper) => `internal/${helper}/src`), ...kernelFolders];
}

/**
 * The packages that embed code which has changed since they got their version, and that no changeset names.
 * @param {string} root - A git checkout of the workspace.
 * @returns {{ name: string, changed: string[] }[]}
 */
export function findUnreleasedCopies(root) {
  /** @type {(...args: string[]) => string} */
  const git = (...args) => execFileSync("git", args, { cwd: root, encoding: "utf8" }).trim();
  const changesets = textUnder(join(root, ".changeset"), ".md");
  return namesIn(join(root, "packages")).flatMap((folder) => {
    const manifest = `packages/${folder}/package.json`;
    if (!existsSync(join(root, manifest))) return [];
    const { name, version } = JSON.parse(readFileSync(join(root, manifest), "utf8"));
    if (new RegExp(`^["']${name}["']: *(patch|minor|major)`, "m").test(changesets)) return [];
    // A version that is not committed yet has no such commit, and is about to be released.
    const versioned = git("log", "-1", "--format=%H", `-S"version": "${version}"`, "--", manifest);
    const changed = embeddedIn(root, folder).filter(
      (path) => versioned && git("diff", "--name-only", versioned, "--", path),
    );
    return changed.length > 0 ? [{ name, changed }] : [];
  });
}
