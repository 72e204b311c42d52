import { basename } from "node:path";
import { build as esbuild } from "esbuild";
import { createLogger, type Rolldown, build as vite } from "vite";

/** What a bundler made, in memory. */
export interface Bundle {
  /** The text of each file, by its path. */
  readonly files: Record<string, string>;
  readonly warnings: string[];
}

/** As `esbuild --bundle --format=esm ENTRY...`. */
export async function buildWithEsbuild(...entryPoints: string[]): Promise<Bundle> {
  const { outputFiles, warnings } = await esbuild({
    entryPoints,
    bundle: true,
    format: "esm",
    outdir: "dist",
    write: false,
    logLevel: "silent",
  });
  return {
    files: Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text])),
    warnings: warnings.map(({ text }) => text),
  };
}

/** As `vite build` in a folder with an index.html and no configuration. */
export async function buildWithVite(root: string): Promise<Bundle> {
  const warnings: string[] = [];
  const warn = (message: string) => void warnings.push(message);
  const customLogger = { ...createLogger("silent"), warn, warnOnce: warn };
  const { output } = (await vite({
    root,
    configFile: false,
    logLevel: "warn",
    customLogger,
    build: { write: false, reportCompressedSize: false },
  })) as Rolldown.RolldownOutput;
  const textOf = (file: (typeof output)[number]) =>
    file.type === "chunk" ? file.code : Buffer.from(file.source).toString();
  return { files: Object.fromEntries(output.map((file) => [file.fileName, textOf(file)])), warnings };
}
