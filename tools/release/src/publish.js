// `npm run release`: builds, checks, and publishes each package whose version the registry does not have yet.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fail, ROOT, run } from "./workspace.js";

const changes = run("git", ["status", "--porcelain"], { stdio: "pipe" });
if (changes) fail(`A release is made from a commit, and these changes are not committed:\n${changes}`);

const pending = readdirSync(join(ROOT, ".changeset")).filter((name) => name.endsWith(".md") && name !== "README.md");
if (pending.length > 0) fail(`Run "npm run changeset version" and commit first, to apply ${pending.join(", ")}.`);

run("npm", ["run", "check"]);
run("npm", ["run", "changeset", "--", "publish", ...process.argv.slice(2)]);
