import { readdir } from "node:fs";
import { stat } from "node:fs/promises";
import { basename, extname, join, relative, resolve, sep } from "node:path";
import { glob, isDynamicPattern } from "tinyglobby";
import { describeSystemError } from "../failure.js";
import { identityOf, isInside } from "./paths.js";

/** A file to convert. */
export interface Input {
  readonly path: string;
  /** Its place under the folder, or the fixed part of the glob, that it was found in. */
  readonly relativePath: string;
}

interface SearchOptions {
  readonly outDir: string;
  /** What counts as an image in a folder. */
  readonly suffixes: readonly string[];
  readonly signal: AbortSignal;
  /** Hears of each file or folder that cannot be read. */
  readonly onFailure: (message: string) => void;
}

/** The matcher passes over a folder that it cannot read without a word, so its reads are watched. */
function watchedReaddir(onError: (folder: string, error: unknown) => void): typeof readdir {
  const watched = (folder: string, options: { withFileTypes: true }, done: (...result: unknown[]) => void) =>
    readdir(folder, options, (error, entries) => {
      // A glob may name folders that are not there.
      if (error && error.code !== "ENOENT" && error.code !== "ENOTDIR") onError(folder, error);
      done(error, entries);
    });
  return watched as typeof readdir;
}

async function search(base: string, pattern: string, { outDir, signal, onFailure }: SearchOptions): Promise<Input[]> {
  const report = (folder: string, error: unknown) =>
    onFailure(`cannot read the folder ${join(base, relative(base, folder))}: ${describeSystemError(error)}`);
  const fs = { readdir: watchedReaddir(report) };
  const matches = await glob(pattern, { cwd: resolve(base), expandDirectories: false, signal, fs });
  const inputs = matches.sort().map((relativePath) => ({ path: join(base, relativePath), relativePath }));
  // A rerun must not take an earlier run's results for new work.
  const results = identityOf(outDir);
  const isBelow = isInside(results, identityOf(base)) || isInside(outDir, base);
  return isBelow ? inputs.filter(({ path }) => !isInside(identityOf(path), results)) : inputs;
}

const statOf = (path: string) => stat(path).catch(() => undefined);

/** Splits a glob after its leading folders, whose names may well hold brackets of their own. */
async function splitGlob(text: string): Promise<[base: string, pattern: string]> {
  const segments = text.split(sep === "/" ? "/" : /[\\/]/);
  let base = "";
  while (segments.length > 1 && (await statOf(`${base}${segments[0]}/`))?.isDirectory()) base += `${segments.shift()}/`;
  return [base || ".", segments.join("/")];
}

async function expand(operand: string, options: SearchOptions): Promise<{ inputs: Input[]; numIgnored: number }> {
  const stats = await statOf(operand);
  if (stats?.isDirectory()) {
    const suffixes = new Set(options.suffixes.map((suffix) => `.${suffix.toLowerCase()}`));
    const files = await search(operand, "**", options);
    const inputs = files.filter(({ path }) => suffixes.has(extname(path).toLowerCase()));
    return { inputs, numIgnored: files.length - inputs.length };
  }
  const isGlob = !stats && operand !== "" && isDynamicPattern(operand);
  if (isGlob) return { inputs: await search(...(await splitGlob(operand)), options), numIgnored: 0 };
  if (!stats) await stat(operand).catch((error) => options.onFailure(`${operand}: ${describeSystemError(error)}`));
  return { inputs: stats ? [{ path: operand, relativePath: basename(operand) }] : [], numIgnored: 0 };
}

/** The files that some files, folders and globs name, each once and in a fixed order. */
export async function findInputs(operands: readonly string[], options: Omit<SearchOptions, "onFailure">) {
  const inputs = new Map<string, Input>();
  const failures = new Set<string>();
  let numIgnored = 0;
  for (const operand of operands) {
    const numFailures = failures.size;
    const found = await expand(operand, { ...options, onFailure: (message) => failures.add(message) });
    options.signal.throwIfAborted();
    if (found.inputs.length === 0 && failures.size === numFailures) {
      failures.add(`${operand}: no images were found`);
    }
    for (const input of found.inputs) if (!inputs.has(resolve(input.path))) inputs.set(resolve(input.path), input);
    numIgnored += found.numIgnored;
  }
  return { inputs: [...inputs.values()], failures: [...failures], numIgnored };
}
