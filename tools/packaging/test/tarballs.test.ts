import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { beforeAll, describe, expect, it } from "vitest";
import { Folder, PACKAGES, readJson, tarball } from "./support/project.js";
import { ROOT, tool } from "./support/shell.js";

const INSTALL_SCRIPTS = ["preinstall", "install", "postinstall", "prepare"];
/** A package with a browser form embeds its kernels in that too. */
const SMALL_WASM_BYTES = 32 * 1024;
const MAX_README_LINES = 150;

describe.each(PACKAGES)("the tarball of %s", (name) => {
  const folder = new Folder();
  const read = (path) => readFileSync(folder.at("package", path), "utf8");
  let manifest;
  let files;
  beforeAll(async () => {
    await folder.run("tar", "-xzf", tarball(name));
    manifest = readJson(folder.at("package/package.json"));
    files = readdirSync(folder.at("package"), { recursive: true });
  });

  it("passes publint", async () => {
    const { messages, pkg } = await publint({ pkgDir: folder.at("package"), pack: false, level: "warning" });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  it("passes attw", async () => {
    const report = await folder.run(tool("attw"), tarball(name), "--no-definitely-typed");
    // It also succeeds, without this table, on a package that has no types at all.
    expect(report).toContain("node16 (from ESM)");
  });

  it("holds no large WebAssembly module more than twice: as a file, and embedded", () => {
    const scripts = files.filter((file) => /\.c?js$/.test(file)).map(read);
    for (const file of files.filter((path) => path.endsWith(".wasm"))) {
      const bytes = readFileSync(folder.at("package", file));
      if (bytes.length < SMALL_WASM_BYTES) continue;
      const hex = bytes.toString("hex");
      expect(scripts.filter((script) => script.includes(hex)).length, file).toBe(1);
    }
  });

  it("has a short README and the licence", () => {
    expect(read("README.md")).toContain(`@scanline/${name}`);
    expect(read("README.md").split("\n").length).toBeLessThan(MAX_README_LINES);
    expect(read("LICENSE")).toBe(readFileSync(join(ROOT, "LICENSE"), "utf8"));
    expect(manifest.license).toBe("MIT");
  });

  it("has no install script and no native code", () => {
    expect(INSTALL_SCRIPTS.filter((script) => manifest.scripts?.[script])).toEqual([]);
    expect(files.filter((file) => /\.(node|gyp)$/.test(file))).toEqual([]);
  });

  it("holds every file that it names, and no tests", () => {
    const entries = manifest.scanline?.providers?.map(({ entry }) => join(entry)) ?? [];
    expect(files).toEqual(expect.arrayContaining([...entries, ...manifest.files]));
    expect(files.filter((file) => file.startsWith("test"))).toEqual([]);
  });

  it("depends on our packages only where they are published, by a range, and shares the user's core", () => {
    const ours = Object.entries({ ...manifest.dependencies, ...manifest.peerDependencies }).filter(([dependency]) =>
      dependency.startsWith("@scanline/"),
    );
    for (const [dependency, range] of ours) {
      expect(PACKAGES).toContain(dependency.replace("@scanline/", ""));
      expect(range).toMatch(/^\^\d/);
    }
    if (!manifest.scanline?.providers) return;
    expect(manifest.peerDependencies).toHaveProperty(["@scanline/core"]);
    expect(Object.keys(manifest.dependencies ?? {}).filter((key) => /^@scanline\/(core|codec-)/.test(key))).toEqual([]);
  });
});
