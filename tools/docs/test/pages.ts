import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

const within = (folder) => readdirSync(join(ROOT, folder)).map((name) => join(folder, name));

/** The pages whose examples stand alone. The plug-in tutorial is one program, which its example's tests run. */
export const MANUAL = [
  "README.md",
  ...within("docs").filter((path) => path.endsWith(".md") && !path.endsWith("plugins.md")),
];

const readmes = [...within("packages"), ...within("examples")].map((folder) => join(folder, "README.md"));

export const PAGES = [
  ...MANUAL,
  "docs/plugins.md",
  "CONTRIBUTING.md",
  ...readmes.filter((path) => existsSync(join(ROOT, path))),
];

export const textOf = (page) => readFileSync(join(ROOT, page), "utf8");
