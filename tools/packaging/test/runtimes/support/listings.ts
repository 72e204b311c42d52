import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../support/shell.js";

/** The listing of a file in docs/deploying.md, so that the tests run what the page tells users to write. */
export function listing(title) {
  const page = readFileSync(join(ROOT, "docs/deploying.md"), "utf8");
  const blocks = [...page.matchAll(/^```\w+ title="(.+)"\n([\s\S]*?)^```$/gm)];
  return blocks.find(([, name]) => name === title)[2];
}
