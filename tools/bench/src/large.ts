import { existsSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { ImageIO } from "@scanline/core";
import { checkAgreement } from "./judges.js";
import { generatedPicture } from "./picture.js";
import { psnr } from "./pixels.js";
import { type Run, runInTurns, runTask } from "./processes.js";
import { httpRows } from "./remote.js";
import { megabytes, printTable, type Row, range, ratio, type Settings } from "./report.js";
import { decodeWithSharp, sharp } from "./sharp.js";
import { median } from "./timing.js";

const SIDE = 16_000;
const HEIGHTS = { large: SIDE, tall: 10 * SIDE };
const MIN_THUMBNAIL_PSNR = 36;
/** The part of two large outputs that is compared. It crosses tiles, and lies where both writers come last. */
const CORNER = { left: SIDE - 700, top: SIDE - 700, width: 700, height: 700 };

interface LargeJob {
  readonly name: string;
  /** One of child.ts. */
  readonly task: "convert" | "pyramid" | "thumbnail" | "region";
  /** The job whose output this one reads. Default: the PNG. */
  readonly after?: LargeJob;
  readonly suffix: string;
  readonly maxMegabytes?: number;
}

const TO_TIFF: LargeJob = { name: "PNG to tiled Deflate TIFF", task: "convert", suffix: "tif" };
const TO_COG: LargeJob = { name: "PNG to a COG", task: "pyramid", suffix: "cog.tif", maxMegabytes: 250 };
const JOBS: readonly LargeJob[] = [
  { name: "PNG to a 400-pixel PNG", task: "thumbnail", suffix: "small.png", maxMegabytes: 150 },
  TO_COG,
  TO_TIFF,
  { name: "512x512 region of a PNG", task: "region", suffix: "raw" },
  { name: "512x512 region of a tiled TIFF", task: "region", after: TO_TIFF, suffix: "raw" },
];

/** The files of one picture, each made when it is first needed. */
class Files {
  constructor(
    private readonly scratch: string,
    private readonly stem: keyof typeof HEIGHTS,
  ) {}

  output({ suffix }: LargeJob, library: string): string {
    return join(this.scratch, `${this.stem}.${library}.${suffix}`);
  }

  /** The arguments of child.ts. */
  async argumentsFor(job: LargeJob, library: string): Promise<string[]> {
    return [library, job.task, await (job.after ? this.made(job.after) : this.#png()), this.output(job, library)];
  }

  /** Scanline's output. */
  async made(job: LargeJob): Promise<string> {
    const path = this.output(job, "scanline");
    if (!existsSync(path)) await runTask(...(await this.argumentsFor(job, "scanline")));
    return path;
  }

  async #png(): Promise<string> {
    const path = join(this.scratch, `${this.stem}.png`);
    if (!existsSync(path)) await ImageIO.write(generatedPicture(SIDE, HEIGHTS[this.stem]), "png", path);
    return path;
  }
}

async function checkOutputs({ name, task }: LargeJob, ours: string, sharps: string): Promise<void> {
  if (task === "thumbnail") {
    const found = psnr(await decodeWithSharp(readFileSync(ours)), await decodeWithSharp(readFileSync(sharps)));
    return checkAgreement(name, "scanline", found, MIN_THUMBNAIL_PSNR);
  }
  const samplesOf = async (path: string) =>
    task === "region" ? readFileSync(path) : sharp(path, { limitInputPixels: false }).extract(CORNER).raw().toBuffer();
  if (!(await samplesOf(ours)).equals(await samplesOf(sharps))) throw new Error(`${name}: the pixels disagree`);
}

const peakCells = (bytes: number, { maxMegabytes }: LargeJob): Row => [
  megabytes(bytes),
  maxMegabytes ? `${maxMegabytes} MB${bytes < maxMegabytes * 1e6 ? "" : " (missed)"}` : "",
];

async function timedRow(job: LargeJob, files: Files, rounds: number): Promise<Row> {
  const [ours, sharps] = await runInTurns(
    await files.argumentsFor(job, "scanline"),
    await files.argumentsFor(job, "sharp"),
    rounds,
  );
  const [ourOutput, sharpOutput] = [files.output(job, "scanline"), files.output(job, "sharp")];
  await checkOutputs(job, ourOutput, sharpOutput);
  const ratios = (key: keyof Run) => ours.map((run, i) => run[key] / sharps[i]![key]);
  const peak = (runs: Run[]) => Math.max(...runs.map(({ peakBytes }) => peakBytes));
  return [
    job.name,
    `**${ratio(median(ratios("wall")))}**`,
    range(ratios("wall")),
    ratio(median(ratios("cpu"))),
    ratio(statSync(ourOutput).size / statSync(sharpOutput).size),
    ...peakCells(peak(ours), job),
    megabytes(peak(sharps)),
  ];
}

/** Whole processes on a picture that is larger than they are. */
export async function benchmarkLarge({ wants, rounds }: Settings, scratch: string): Promise<void> {
  const [large, tall] = [new Files(scratch, "large"), new Files(scratch, "tall")];
  async function* rows(table: string, measure: (job: LargeJob) => Promise<Row>): AsyncGenerator<Row> {
    for (const job of JOBS.filter(({ name }) => wants(`${table}: ${name}`))) yield measure(job);
  }
  await printTable(
    `A ${SIDE}x${SIDE} RGB picture, as whole processes`,
    ["job", "time over sharp's", "range", "CPU time", "output size", "peak", "target", "sharp's peak"],
    rows("large", (job) => timedRow(job, large, rounds)),
  );
  if (wants("http")) {
    const header = ["measure", "Scanline", "target"];
    await printTable("A 400-pixel thumbnail of that COG over HTTP", header, httpRows(await large.made(TO_COG)));
  }
  await printTable(
    "The same at ten times the height",
    ["job", "peak", "target"],
    rows("tall", async (job) => {
      const { peakBytes } = await runTask(...(await tall.argumentsFor(job, "scanline")));
      return [job.name, ...peakCells(peakBytes, job)];
    }),
  );
}
