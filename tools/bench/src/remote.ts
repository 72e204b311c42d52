import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { convert } from "@scanline/convert";
import { THUMBNAIL_WIDTH } from "./contestants/task.js";
import { against, type Row } from "./report.js";

const MAX_REQUESTS = 6;
const MAX_PERCENT = 1;

/** Serves a file on the loopback interface while `work` runs, and gives the length of each response. */
async function serve(file: Buffer, work: (url: URL) => Promise<void>): Promise<number[]> {
  const lengths: number[] = [];
  const server = createServer((request, response) => {
    const [range, first, last] = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? "") ?? [];
    const start = Number(first ?? 0);
    const body = file.subarray(start, last ? Number(last) + 1 : undefined);
    const part = range && { "content-range": `bytes ${start}-${start + body.length - 1}/${file.length}` };
    response.writeHead(range ? 206 : 200, { "content-length": body.length, etag: '"1"', ...part }).end(body);
    lengths.push(request.method === "HEAD" ? 0 : body.length);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  try {
    await work(new URL(`http://127.0.0.1:${(server.address() as AddressInfo).port}/map.tif`));
  } finally {
    server.close().closeAllConnections();
  }
  return lengths;
}

/** What a thumbnail of a file takes over HTTP. */
export async function* httpRows(path: string): AsyncGenerator<Row> {
  const file = readFileSync(path);
  const thumbnailOf = async (source: URL | string) =>
    Buffer.from((await convert(source, null, { format: "png", resize: { width: THUMBNAIL_WIDTH } })).bytes);
  const lengths = await serve(file, async (url) => {
    if (!(await thumbnailOf(url)).equals(await thumbnailOf(path))) throw new Error("the thumbnail differs over HTTP");
  });
  const percent = (100 * lengths.reduce((sum, length) => sum + length)) / file.length;
  yield ["requests", `**${lengths.length}**`, against(lengths.length, MAX_REQUESTS)];
  const size = (file.length / 1e6).toFixed(1);
  yield [`percent of the file's ${size} MB`, `**${percent.toFixed(2)}**`, against(percent, MAX_PERCENT)];
}
