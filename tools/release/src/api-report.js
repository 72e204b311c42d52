import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";
import { shortName } from "./workspace.js";

/** @import { Package } from "./workspace.js" */

/** @type {(found: Package) => string} */
export const reportPath = (found) => join(found.directory, "etc", `${shortName(found)}.api.md`);

/** All that programs can rely on in a built package, as Markdown. @type {(found: Package) => string} */
export function createReport(found) {
  const { exports = {}, scanline } = found.manifest;
  const entries = Object.values(exports).flatMap((target) => declarationsOf(target) ?? []);
  const sections = entries.flatMap((entry) => {
    const path = join(found.directory, entry);
    const declarations = readFileSync(path, "utf8");
    // An entry that is imported only for its effect offers nothing but its name, which the manifest lists.
    if (!/^export /m.test(declarations)) return [];
    // API Extractor leaves out what a package merges into another's types, such as a codec's options.
    const merged = declarations.match(/^declare module [\s\S]*?^}$/gm) ?? [];
    const withoutComments = merged.map((block) => block.replace(/^\s*\/\*\*[\s\S]*?\*\/\n/gm, ""));
    return [extract(found, path), ...withoutComments.map((block) => section("Merged declarations", "ts", block))];
  });
  const declared = { exports: Object.keys(exports), scanline };
  return [...sections, section("Manifest", "json", JSON.stringify(declared, null, 2))].join("\n");
}

/** The declarations that an import gets. Those for `require` are made from the same source. @type {(target: unknown) => string | undefined} */
function declarationsOf(target) {
  const { types } = Object(target);
  return typeof types === "object" ? types.default : types;
}

/** @type {(title: string, language: string, code: string) => string} */
const section = (title, language, code) => `## ${title}\n\n\`\`\`${language}\n${code}\n\`\`\`\n`;

/** @type {(found: Package, entry: string) => string} */
function extract({ directory }, entry) {
  const folder = mkdtempSync(join(tmpdir(), "scanline-api-"));
  const compilerOptions = { module: "NodeNext", target: "ESNext", types: [], skipLibCheck: true };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(directory, "package.json"),
    configObject: {
      projectFolder: directory,
      mainEntryPointFilePath: entry,
      newlineKind: "lf",
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: "report",
        reportFolder: folder,
        reportTempFolder: folder,
        // Base classes that are not exported by name still lend their members to those that are.
        includeForgottenExports: true,
      },
      messages: { compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } } },
    },
  });
  try {
    /** @type {string[]} */
    const errors = [];
    Extractor.invoke(config, {
      localBuild: true,
      messageCallback(message) {
        if (message.logLevel === ExtractorLogLevel.Error) errors.push(message.formatMessageWithLocation(directory));
        message.handled = true;
      },
    });
    if (errors.length > 0) throw new Error(`${entry} cannot be analysed:\n${errors.join("\n")}`);
    return readFileSync(join(folder, "report.api.md"), "utf8");
  } finally {
    rmSync(folder, { recursive: true });
  }
}
