import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Discovered } from "./discovery.js";
import type { Plugin, PluginProblem } from "./registry/plugin.js";

// Only declared dependencies are followed and node_modules is never listed, so no package loads by merely being there.

interface PackageJson {
  readonly name?: string;
  readonly version?: string;
  readonly scanline?: { readonly preset?: unknown };
  readonly dependencies?: object;
  readonly optionalDependencies?: object;
  readonly peerDependencies?: object;
  readonly devDependencies?: object;
}

const MODULES = `${sep}node_modules${sep}`;

function* ancestors(path: string): Generator<string> {
  for (let current = path, previous = ""; current !== previous; previous = current, current = dirname(current)) {
    yield current;
  }
}

function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

const isPackage = (directory: string): boolean => existsSync(join(directory, "package.json"));

/** The real folder of a dependency; under pnpm its own dependencies lie beside that, not beside the link. */
function locate(name: string, from: string): string | undefined {
  for (const directory of ancestors(from)) {
    const candidate = join(directory, "node_modules", name);
    if (isPackage(candidate)) return realPath(candidate);
  }
  return undefined;
}

function toPlugin(directory: string, { name = directory, version, scanline }: PackageJson): Plugin {
  return {
    name,
    version,
    scanline,
    async load(provider) {
      const url = pathToFileURL(join(directory, provider.entry)).href;
      const module: Record<string, unknown> = await import(/* @vite-ignore */ /* webpackIgnore: true */ url);
      const key = provider.export ?? "default";
      // Node cannot always name the exports of a CommonJS module.
      return module[key] ?? Object(module.default)[key];
    },
  };
}

function scan(root: string): Discovered {
  const plugins: Plugin[] = [];
  const problems: PluginProblem[] = [];
  // Breadth first, so that the application's own version of a plug-in wins over a preset's.
  const directories = new Map([[root, root]]);
  for (const [directory, name] of directories) {
    let manifest: PackageJson;
    try {
      manifest = Object(JSON.parse(readFileSync(join(directory, "package.json"), "utf8").replace(/^\uFEFF/, "")));
    } catch (error) {
      problems.push({ name, reason: `its package.json cannot be read: ${(error as Error).message}` });
      continue;
    }
    if (manifest.scanline !== undefined) plugins.push(toPlugin(directory, manifest));
    // A preset that carries its plug-ins inside itself names the folder whose package.json lists them.
    const preset = manifest.scanline?.preset;
    if (typeof preset === "string" && isPackage(join(directory, preset)))
      directories.set(join(directory, preset), name);
    const { dependencies, optionalDependencies, peerDependencies, devDependencies } = manifest;
    const isRoot = directory === root;
    const names = Object.keys({
      ...dependencies,
      ...optionalDependencies,
      ...peerDependencies,
      ...(isRoot && devDependencies),
    });
    const usesScanline = names.some((dependency) => dependency.startsWith("@scanline/") || dependency === "scanline");
    if (!isRoot && !usesScanline && !manifest.scanline?.preset) continue;
    for (const dependency of names) {
      const found = locate(dependency, directory);
      if (found && !directories.has(found)) directories.set(found, dependency);
    }
  }
  return { plugins, problems };
}

/** Scans the nearest package, passing over stubs that only set the module type. */
function scanFrom(path: string): Discovered {
  for (const directory of ancestors(realPath(path))) {
    if (!isPackage(directory)) continue;
    const found = scan(directory);
    if (found.plugins.length > 0 || found.problems.length > 0 || !isStub(directory)) return found;
  }
  return { plugins: [], problems: [] };
}

const isStub = (directory: string): boolean =>
  !/"(name|dependencies|devDependencies)"/.test(readFileSync(join(directory, "package.json"), "utf8"));

/** The project that installed core. For a linked core, which lies in none, the working directory stands in. */
function installingProject(): string | undefined {
  const url: string | undefined = import.meta.url;
  const here = url?.startsWith("file:") ? fileURLToPath(url) : "";
  if (here.includes(MODULES)) return here.slice(0, here.indexOf(MODULES));
  return /discovery\.node\.[jt]s$/.test(here) ? process.cwd() : undefined;
}

export function discoverPlugins(root?: string | URL): Discovered {
  if (root !== undefined)
    return scanFrom(typeof root === "string" && !root.startsWith("file:") ? root : fileURLToPath(root));
  // Under `node -e` the first argument is the user's, not a script.
  const script = isAbsolute(process.argv[1] ?? "") ? realPath(process.argv[1]!) : undefined;
  const own = script ? scanFrom(script) : { plugins: [], problems: [] };
  // A script inside node_modules is a test runner, a process manager or a tool, and the project has more to say.
  const project = own.plugins.length === 0 || script?.includes(MODULES) ? installingProject() : undefined;
  if (!project) return own;
  const { plugins, problems } = scanFrom(project);
  return { plugins: [...plugins, ...own.plugins], problems: [...problems, ...own.problems] };
}
