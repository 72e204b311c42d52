import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { inject } from "vitest";
import { BMP, PNG } from "./images.js";
import { PNPM, ROOT, run } from "./shell.js";

export const SCRATCH = inject("scratch");
export const QOI_TARBALL = join(SCRATCH, "qoi.tgz");
const TARBALLS = join(SCRATCH, "tarballs");

export const readJson = (...parts) => JSON.parse(readFileSync(join(...parts), "utf8"));

/** The published packages, without their scope. */
export const PACKAGES = readdirSync(join(ROOT, "packages"));

export const versionOf = (name) => readJson(ROOT, "packages", name, "package.json").version;
export const tarball = (name) => join(TARBALLS, `scanline-${name}-${versionOf(name)}.tgz`);

/** A folder outside the checkout, with an awkward name. */
export class Folder {
  constructor(parent = SCRATCH) {
    this.path = mkdtempSync(join(parent, "my äpp "));
  }

  at(...parts) {
    return join(this.path, ...parts);
  }

  /** Writes text, bytes or JSON, and gives the file's path. */
  write(name, contents) {
    mkdirSync(dirname(this.at(name)), { recursive: true });
    const isRaw = typeof contents === "string" || contents instanceof Uint8Array;
    writeFileSync(this.at(name), isRaw ? contents : JSON.stringify(contents));
    return this.at(name);
  }

  run(command, ...args) {
    return run(command, args, { cwd: this.path });
  }
}

/** An application, with a BMP and a PNG of the same picture. */
export class Project extends Folder {
  constructor(manager = "npm") {
    super();
    this.manager = manager;
    this.write("package.json", { name: "app", private: true });
    this.write("in.bmp", BMP);
    this.write("in.png", PNG);
    if (manager === "pnpm") copyFileSync(join(TARBALLS, "overrides.yaml"), this.at("pnpm-workspace.yaml"));
  }

  async install(...specs) {
    await this.run(this.manager === "pnpm" ? PNPM : "npm", "add", ...specs);
    return this;
  }

  /** Runs an ES module in the project, and parses what it prints. */
  async evaluate(source) {
    return JSON.parse(await this.run("node", this.write("script.mjs", source)));
  }

  /** Runs the project's `scanline` command in a folder. */
  scanline(args, folder = this) {
    return folder.run(this.at("node_modules/.bin/scanline"), ...args);
  }
}
