import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { ImageIO } from "@scanline/core";
import { build } from "esbuild";
import { PNG } from "pngjs";
import { bufferedPicture } from "./picture.js";
import { toSharp } from "./pixels.js";
import { besideThis, runInTurns, runNode } from "./processes.js";
import { against, printTable, type Row, ratio, type Settings } from "./report.js";
import { timeInTurns } from "./timing.js";

const READS_PER_RUN = 500;
const BATCH_FILES = 96;

async function pngOf(width: number, height: number): Promise<Buffer> {
  const data = (await bufferedPicture(width, height)).raster.data as Uint8Array;
  return toSharp({ width, height, data }).png({ adaptiveFiltering: true }).toBuffer();
}

async function icon({ runs }: Settings): Promise<number> {
  const file = await pngOf(32, 32);
  const many = (read: () => unknown) => async () => {
    for (let i = 0; i < READS_PER_RUN; i++) await read();
  };
  const [ours, pngjs] = await timeInTurns([many(() => ImageIO.read(file)), many(() => PNG.sync.read(file))], runs);
  return ours!.wall / pngjs!.wall;
}

async function coldStart({ runs }: Settings, scratch: string): Promise<number> {
  const path = join(scratch, "icon.png");
  writeFileSync(path, await pngOf(32, 32));
  const [ours, sharp] = await runInTurns(
    [
      ["scanline", "read", path],
      ["sharp", "read", path],
    ],
    3 * runs,
  );
  return ours!.wall / sharp!.wall;
}

async function bundleKilobytes(): Promise<number> {
  const contents = `export * from "@scanline/core";
    export { default as png } from "@scanline/codec-png";
    export { default as memory } from "@scanline/stream-memory";`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: besideThis(".") },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0]!.contents).length / 1000;
}

async function batch(_settings: Settings, scratch: string): Promise<number> {
  const manifest = createRequire(import.meta.url).resolve("@scanline/cli/package.json");
  const bin = join(dirname(manifest), JSON.parse(readFileSync(manifest, "utf8")).bin.scanline);
  const [folder, file] = [join(scratch, "batch"), await pngOf(2400, 1600)];
  mkdirSync(folder);
  for (let i = 0; i < BATCH_FILES; i++) writeFileSync(join(folder, `${i}.png`), file);
  const withWorkers = (workers: string) => () =>
    runNode(bin, "batch", folder, "--out-dir", `${folder}-out`, "--format", "jpeg", "--jobs", workers);
  const [one, two] = await timeInTurns([withWorkers("1"), withWorkers("2")], 3);
  return two!.wall / one!.wall;
}

const MEASURES = [
  { name: "small: a 32x32 PNG from bytes, time over pngjs's", target: 1, measure: icon },
  { name: "cold start: a process that reads one small PNG, time over sharp's", target: 1, measure: coldStart },
  { name: "bundle: core, PNG and stream-memory, KB gzipped", target: 45, measure: bundleKilobytes },
  { name: "batch: time of two workers over one's", target: 0.625, measure: batch },
];

/** The fixed costs: of a call, a process, a bundle and a worker. */
export function benchmarkOverheads(settings: Settings, scratch: string): Promise<void> {
  async function* rows(): AsyncGenerator<Row> {
    for (const { name, target, measure } of MEASURES.filter(({ name }) => settings.wants(name))) {
      const value = await measure(settings, scratch);
      yield [name, `**${ratio(value)}**`, against(value, target)];
    }
  }
  return printTable("Overheads", ["measure", "Scanline", "target"], rows());
}
