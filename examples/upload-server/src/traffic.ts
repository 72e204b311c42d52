// Mixed requests, for the load command and the test.
import { connect } from "node:net";
import { BufferedImage, ImageIO } from "@scanline/core";

/** One request, and the statuses that are right for it. */
export interface Upload {
  readonly kind: string;
  readonly body: Uint8Array;
  readonly query: string;
  readonly expected: readonly number[];
  /** Sends half of the body, and then hangs up or says no more. */
  readonly fault?: "cut" | "stall";
}

const INPUT_FORMATS = ["jpeg", "png", "webp", "gif", "tiff"];
const OUTPUT_FORMATS = ["jpeg", "webp", "png"];
const [WIDTH, HEIGHT] = [160, 120];
const NUM_CLIENTS = 16;
/** Of every so many requests, five are faulty. */
const CYCLE = 20;
const STALL_EVERY = 100;

export function makeFiles(): Promise<Uint8Array[]> {
  const data = Uint8Array.from({ length: WIDTH * HEIGHT * 3 }, (_, i) => (i % 3) * 60 + (i % 97) + i / 1000);
  const image = BufferedImage.from({ width: WIDTH, height: HEIGHT, channels: 3, data });
  return Promise.all(INPUT_FORMATS.map((format) => ImageIO.encode(image, format)));
}

function damage(file: Uint8Array, seed: number): Uint8Array {
  const bytes = file.slice();
  for (let hit = 1; hit <= 4; hit++) bytes[(seed * hit * 7919) % bytes.length] = seed * hit;
  return bytes;
}

export function uploadAt(files: readonly Uint8Array[], index: number): Upload {
  const body = files[(index + Math.floor(index / CYCLE)) % files.length]!;
  const sound = { body, query: `format=${OUTPUT_FORMATS[index % OUTPUT_FORMATS.length]}&size=64` };
  if (index % STALL_EVERY === CYCLE - 1) return { ...sound, kind: "stalled upload", fault: "stall", expected: [408] };
  switch (index % CYCLE) {
    case 3:
    case 13:
      return { ...sound, kind: "damaged file", body: damage(body, index), expected: [200, 413, 415, 422] };
    case 6:
      return { ...sound, kind: "half a file", body: body.subarray(0, body.length / 2), expected: [422] };
    case 9:
      return { ...sound, kind: "no image", body: Buffer.from("<html>"), expected: [415] };
    case 16:
      return { ...sound, kind: "cut connection", fault: "cut", expected: [400] };
    default:
      return { ...sound, kind: "sound file", expected: [200] };
  }
}

/** Gives the status of the answer, or NaN if there was none. It uses a socket, since `fetch` cannot misbehave. */
export function post(port: number, { body, query, fault }: Pick<Upload, "body" | "query" | "fault">): Promise<number> {
  return new Promise((resolve) => {
    const socket = connect(port, "127.0.0.1");
    let answer = "";
    socket.on("data", (chunk) => {
      answer ||= chunk.toString("latin1");
    });
    socket.on("error", () => {});
    socket.on("close", () => resolve(Number(/^HTTP\/1\.1 (\d+)/.exec(answer)?.[1])));
    const headers = ["Host: localhost", "Connection: close", `Content-Length: ${body.length}`];
    socket.write(`POST /thumbnail?${query} HTTP/1.1\r\n${headers.join("\r\n")}\r\n\r\n`);
    socket.write(fault ? body.subarray(0, body.length / 2) : body);
    if (fault === "cut") socket.end();
  });
}

/** Sends `count` requests from several clients at once, and gives each with the status of its answer. */
export async function sendTraffic(port: number, count: number, first = 0) {
  const files = await makeFiles();
  const waiting = Array.from({ length: count }, (_, i) => uploadAt(files, first + i)).values();
  const answers: (Upload & { status: number })[] = [];
  const client = async () => {
    for (const upload of waiting) answers.push({ ...upload, status: await post(port, upload) });
  };
  await Promise.all(Array.from({ length: NUM_CLIENTS }, client));
  return answers;
}
