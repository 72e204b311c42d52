// Packs every published package, for use outside the checkout: `npm run tarballs -- [FOLDER]`.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { publishedPackages, ROOT, run, shortName } from "./workspace.js";

const [given] = process.argv.slice(2);
const folder = given ? resolve(process.env.INIT_CWD ?? ".", given) : join(ROOT, "tarballs");
const packages = publishedPackages();

mkdirSync(folder, { recursive: true });
removeEarlierVersions();
// Only pnpm turns `workspace:^` into a range of versions.
const filters = packages.map(({ manifest }) => `--filter=${manifest.name}`);
run("pnpm", [...filters, "pack", "--pack-destination", folder], { stdio: ["ignore", "pipe", "inherit"] });
writeOverrides();
console.log(`Packed ${packages.length} packages into ${folder}. Install those you need in one command, such as:

  npm install ${folder}/scanline-{core,stream-file,codec-bmp}-*.tgz

With pnpm, first copy overrides.yaml from that folder into your pnpm-workspace.yaml.`);

/** A glob must not match two versions of one package. */
function removeEarlierVersions() {
  const ours = new RegExp(`^scanline-(${packages.map(shortName).join("|")})-\\d.*\\.tgz$`);
  for (const name of readdirSync(folder).filter((file) => ours.test(file))) rmSync(join(folder, name));
}

/** pnpm looks a tarball's own dependencies up in the registry, unless they are overridden. */
function writeOverrides() {
  const lines = packages.map((found) => {
    const tarball = join(folder, `scanline-${shortName(found)}-${found.manifest.version}.tgz`);
    return `  "${found.manifest.name}": ${JSON.stringify(`file:${tarball}`)}\n`;
  });
  writeFileSync(join(folder, "overrides.yaml"), `overrides:\n${lines.join("")}`);
}
