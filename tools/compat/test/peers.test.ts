import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { ROOT } from "../src/release.js";

const CORE = "@scanline/core";

function packedManifests() {
  const folder = mkdtempSync(join(tmpdir(), "scanline-peers-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const pnpm = join(ROOT, "node_modules/.bin/pnpm");
  execFileSync(pnpm, ["--filter=./packages/*", "pack", "--pack-destination", folder], { cwd: ROOT });
  const manifestOf = (name) => execFileSync("tar", ["-xzOf", name, "package/package.json"], { cwd: folder });
  return readdirSync(folder).map((name) => JSON.parse(manifestOf(name)));
}

function importsCore({ name }) {
  const dist = join(ROOT, "packages", name.split("/")[1], "dist");
  const scripts = readdirSync(dist).filter((file) => file.endsWith(".js"));
  return scripts.some((file) => readFileSync(join(dist, file), "utf8").includes(`from "${CORE}`));
}

it("every packed package that uses core asks for at least today's, which the released one does not satisfy", () => {
  const manifests = packedManifests();
  const { version } = manifests.find(({ name }) => name === CORE);
  expect(version).not.toMatch(/^1\.0\./);
  const users = manifests.filter((manifest) => manifest.name !== CORE && importsCore(manifest));
  expect(users.map(({ name }) => name)).toEqual(expect.arrayContaining(["@scanline/codec-png", "@scanline/convert"]));
  for (const { name, peerDependencies, dependencies } of users) {
    expect(peerDependencies?.[CORE] ?? dependencies?.[CORE], name).toBe(`^${version}`);
  }
});
