// Finds packages on disk, in node_modules or through Yarn's Plug'n'Play.
import { readFileSync, realpathSync, statSync } from "node:fs";
import Module from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import type { PluginProblem } from "../registry/plugin.js";

export interface PackageJson {
  readonly name?: string;
  readonly version?: string;
  readonly exports?: unknown;
  readonly scanline?: { readonly preset?: unknown };
  readonly dependencies?: object;
  readonly optionalDependencies?: object;
  readonly peerDependencies?: object;
  readonly devDependencies?: object;
}

interface PnpApi {
  resolveToUnqualified(request: string, issuer: string, options: { considerBuiltins: boolean }): string | null;
}

/** Yarn adds `findPnpApi` to Node's module loader in a project that has no node_modules. */
export const pnpApiOf = (directory: string): PnpApi | null | undefined =>
  (Module as { findPnpApi?(path: string): PnpApi | null }).findPnpApi?.(directory + sep);

export function* ancestors(path: string): Generator<string> {
  for (let current = path, previous = ""; current !== previous; previous = current, current = dirname(current)) {
    yield current;
  }
}

export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** Looks at the disk without ever throwing. What it was not allowed to see, or could not parse, is in `problems`. */
export class PackageFinder {
  readonly problems: PluginProblem[] = [];

  isPackage(directory: string, name = directory): boolean {
    try {
      return statSync(join(directory, "package.json"), { throwIfNoEntry: false }) !== undefined;
    } catch (error) {
      // Anything else is a refusal, by the system or by the permissions of Deno or Node.
      if ((error as { code?: string }).code !== "ENOTDIR") this.#report(name, error);
      return false;
    }
  }

  read(directory: string, name = directory): PackageJson | undefined {
    try {
      return Object(JSON.parse(readFileSync(join(directory, "package.json"), "utf8").replace(/^\uFEFF/, "")));
    } catch (error) {
      this.#report(name, error);
      return undefined;
    }
  }

  /** The package that holds a path. A package.json that only sets the module type is skipped. */
  enclosing(path: string): string | undefined {
    const numProblems = this.problems.length;
    for (const directory of ancestors(realPath(path))) {
      const manifest = this.isPackage(directory) ? this.read(directory) : undefined;
      if (this.problems.length > numProblems) break;
      if (manifest && Object.keys(manifest).some((key) => /^(name|scanline|\w*[dD]ependencies)$/.test(key)))
        return directory;
    }
    return undefined;
  }

  /** The real folder of a dependency. Under pnpm its own dependencies lie beside that, not beside the link. */
  locate(name: string, from: string): string | undefined {
    const pnp = pnpApiOf(from);
    if (pnp) return locateWithPnp(pnp, name, from);
    const numProblems = this.problems.length;
    for (const directory of ancestors(from)) {
      const candidate = join(directory, "node_modules", name);
      if (!this.isPackage(candidate, name)) continue;
      // A folder on the way that could not be read did no harm.
      this.problems.length = numProblems;
      return realPath(candidate);
    }
    return undefined;
  }

  #report(name: string, error: unknown): void {
    this.problems.push({ name, reason: `its package.json cannot be read: ${(error as Error).message}` });
  }
}

/** The path is kept as Yarn gives it, since a virtual path is what ties a package to its peers. */
function locateWithPnp(pnp: PnpApi, name: string, from: string): string | undefined {
  try {
    return resolve(pnp.resolveToUnqualified(name, from + sep, { considerBuiltins: false })!);
  } catch {
    // An optional dependency or a peer that is not installed.
    return undefined;
  }
}
