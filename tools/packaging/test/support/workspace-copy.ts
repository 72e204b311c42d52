import { cpSync, symlinkSync } from "node:fs";
import { basename, join } from "node:path";
import { Folder, readJson } from "./project.js";
import { ROOT, run } from "./shell.js";

const COPIED = [".changeset", ".gitignore", "LICENSE", "package.json", "pnpm-workspace.yaml"];
const WORKSPACES = ["packages", "internal", "examples", "tools"];

/** Caches, which other tests may be changing, and whatever changesets the checkout has pending. */
const isLeftOut = (path) => /^\.(vite|turbo)/.test(basename(path)) || /\.changeset.(?!README).*\.md$/.test(path);

/** A built copy of the checkout, in a repository of its own, to version and publish from. */
export class WorkspaceCopy extends Folder {
  constructor(env) {
    super();
    for (const name of [...COPIED, ...WORKSPACES]) {
      // pnpm's links are relative, so those between packages stay inside the copy.
      const options = { recursive: true, verbatimSymlinks: true, filter: (path) => !isLeftOut(path) };
      cpSync(join(ROOT, name), this.at(name), options);
    }
    symlinkSync(join(ROOT, "node_modules"), this.at("node_modules"));
    this.write(".gitconfig", "[user]\nname = test\nemail = test@example.invalid\n");
    this.env = { ...env, GIT_CONFIG_GLOBAL: this.at(".gitconfig") };
  }

  run(command, ...args) {
    return run(command, args, { cwd: this.path, env: this.env });
  }

  /** Replaces the release's checks, which would run this very test again. */
  setCheck(check) {
    const manifest = readJson(this.at("package.json"));
    this.write("package.json", { ...manifest, scripts: { ...manifest.scripts, check } });
  }

  async commit() {
    await this.run("git", "init", "--initial-branch=main");
    await this.run("git", "add", "--all");
    await this.run("git", "commit", "--message=Change");
  }
}
