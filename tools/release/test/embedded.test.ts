import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { findUnreleasedCopies } from "../src/embedded.js";
import { ROOT } from "../src/workspace.js";

const manifest = (name, version) => JSON.stringify({ name: `@scanline/${name}`, version }, null, 2);

/** A released workspace in which `a` embeds a helper, `b` embeds the kernels of `c`, and `c` embeds nothing. */
function workspace() {
  const root = mkdtempSync(join(tmpdir(), "scanline-embedded-"));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], { cwd: root });
  function commit(files) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(root, path)), { recursive: true });
      writeFileSync(join(root, path), text);
    }
    git("add", ".");
    git("commit", "--no-gpg-sign", "-m", "Change");
    return findUnreleasedCopies(root);
  }
  git("init", "--quiet");
  const released = commit({
    ...Object.fromEntries(["a", "b", "c"].map((name) => [`packages/${name}/package.json`, manifest(name, "1.0.0")])),
    "internal/helper/src/index.ts": "1",
    "packages/a/src/read/index.ts": 'import "@scanline/helper";',
    "packages/b/assembly/b.kernels.ts": 'export * from "../../c/assembly/sum";',
    "packages/c/assembly/sum.ts": "1",
  });
  expect(released).toEqual([]);
  return commit;
}

it("names the packages that embed a fix, until a changeset or a new version covers them", () => {
  const commit = workspace();
  const a = { name: "@scanline/a", changed: ["internal/helper/src"] };
  const b = { name: "@scanline/b", changed: ["packages/c/assembly"] };
  expect(commit({ "internal/helper/src/index.ts": "2", "packages/c/assembly/sum.ts": "2" })).toEqual([a, b]);
  expect(commit({ ".changeset/fix.md": '---\n"@scanline/b": patch\n---\n\nFix @scanline/a too.\n' })).toEqual([a]);
  expect(commit({ "packages/a/package.json": manifest("a", "1.0.1") })).toEqual([]);
  expect(commit({ "internal/helper/src/index.ts": "3" })).toEqual([a]);
});

it.skipIf(!existsSync(join(ROOT, ".git")))("every package that embeds changed code has a changeset", () => {
  expect(findUnreleasedCopies(ROOT), "add a changeset that names these packages").toEqual([]);
});
