import { type IIORegistry, type IIOServiceProvider, ImageReaderSpi, ImageWriterSpi } from "@scanline/core";
import { discoverImageIO } from "../discovery.js";
import { alignColumns, print, printJson } from "../terminal.js";

/** Only running a provider's code shows that it works. The registry keeps the reason when it does not. */
async function works(provider: IIOServiceProvider): Promise<boolean> {
  try {
    if (provider instanceof ImageReaderSpi) await provider.createReaderInstance();
    else if (provider instanceof ImageWriterSpi) await provider.createWriterInstance();
    else await provider.load();
    return true;
  } catch {
    return false;
  }
}

interface PluginReport {
  readonly name: string;
  readonly version: string | null;
  /** For each category, the formats, kinds of source or adapters. */
  readonly provides: Record<string, string[]>;
}

async function listPlugins(registry: IIORegistry): Promise<PluginReport[]> {
  const plugins = new Map<string, PluginReport>();
  for (const category of registry.getCategories()) {
    for (const provider of await registry.getServiceProviders(category)) {
      if (!(await works(provider))) continue;
      const name = provider.getVendorName() ?? provider.getDescription();
      const plugin = plugins.get(name) ?? { name, version: provider.getVersion(), provides: {} };
      const { info } = provider;
      const handled = info.formatNames ?? info.accepts ?? [info.name!];
      plugin.provides[category] = [...new Set([...(plugin.provides[category] ?? []), ...handled])];
      plugins.set(name, plugin);
    }
  }
  return [...plugins.keys()].sort().map((name) => plugins.get(name)!);
}

/** A row for each list, which a reader and a writer mostly share. */
function toRows({ name, version, provides }: PluginReport): string[][] {
  const categories = new Map<string, string[]>();
  for (const [category, handled] of Object.entries(provides)) {
    const list = handled.join(", ");
    categories.set(list, [...(categories.get(list) ?? []), category]);
  }
  return [...categories].map(([list, names], row) => [
    ...(row === 0 ? [name, version ?? ""] : ["", ""]),
    `${names.join(", ")}: ${list}`,
  ]);
}

/** Reporting a broken plug-in is this command's job, so one does not make it fail. */
export async function runPlugins({ json }: { json?: boolean }): Promise<boolean> {
  const { registry } = await discoverImageIO();
  const plugins = await listPlugins(registry);
  const problems = await registry.getProblems();
  const reasons = problems.map(({ name, reason }) => `  ${name}: ${reason}`);
  if (json) await printJson({ plugins, problems });
  else
    await print([
      ...alignColumns(plugins.flatMap(toRows)),
      ...(reasons.length > 0 ? ["", "Problems:"] : []),
      ...reasons,
    ]);
  return true;
}
