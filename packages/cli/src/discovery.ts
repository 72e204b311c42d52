import { sep } from "node:path";
import { fileURLToPath } from "node:url";
import { createImageIO, type ImageIOInstance } from "@scanline/core";

const MODULES = `${sep}node_modules${sep}`;

/** Where plug-ins are looked for: the project being worked in, the one that installed this package, and this package. */
export function pluginRoots(): string[] {
  const own = fileURLToPath(import.meta.url);
  // A linked package really lies outside its project, which then shows only in the path that started it.
  const installed = [process.argv[1] ?? "", own].filter((path) => path.includes(MODULES));
  return [...new Set([process.cwd(), ...installed.map((path) => path.slice(0, path.indexOf(MODULES) + 1)), own])];
}

/** Of two packages with one name, the earlier root's is used, so that a project can upgrade a bundled codec. */
export async function discoverImageIO(roots: readonly string[] = pluginRoots()): Promise<ImageIOInstance> {
  const io = createImageIO({ discovery: false });
  for (const root of roots) await io.scanForPlugins({ root });
  return io;
}
