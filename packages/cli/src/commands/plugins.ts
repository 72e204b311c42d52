import { availableParallelism } from "node:os";
import type { IIOServiceProvider, PluginProblem } from "@scanline/core";
import { checkPackage } from "../checkup/check-package.js";
import { providersByPackage } from "../checkup/packages.js";
import { discoverImageIO, pluginRoots } from "../discovery.js";
import { alignColumns, print, printJson } from "../terminal.js";

interface PluginReport {
  readonly name: string;
  readonly version: string | null;
  /** For each category, the formats, kinds of source or adapters. */
  readonly provides: Record<string, string[]>;
}

function toReport(name: string, providers: readonly IIOServiceProvider[]): PluginReport {
  const provides: PluginReport["provides"] = {};
  for (const { category, info } of providers) {
    const handled = info.formatNames ?? info.accepts ?? [info.name!];
    provides[category] = [...new Set([...(provides[category] ?? []), ...handled])];
  }
  return { name, version: providers[0]!.getVersion(), provides };
}

const byName = (a: { name: string }, b: { name: string }): number => Number(a.name > b.name) - Number(a.name < b.name);

async function checkPlugins(): Promise<{ plugins: PluginReport[]; problems: PluginProblem[] }> {
  const roots = pluginRoots();
  const { registry } = await discoverImageIO(roots);
  const plugins: PluginReport[] = [];
  const problems = await registry.getProblems();
  const waiting = (await providersByPackage(registry)).entries();
  async function checkInTurn(): Promise<void> {
    for (const [name, providers] of waiting) {
      const outcome = await checkPackage({ roots, name });
      const working = typeof outcome === "string" ? [] : providers.filter((_, index) => !outcome[index]);
      if (working.length > 0) plugins.push(toReport(name, working));
      for (const reason of [outcome].flat()) if (reason) problems.push({ name, reason });
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, checkInTurn));
  return { plugins: plugins.sort(byName), problems: problems.sort(byName) };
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
  const { plugins, problems } = await checkPlugins();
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
