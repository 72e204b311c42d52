import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { sampleInTurns } from "./timing.js";
import type { Usage } from "./usage.js";

const run = promisify(execFile);

export const runNode = async (...args: string[]): Promise<string> => (await run(process.execPath, args)).stdout;

export const besideThis = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

export type Run = Usage & { readonly wall: number };

/** Runs a script of this package that ends with `printUsage`. */
export async function runScript(script: string, ...args: string[]): Promise<Run> {
  const start = performance.now();
  const usage: Usage = JSON.parse(await runNode(besideThis(script), ...args));
  return { ...usage, wall: performance.now() - start };
}

/** Runs one of child.ts's tasks as a process of its own. */
export const runTask = (...args: string[]): Promise<Run> => runScript("child.js", ...args);

/** Runs two tasks in turns, and gives the runs of each. */
export const runInTurns = (first: string[], second: string[], runs: number) =>
  sampleInTurns([() => runTask(...first), () => runTask(...second)], runs) as Promise<[Run[], Run[]]>;
