import type { IncomingMessage } from "node:http";
import { Refusal } from "./failures.js";

/** Receives all of an upload before it is converted, so that a slow client holds some memory but never a worker. */
export function receive(request: IncomingMessage, maxBytes: number, signal: AbortSignal): Promise<Uint8Array> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    const refuse = (reason: unknown) => {
      request.off("data", collect);
      chunks.length = 0;
      reject(reason);
    };
    const checkLength = (numBytes: number) =>
      numBytes > maxBytes && refuse(new Refusal(413, `the upload is over ${maxBytes} bytes`));
    const collect = (chunk: Buffer) => {
      chunks.push(chunk);
      length += chunk.length;
      checkLength(length);
    };
    request.on("data", collect);
    request.on("end", () => resolve(Buffer.concat(chunks.splice(0))));
    request.on("error", () => refuse(new Refusal(400, "the upload was cut off")));
    signal.addEventListener("abort", () => refuse(signal.reason));
    checkLength(Number(request.headers["content-length"]));
  });
}
