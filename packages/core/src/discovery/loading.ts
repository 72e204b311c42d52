// Loads the code of a plug-in that discovery found.
import Module from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { ProviderEntry } from "../registry/manifest.js";
import type { Plugin } from "../registry/plugin.js";
import { IS_COMMONJS } from "./installation.js";
import type { PackageJson } from "./packages.js";

type Exports = Record<string, unknown>;

/** Node cannot always name the exports of a CommonJS module, which are then under `default`. */
const exportOf = (module: Exports, { export: key = "default" }: ProviderEntry): unknown =>
  module[key] ?? Object(module.default)[key];

async function importProvider(directory: string, provider: ProviderEntry): Promise<unknown> {
  const url = pathToFileURL(join(directory, provider.entry)).href;
  return exportOf(await import(/* @vite-ignore */ /* webpackIgnore: true */ url), provider);
}

/**
 * The loader cannot require ES modules, and if it is Jest's it has no `import()` either. A package with a CommonJS
 * build has its plug-in as the default export of that. Otherwise the entry may be CommonJS, or be compiled to it.
 */
async function requireProvider(directory: string, manifest: PackageJson, provider: ProviderEntry): Promise<unknown> {
  const load = Module.createRequire(join(directory, "package.json"));
  if (manifest.name && JSON.stringify(manifest.exports)?.includes('"require":')) {
    const plugin: Partial<Plugin> | undefined = load(manifest.name).default;
    if (plugin?.load) return plugin.load(provider);
  }
  try {
    return exportOf(load(join(directory, provider.entry)), provider);
  } catch (error) {
    return importProvider(directory, provider).catch((importError) => {
      // Of the two errors, the useful one is from the way of loading that this loader has.
      throw String(importError?.code).startsWith("ERR_VM_DYNAMIC_IMPORT") ? error : importError;
    });
  }
}

export function toPlugin(directory: string, manifest: PackageJson): Plugin {
  const { name = directory, version, scanline } = manifest;
  const load = (provider: ProviderEntry) =>
    IS_COMMONJS ? requireProvider(directory, manifest, provider) : importProvider(directory, provider);
  return { name, version, scanline, load };
}
