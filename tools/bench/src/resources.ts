import { monitorEventLoopDelay } from "node:perf_hooks";
import { setTimeout as sleep } from "node:timers/promises";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { type BufferedImage, ImageIO, type WriteOptions } from "@scanline/core";
import { createPool } from "@scanline/pool";
import { heicFiles } from "./inputs.js";
import { bufferedPicture } from "./picture.js";
import { megabytes, printTable, type Row, type Settings } from "./report.js";
import { median } from "./timing.js";

const FORMATS = ["png", "jpeg", "tiff", "gif", "bmp", "wbmp", "webp"];
const SERVER_READS = 10_000;
const REPORT_EVERY = 2500;
const CONCURRENCY = 10;
const STALL_RUNS = 3;

/** What `ImageIO` and a pool have in common. */
interface Codec {
  read(file: Uint8Array): Promise<unknown>;
  encode(image: BufferedImage, format: string, param?: WriteOptions): Promise<Uint8Array>;
}

async function residentAfterCollection(): Promise<string> {
  setFlagsFromString("--expose-gc");
  // Buffers are freed a while after their owners.
  for (let i = 0; i < 3; i++) await sleep(100, runInNewContext("gc")());
  return megabytes(process.memoryUsage.rss());
}

async function* serverRows(): AsyncGenerator<Row> {
  const files: Uint8Array[] = [];
  for (const side of [40, 170, 500]) {
    for (const format of FORMATS) files.push(await ImageIO.encode(await bufferedPicture(side, side), format));
  }
  const truncated = files.map((file) => file.subarray(0, file.length >> 1));
  const read = (n: number) =>
    n % CONCURRENCY === 0
      ? ImageIO.read(truncated[n % files.length]!).catch(() => {})
      : ImageIO.read(files[n % files.length]!);
  for (let count = 0; count < SERVER_READS; ) {
    await Promise.all(Array.from({ length: CONCURRENCY }, () => read(count++)));
    if (count % REPORT_EVERY === 0)
      yield [`${count} mixed reads, one in ten truncated`, await residentAfterCollection()];
  }
  for (const format of ["jpeg", "png", "webp"]) {
    await ImageIO.read(await ImageIO.encode(await bufferedPicture(8000, 6000), format, { progressive: true }));
  }
  yield ["then 48 megapixels as progressive JPEG, interlaced PNG and WebP", await residentAfterCollection()];
}

async function longestStall(work: () => Promise<unknown>): Promise<string> {
  const longest = [];
  for (let run = 0; run < STALL_RUNS; run++) {
    const delays = monitorEventLoopDelay({ resolution: 1 });
    delays.enable();
    await sleep(3);
    await work();
    await sleep(3);
    delays.disable();
    longest.push(delays.max / 1e6);
  }
  return `${Math.round(median(longest))} ms`;
}

async function stallRow(name: string, io: Codec, image: BufferedImage, format: string, param?: WriteOptions) {
  let file: Uint8Array;
  const write = await longestStall(async () => {
    file = await io.encode(image, format, param);
  });
  return [name, await longestStall(() => io.read(file)), write];
}

async function* stallRows(folder: string): AsyncGenerator<Row> {
  const image = await bufferedPicture(4000, 3000);
  for (const format of [...FORMATS, "avif"]) yield stallRow(format, ImageIO, image, format);
  yield stallRow("tiff with zstd", ImageIO, image, "tiff", { compressionType: "zstd" });
  yield stallRow("ico, at its largest size of 256x256", ImageIO, await bufferedPicture(256, 256), "ico");
  const [heic] = await heicFiles(folder);
  if (heic) yield [`heic, ${heic.width}x${heic.height}`, await longestStall(() => ImageIO.read(heic.file!)), ""];
  const pool = createPool();
  try {
    yield stallRow("webp, on the pool", pool, image, "webp");
  } finally {
    await pool.close();
  }
}

/** What a server's other work sees of ours. */
export async function benchmarkResources({ wants, folder }: Settings): Promise<void> {
  if (wants("server")) await printTable("A server's memory", ["after", "resident"], serverRows());
  if (wants("stall"))
    await printTable(
      "The event loop's longest stall on 12 megapixels in memory",
      ["format", "read", "write"],
      stallRows(folder),
    );
}
