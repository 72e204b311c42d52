import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { benchmarkBatches } from "./batch.js";
import { benchmarkBundles } from "./bundles.js";
import { benchmarkCodecs } from "./codecs.js";
import { benchmarkGrowth } from "./growth.js";
import { benchmarkLarge } from "./large.js";
import { benchmarkOverheads } from "./overheads.js";
import { besideThis } from "./processes.js";
import { benchmarkQuality } from "./quality.js";
import type { Settings } from "./report.js";
import { benchmarkResources } from "./resources.js";
import { sharp } from "./sharp.js";

// A server's memory is measured first, before this process has made the other sections' inputs.
const SECTIONS = [
  benchmarkResources,
  benchmarkCodecs,
  benchmarkQuality,
  benchmarkOverheads,
  benchmarkBundles,
  benchmarkBatches,
  benchmarkGrowth,
  benchmarkLarge,
];

const USAGE = `Usage: npm run bench -- [FOLDER] [options]

Times Scanline and its peers on the pictures in FOLDER (default: ../shared/photos).

  --only PATTERN  the rows whose names match a regular expression, such as "png read", or these tables:
                    times, which need an idle machine: "whole", "reading", "writing", "small", "cold",
                      "large", "batch", "growth", "stall"
                    the rest: "tall", "http", "server", "bundle", "sharpness"
  --rounds N      how often each job is timed in new processes, for its median and range (default: 3)
  --runs N        timed runs on each picture in a round (default: 7)
  --quick         no peer but the yardstick
  --chart FILE    also draw the ratios as SVG`;

function parseSettings(): Settings | undefined {
  const options = {
    only: { type: "string", default: "" },
    rounds: { type: "string", default: "3" },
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
  const [rounds, runs] = [Number(values.rounds), Number(values.runs)];
  if (!(rounds >= 1 && runs >= 1)) throw new Error("--rounds and --runs take a number of at least 1");
  // From the start of a word, so that "tall" does not match "stall".
  const only = new RegExp(`\\b(?:${values.only})`, "i");
  return {
    folder,
    rounds,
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
