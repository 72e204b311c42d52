import type { Plugin, PluginProblem } from "./registry/plugin.js";

export interface Discovered {
  readonly plugins: readonly Plugin[];
  readonly problems: readonly PluginProblem[];
}

/** Outside Node there are no installed packages to look at: plug-ins come through `ImageIO.use`. */
export function discoverPlugins(_root?: string | URL): Discovered {
  return { plugins: [], problems: [] };
}
