import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ImageIO } from "@scanline/core";
import { PNG } from "pngjs";
import { bufferedPicture } from "./picture.js";
import { toSharp } from "./pixels.js";
import { runInTurns } from "./processes.js";
import { against, printTable, type Row, ratio, type Settings } from "./report.js";
import { timeInTurns } from "./timing.js";

const READS_PER_RUN = 500;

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

const MEASURES = [
  { name: "small: a 32x32 PNG from bytes, time over pngjs's", target: 1, measure: icon },
  { name: "cold start: a process that reads one small PNG, time over sharp's", target: 1, measure: coldStart },
];

/** The fixed costs: of a call and of a process. */
export function benchmarkOverheads(settings: Settings, scratch: string): Promise<void> {
  async function* rows(): AsyncGenerator<Row> {
    for (const { name, target, measure } of MEASURES.filter(({ name }) => settings.wants(name))) {
      const value = await measure(settings, scratch);
      yield [name, `**${ratio(value)}**`, against(value, target)];
    }
  }
  return printTable("Overheads", ["measure", "Scanline", "target"], rows());
}
