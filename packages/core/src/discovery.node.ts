// Only declared dependencies are followed and node_modules is never listed, so no package loads by merely being there.
import { isAbsolute, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { IS_UNBUNDLED, OWN_FILE } from "./discovery/installation.js";
import { toPlugin } from "./discovery/loading.js";
import { PackageFinder, type PackageJson, pnpApiOf, realPath } from "./discovery/packages.js";
import type { Discovered } from "./discovery.js";
import type { Plugin } from "./registry/plugin.js";

export { oncePerInstall } from "./discovery/installation.js";

const MODULES = `${sep}node_modules${sep}`;

/** The dependencies that may be plug-ins: all of the application's, and those of packages that use Scanline. */
function dependenciesToFollow(manifest: PackageJson, isRoot: boolean): string[] {
  const { dependencies, optionalDependencies, peerDependencies, devDependencies, scanline } = manifest;
  const names = Object.keys({
    ...dependencies,
    ...optionalDependencies,
    ...peerDependencies,
    ...(isRoot && devDependencies),
  });
  const usesScanline = names.some((name) => name.startsWith("@scanline/") || name === "scanline");
  return isRoot || usesScanline || scanline?.preset ? names : [];
}

/** The plug-ins among the package that holds a path and its dependencies. */
function scan(finder: PackageFinder, path: string): Plugin[] {
  const root = finder.enclosing(path);
  if (root === undefined) return [];
  const plugins: Plugin[] = [];
  // Breadth first, so that the application's own version of a plug-in wins over a preset's.
  const directories = new Map([[root, root]]);
  for (const [directory, name] of directories) {
    const manifest = finder.read(directory, name);
    if (!manifest) continue;
    if (manifest.scanline !== undefined) plugins.push(toPlugin(directory, manifest));
    // A preset that carries its plug-ins inside itself names the folder whose package.json lists them.
    const preset = manifest.scanline?.preset;
    if (typeof preset === "string" && finder.isPackage(join(directory, preset)))
      directories.set(join(directory, preset), name);
    for (const dependency of dependenciesToFollow(manifest, directory === root)) {
      const found = finder.locate(dependency, directory);
      if (found && !directories.has(found)) directories.set(found, dependency);
    }
  }
  return plugins;
}

/** The plug-ins of the project that installed core. */
function scanInstallingProject(finder: PackageFinder): Plugin[] {
  // A linked core lies in no project, and nor does one in Yarn's cache. The working directory stands in.
  if (!OWN_FILE.includes(MODULES) || pnpApiOf(OWN_FILE)) return IS_UNBUNDLED ? scan(finder, process.cwd()) : [];
  const project = OWN_FILE.slice(0, OWN_FILE.indexOf(MODULES));
  const plugins = scan(finder, project);
  // In a monorepo core is installed at the top, while a test runner starts in the workspace that depends on it.
  return plugins.length === 0 && process.cwd().startsWith(project + sep) ? scan(finder, process.cwd()) : plugins;
}

function scanApplication(finder: PackageFinder): Plugin[] {
  // Under `node -e` the first argument is the user's, not a script.
  const script = isAbsolute(process.argv[1] ?? "") ? realPath(process.argv[1]!) : undefined;
  const own = script ? scan(finder, script) : [];
  // A script inside node_modules is a test runner, a process manager or a tool, so the project's plug-ins come first.
  return own.length === 0 || script?.includes(MODULES) ? [...scanInstallingProject(finder), ...own] : own;
}

export function discoverPlugins(root?: string | URL): Discovered {
  const finder = new PackageFinder();
  const path =
    root === undefined || (typeof root === "string" && !root.startsWith("file:")) ? root : fileURLToPath(root);
  try {
    return { plugins: path === undefined ? scanApplication(finder) : scan(finder, path), problems: finder.problems };
  } catch (error) {
    // Deno's permissions can refuse even the name of the working directory.
    return { plugins: [], problems: [...finder.problems, { name: "discovery", reason: (error as Error).message }] };
  }
}
