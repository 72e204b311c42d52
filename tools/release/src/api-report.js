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
  const entries = Object.values(exports).flatMap((target) => (typeof target === "object" && target.types) || []);
  const sections = entries.flatMap((entry) => {
    const path = join(found.directory, entry);
    // API Extractor leaves out what a package merges into another's types, such as a codec's options.
    const merged = readFileSync(path, "utf8").match(/^declare module [\s\S]*?^}$/gm) ?? [];
    const withoutComments = merged.map((block) => block.replace(/^\s*\/\*\*[\s\S]*?\*\/\n/gm, ""));
    return [extract(found, path), ...withoutComments.map((block) => section("Merged declarations", "ts", block))];
  });
  const declared = { exports: Object.keys(exports), scanline };
  return [...sections, section("Manifest", "json", JSON.stringify(declared, null, 2))].join("\n");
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
