import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ImageIO } from "@scanline/core";
import { generatedPicture } from "./picture.js";
import { runInTurns, runTask } from "./processes.js";
import { megabytes, printTable, type Row, ratio, type Settings } from "./report.js";

const SIDE = 16_000;
const RUNS = 3;

// In this order: the TIFF that the last one reads is the first one's output.
const TASKS = [
  { name: "PNG to tiled Deflate TIFF", task: "convert", source: "png", target: "tif" },
  { name: "512x512 region of a PNG", task: "region", source: "png", target: "raw" },
  { name: "512x512 region of a tiled TIFF", task: "region", source: "scanline.tif", target: "raw" },
] as const;

async function* rows(scratch: string, withTall: boolean): AsyncGenerator<Row> {
  await ImageIO.write(generatedPicture(SIDE, SIDE), "png", join(scratch, "large.png"));
  if (withTall) await ImageIO.write(generatedPicture(SIDE, 10 * SIDE), "png", join(scratch, "tall.png"));
  for (const { name, task, source, target } of TASKS) {
    const output = (library: string, stem = "large") => join(scratch, `${stem}.${library}.${target}`);
    const args = (library: string, stem = "large") => [
      library,
      task,
      join(scratch, `${stem}.${source}`),
      output(library, stem),
    ];
    const [ours, sharp] = await runInTurns([args("scanline"), args("sharp")], RUNS);
    const [ourOutput, sharpOutput] = [readFileSync(output("scanline")), readFileSync(output("sharp"))];
    if (task === "region" && !ourOutput.equals(sharpOutput)) throw new Error(`${name}: the pixels disagree`);
    yield [
      name,
      `**${ratio(ours!.wall / sharp!.wall)}**`,
      ratio(ours!.cpu / sharp!.cpu),
      ratio(ourOutput.length / sharpOutput.length),
      megabytes(ours!.peakBytes),
      megabytes(sharp!.peakBytes),
      withTall ? megabytes((await runTask(...args("scanline", "tall"))).peakBytes) : "",
    ];
  }
}

/** Whole processes on a picture that is larger than they are. */
export async function benchmarkLarge(settings: Settings, scratch: string): Promise<void> {
  if (!settings.wants("large") && !settings.wants("tall")) return;
  const header = [
    "job",
    "time over sharp's",
    "CPU time",
    "output size",
    "peak",
    "sharp's peak",
    "peak at ten times the height",
  ];
  await printTable(`A ${SIDE}x${SIDE} RGB picture, as whole processes`, header, rows(scratch, settings.wants("tall")));
}
