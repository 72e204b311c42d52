import { existsSync, readdirSync, readFileSync, readlinkSync } from "node:fs";
import { dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { createImageIO, type ImageIOInstance } from "@scanline/core";

const MODULES = `${sep}node_modules${sep}`;

/** For a look at the disk that may well find nothing. */
function attempt<T>(look: () => T): T | undefined {
  try {
    return look();
  } catch {
    return undefined;
  }
}

/** The folders whose `node_modules` hold the command. */
function installingFolders(own: string): string[] {
  // A linked package really lies outside them, and they show only in the path that started it or the link behind that.
  const script = process.argv[1] ?? "";
  const linked = attempt(() => resolve(dirname(script), readlinkSync(script))) ?? "";
  const paths = [script, linked, own].filter((path) => path.includes(MODULES));
  return [...new Set(paths.map((path) => path.slice(0, path.indexOf(MODULES) + 1)))];
}

const entriesOf = (folder: string): string[] => attempt(() => readdirSync(folder).sort()) ?? [];

function isPlugin(folder: string): boolean {
  const field = attempt(() => JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).scanline);
  return field !== undefined && !field?.preset;
}

/** npm's global folder has no package.json to follow, but all that lies at its top was installed by name. */
function globalPlugins(folder: string): string[] {
  if (existsSync(join(folder, "package.json"))) return [];
  const modules = join(folder, "node_modules");
  return entriesOf(modules)
    .flatMap((name) => (name.startsWith("@") ? entriesOf(join(modules, name)).map((own) => join(name, own)) : name))
    .map((name) => join(modules, name))
    .filter(isPlugin);
}

/** Where plug-ins are looked for: the project being worked in, the place that installed this package, and this package. */
export function pluginRoots(): string[] {
  const own = fileURLToPath(import.meta.url);
  const installed = installingFolders(own).flatMap((folder) => [folder, ...globalPlugins(folder)]);
  return [...new Set([process.cwd(), ...installed, own])];
}

/** Of two packages with one name, the earlier root's is used, so that a project can upgrade a bundled codec. */
export async function discoverImageIO(roots: readonly string[] = pluginRoots()): Promise<ImageIOInstance> {
  const io = createImageIO({ discovery: false });
  for (const root of roots) await io.scanForPlugins({ root });
  return io;
}
