import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import sharp from "sharp";
import { benchmarkBatches } from "./batch.js";
import { benchmarkBundles } from "./bundles.js";
import { benchmarkCodecs } from "./codecs.js";
import { benchmarkGrowth } from "./growth.js";
import { benchmarkLarge } from "./large.js";
import { benchmarkOverheads } from "./overheads.js";
import { besideThis } from "./processes.js";
import type { Settings } from "./report.js";
import { benchmarkResources } from "./resources.js";

// Memory is measured first, before the peers have taken theirs.
const SECTIONS = [
  benchmarkResources,
  benchmarkCodecs,
  benchmarkOverheads,
  benchmarkBundles,
  benchmarkBatches,
  benchmarkGrowth,
  benchmarkLarge,
];

const USAGE = `Usage: npm run bench -- [FOLDER] [options]

Times Scanline and its peers in turns on the pictures in FOLDER (default: ../shared/photos).

  --only PATTERN  the rows whose names match, such as "png read", "write", "small", "cold", "bundle",
                  "batch", "large", "tall", "server", "growth" or "stall"
  --runs N        timed runs for each median (default: 7)
  --quick         no peer but the yardstick
  --chart FILE    also draw the ratios as SVG`;

function parseSettings(): Settings | undefined {
  const options = {
    only: { type: "string", default: "" },
    runs: { type: "string", default: "7" },
    quick: { type: "boolean" },
    chart: { type: "string" },
    help: { type: "boolean" },
  } as const;
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  if (values.help) return undefined;
  // npm runs scripts in the repository's root.
  const fromUser = (path: string) => resolve(process.env.INIT_CWD ?? "", path);
  const folder = positionals[0] ? fromUser(positionals[0]) : besideThis("../../../../shared/photos");
  if (!existsSync(folder)) throw new Error(`there is no folder ${folder}: name one that holds pictures`);
  const runs = Number(values.runs);
  if (!(runs >= 1)) throw new Error("--runs takes a number of at least 1");
  const only = new RegExp(values.only, "i");
  return {
    folder,
    runs,
    withAllPeers: !values.quick,
    chart: values.chart && fromUser(values.chart),
    wants: (name) => only.test(name),
  };
}

async function main(): Promise<void> {
  const settings = parseSettings();
  if (!settings) return console.log(USAGE);
  console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.versions.node}, sharp ${sharp.versions.sharp}`);
  const scratch = mkdtempSync(join(tmpdir(), "scanline-bench-"));
  try {
    for (const section of SECTIONS) await section(settings, scratch);
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

await main().catch((error: Error) => {
  console.error(`bench: ${error.message}`);
  process.exitCode = 1;
});
