// `npm run test:slow [FOLDER...]`: runs what `npm test` leaves out, two packages at a time. That is the `test:slow` script
// of a package whose tests are all slow, and the *.slow.test.ts files of the others.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const WORKSPACES = ["tools", "examples", "packages", "internal"];
const LONGEST = "tools/packaging";
const NUM_AT_ONCE = 2;

function suitesIn(folder) {
  const [manifest, tests] = ["package.json", "test"].map((name) => join(ROOT, folder, name));
  if (!existsSync(manifest) || !existsSync(tests)) return [];
  if (JSON.parse(readFileSync(manifest, "utf8")).scripts?.["test:slow"])
    return [{ folder, script: "test:slow", env: { SCANLINE_SUITE: "all" } }];
  const hasSlowFiles = readdirSync(tests, { recursive: true }).some((name) => name.endsWith(".slow.test.ts"));
  return hasSlowFiles ? [{ folder, script: "test", env: { SCANLINE_SUITE: "slow" } }] : [];
}

/** Prints a suite's output in one piece, and says whether it passed. */
async function run({ folder, script, env }) {
  const child = spawn(`npm run -s ${script}`, {
    cwd: join(ROOT, folder),
    env: { ...process.env, ...env },
    shell: true,
  });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => output.push(chunk));
  const [code] = await once(child, "close");
  console.log(`== ${folder} ==\n${Buffer.concat(output)}`);
  return code === 0;
}

const given = process.argv.slice(2);
const all = WORKSPACES.flatMap((parent) => readdirSync(join(ROOT, parent)).map((name) => `${parent}/${name}`));
const suites = [...new Set(given.length > 0 ? given : [LONGEST, ...all])].flatMap(suitesIn);
console.log(`Running the slow tests of ${suites.map(({ folder }) => folder).join(", ") || "no package"}.`);

const queue = suites.values();
const failed = [];
await Promise.all(
  Array.from({ length: NUM_AT_ONCE }, async () => {
    for (const suite of queue) if (!(await run(suite))) failed.push(suite.folder);
  }),
);
if (failed.length > 0) console.error(`Slow tests failed in ${failed.join(", ")}.`);
process.exitCode = failed.length > 0 || suites.length === 0 ? 1 : 0;
