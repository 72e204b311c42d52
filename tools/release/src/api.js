// Compares the built packages with their committed API reports, or with `--update` rewrites those.
// Other arguments are the folders of the packages to look at; by default, all that are published.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { createReport, reportPath } from "./api-report.js";
import { fail, publishedPackages, readPackage } from "./workspace.js";

const { values, positionals } = parseArgs({ options: { update: { type: "boolean" } }, allowPositionals: true });
const packages = positionals.length > 0 ? positionals.map((path) => readPackage(resolve(path))) : publishedPackages();

let numChanged = 0;
for (const found of packages) {
  const path = reportPath(found);
  const committed = existsSync(path) ? readFileSync(path, "utf8").replaceAll("\r\n", "\n") : "";
  const report = createReport(found);
  if (report === committed) continue;
  numChanged++;
  console.log(`${relative(".", path)} ${values.update ? "is updated" : "is out of date"}`);
  if (values.update) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, report);
  } else {
    console.log([...linesOnlyIn(committed, report, "-"), ...linesOnlyIn(report, committed, "+")].join("\n"));
  }
}
if (numChanged > 0 && !values.update) {
  fail('The public API has changed. If that is meant, run "npm run api:update", review the reports and commit them.');
}
console.log(`${packages.length} API reports are up to date.`);

/** @type {(text: string, other: string, sign: string) => string[]} */
function linesOnlyIn(text, other, sign) {
  const shared = new Set(other.split("\n"));
  return text.split("\n").flatMap((line) => (shared.has(line) ? [] : `  ${sign} ${line}`));
}
