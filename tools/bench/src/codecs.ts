import { writeFileSync } from "node:fs";
import { type Bar, drawChart } from "./chart.js";
import { type Field, type Photo, READ_JOBS, type ReadJob, WRITE_JOBS, type WriteJob } from "./jobs.js";
import { sharpDecoder } from "./peers.js";
import { loadPhotos } from "./photos.js";
import { psnr } from "./pixels.js";
import { against, printTable, type Row, ratio, type Settings } from "./report.js";
import { geometricMean, type Time, timeInTurns } from "./timing.js";

/** Two decoders of one lossy file differ by rounding and upsampling alone; jpeg-js does not smooth its chroma. */
const MIN_DECODER_PSNR = { scanline: 45, peer: 28 };
const MIN_ENCODER_PSNR = 24;

/** A contestant's result on one photo. */
interface Score extends Time {
  readonly bytes?: number;
  readonly psnr?: number;
}

type Scores = Map<string, Score>;

/** Scanline, then the yardstick, then the rest. */
function lineUp<Contestant>({ scanline, sharp, napi, jSquash, pure }: Field<Contestant>, { withAllPeers }: Settings) {
  const all = Object.entries({ scanline, sharp, napi, jSquash, ...pure }).filter(([, contestant]) => contestant);
  return all.slice(0, withAllPeers ? undefined : 2) as [string, Contestant][];
}

function checkAgreement(job: string, name: string, found: number, least: number): void {
  if (!(found >= least)) throw new Error(`${job}: the pixels of ${name} disagree (${found.toFixed(1)} dB)`);
}

async function scoreRead(job: ReadJob, photo: Photo, settings: Settings): Promise<Scores> {
  const file = await job.file(photo);
  const field = lineUp(job.decoders, settings);
  const expected = await field[1]![1](file, photo.pixels);
  for (const [name, decode] of field) {
    const least = job.isLossy ? MIN_DECODER_PSNR[name === "scanline" ? name : "peer"] : Number.POSITIVE_INFINITY;
    checkAgreement(job.name, name, psnr(await decode(file, photo.pixels), expected), least);
  }
  const times = await timeInTurns(
    field.map(
      ([, decode]) =>
        () =>
          decode(file, photo.pixels),
    ),
    settings.runs,
  );
  return new Map(field.map(([name], i) => [name, times[i]!]));
}

async function scoreWrite(job: WriteJob, photo: Photo, settings: Settings): Promise<Scores> {
  const field = lineUp(job.encoders, settings);
  const times = await timeInTurns(
    field.map(
      ([, encode]) =>
        () =>
          encode(photo),
    ),
    settings.runs,
  );
  const scores: Scores = new Map();
  for (const [i, [name, encode]] of field.entries()) {
    const file = Buffer.from(new Uint8Array(await encode(photo)));
    const quality = psnr(await (job.judge ?? sharpDecoder)(file, photo.pixels), photo.pixels);
    checkAgreement(job.name, name, quality, job.isLossy ? MIN_ENCODER_PSNR : Number.POSITIVE_INFINITY);
    scores.set(name, { ...times[i]!, bytes: file.length, psnr: quality });
  }
  return scores;
}

function summarize(job: ReadJob | WriteJob, perPhoto: readonly Scores[]): { row: Row; bar: Bar } {
  const [, yardstick, ...others] = [...perPhoto[0]!.keys()] as [string, string, ...string[]];
  const pairs = (name: string) => perPhoto.map((scores) => [scores.get(name)!, scores.get(yardstick)!] as const);
  const ratios = (name: string, key: keyof Score) => pairs(name).map(([own, other]) => own[key]! / other[key]!);
  const mean = (name: string, key: keyof Score = "wall") => geometricMean(ratios(name, key));
  const peer = (name: string) => (others.includes(name) ? ratio(mean(name)) : "");
  const [pure] = others.filter((name) => name !== "napi" && name !== "jSquash").sort((a, b) => mean(a) - mean(b));
  const name = yardstick === "sharp" ? job.name : `${job.name} (over @napi-rs/image)`;
  const time = mean("scanline");
  const row = [
    name,
    `**${ratio(time)}**`,
    against(time, job.target),
    ratio(mean("scanline", "cpu")),
    peer("napi"),
    peer("jSquash"),
    pure ? `${peer(pure)} (${pure})` : "",
  ];
  if ("encoders" in job) {
    const gain = Math.min(...pairs("scanline").map(([own, other]) => own.psnr! - other.psnr!));
    row.push(
      `${ratio(mean("scanline", "bytes"))}, ${ratio(Math.max(...ratios("scanline", "bytes")))}`,
      job.isLossy ? `${gain.toFixed(2)} dB` : "",
    );
  }
  return { row, bar: { name, time, pure: pure ? mean(pure) : undefined } };
}

/** Reading and writing whole pictures. */
export async function benchmarkCodecs(settings: Settings): Promise<void> {
  let photos: Photo[] | undefined;
  const bars: Bar[] = [];
  async function* rows<Job extends ReadJob | WriteJob>(
    jobs: readonly Job[],
    score: (job: Job, photo: Photo, settings: Settings) => Promise<Scores>,
  ) {
    for (const job of jobs.filter(({ name }) => settings.wants(name))) {
      photos ??= await loadPhotos(settings.folder);
      const perPhoto = [];
      for (const photo of photos) perPhoto.push(await score(job, photo, settings));
      const { row, bar } = summarize(job, perPhoto);
      bars.push(bar);
      yield row;
    }
  }
  const header = ["job", "Scanline", "target", "its CPU time", "@napi-rs/image", "jSquash", "best pure JS"];
  await printTable("Reading: time over sharp's", header, rows(READ_JOBS, scoreRead));
  await printTable(
    "Writing: time over sharp's",
    [...header, "its size: mean, worst", "its PSNR: worst"],
    rows(WRITE_JOBS, scoreWrite),
  );
  if (settings.chart) writeFileSync(settings.chart, drawChart(bars));
}
