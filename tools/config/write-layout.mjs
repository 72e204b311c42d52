// `npm run layout`: rewrites the entry points in the package.json of every published package.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { withLayout } from "./layout.mjs";

const PACKAGES = fileURLToPath(new URL("../../packages", import.meta.url));

for (const name of readdirSync(PACKAGES)) {
  const path = join(PACKAGES, name, "package.json");
  if (!existsSync(path)) continue;
  const manifest = JSON.parse(readFileSync(path, "utf8"));
  const laidOut = withLayout(manifest, join(PACKAGES, name));
  if (JSON.stringify(laidOut) === JSON.stringify(manifest)) continue;
  writeFileSync(path, `${JSON.stringify(laidOut, null, 2)}\n`);
  console.log(`packages/${name}/package.json`);
}
