import type { Plugin, PluginProblem } from "./registry/plugin.js";

export interface Discovered {
  readonly plugins: readonly Plugin[];
  readonly problems: readonly PluginProblem[];
}

/** Outside Node there are no installed packages to look at: plug-ins come through `ImageIO.use`. */
export function discoverPlugins(_root?: string | URL): Discovered {
  return { plugins: [], problems: [] };
}

/** A bundle holds one form of core, so there is no other to share a value with. */
export const oncePerInstall = <Value>(_name: string, create: () => Value): Value => create();
