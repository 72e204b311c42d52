// Upgrade one codec. The tests are the steps of one story, in order.
import { appendFileSync, readFileSync } from "node:fs";
import { afterAll, beforeAll, expect, it } from "vitest";
import { printPixels, RGBA } from "./support/images.js";
import { PACKAGES, Project, readJson, versionOf } from "./support/project.js";
import { PNPM } from "./support/shell.js";
import { startVerdaccio } from "./support/verdaccio.js";
import { WorkspaceCopy } from "./support/workspace-copy.js";

const PATCHED = versionOf("codec-bmp").replace(/\d+$/, (patch) => Number(patch) + 1);
const NEWS = "Opens more files.";

const app = new Project();
let registry;
let workspace;

const byPackage = async (find) =>
  Object.fromEntries(await Promise.all(PACKAGES.map(async (name) => [name, await find(name)])));
const published = () => byPackage(registry.versionsOf);
const release = () => workspace.run("npm", "run", "release");
const installed = () => readJson(app.at("package-lock.json")).packages;

/** Nothing may be published unless every way of choosing a registry leads to the one that this test started. */
async function expectOnlyOurRegistry() {
  for (const client of ["npm", PNPM]) {
    for (const key of ["registry", "@scanline:registry"]) {
      expect(await workspace.run(client, "config", "get", key)).toBe(registry.url);
    }
  }
  for (const name of PACKAGES) {
    expect(JSON.stringify(readJson(workspace.at("packages", name, "package.json")).publishConfig ?? {})).toBe("{}");
  }
}

beforeAll(async () => {
  registry = await startVerdaccio();
  workspace = new WorkspaceCopy(registry.publisherEnv);
  await expectOnlyOurRegistry();
});
afterAll(() => registry?.stop());

it("publishes nothing from uncommitted work, or when a check fails", async () => {
  workspace.setCheck("echo a check fails && exit 1");
  await workspace.commit();
  await expect(release()).rejects.toThrow("a check fails");
  workspace.setCheck("exit 0");
  await expect(release()).rejects.toThrow(/not committed:\s+M package.json/);
  expect(Object.values(await published()).flat()).toEqual([]);
});

it("publishes every package with one command", async () => {
  await workspace.commit();
  await release();
  expect(await published()).toEqual(await byPackage((name) => [versionOf(name)]));
});

it("installs from the registry", async () => {
  // Other people's packages come from the registry that npm is configured with.
  app.write(".npmrc", `@scanline:registry=${registry.url}\nnoproxy=127.0.0.1\n`);
  await app.install("--cache=.cache", "@scanline/core", "@scanline/codec-bmp", "@scanline/cli");
  await app.scanline(["convert", "in.bmp", "out.png"]);
  expect(await app.evaluate(printPixels("out.png"))).toEqual(RGBA);
});

it("releases a patch of one codec, and of nothing else", async () => {
  appendFileSync(workspace.at("packages/codec-bmp/dist/reader.js"), "globalThis.isPatched = true;\n");
  workspace.write(".changeset/more-files.md", `---\n"@scanline/codec-bmp": patch\n---\n\n${NEWS}\n`);
  await workspace.commit();
  await expect(release()).rejects.toThrow(/changeset version.*more-files/);
  await workspace.run("npm", "run", "changeset", "version");
  await workspace.commit();
  await release();
  const expected = await byPackage((name) => [versionOf(name), ...(name === "codec-bmp" ? [PATCHED] : [])]);
  expect(await published()).toEqual(expected);
  expect(readFileSync(workspace.at("packages/codec-bmp/CHANGELOG.md"), "utf8")).toContain(NEWS);
});

it("upgrades that codec alone", async () => {
  const before = installed();
  await app.run("npm", "update", "--cache=.cache", "--no-prefer-offline", "--prefer-online", "@scanline/codec-bmp");
  const patched = { "node_modules/@scanline/codec-bmp": expect.objectContaining({ version: PATCHED }) };
  expect(installed()).toEqual({ ...before, ...patched });
  expect(await app.scanline(["plugins"])).toMatch(new RegExp(`codec-bmp +${PATCHED}`));
  const outcome = await app.evaluate(`
    import { ImageIO } from "@scanline/core";
    console.log(JSON.stringify([[...(await ImageIO.read("in.bmp")).toRGBA8()], globalThis.isPatched]));`);
  expect(outcome).toEqual([RGBA, true]);
});
