import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";

/** The usual file systems of these platforms take names that differ in case or composition for one. */
const FOLDS_NAMES = process.platform === "darwin" || process.platform === "win32";

/** Where a path leads through any links, also when its end does not exist yet. */
function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  const parent = dirname(path);
  return parent === path ? path : join(realPath(parent), basename(path));
}

/** The same text for all the paths to one file. */
export function identityOf(path: string): string {
  const real = realPath(resolve(path));
  return FOLDS_NAMES ? real.normalize().toLowerCase() : real;
}

export function isInside(path: string, folder: string): boolean {
  const route = relative(folder, path);
  return route !== "" && route.split(sep)[0] !== ".." && !isAbsolute(route);
}
