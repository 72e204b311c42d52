import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { text } from "node:stream/consumers";

type Handler = (request: IncomingMessage, response: ServerResponse) => void;

/** A download that has stopped part way. */
export interface StalledFile {
  readonly url: string;
  /** Sends the rest. */
  resume(): void;
  /** Resolves when the client hangs up before it has the rest. */
  readonly abandoned: Promise<void>;
}

const MEDIA_TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
};

/** A web server on loopback for files in memory. */
export class Site {
  /** The bytes sent so far, by path. */
  readonly bytesSent = new Map<string, number>();
  readonly #handlers = new Map<string, Handler>();
  readonly #server = createServer((request, response) => {
    const handler = this.#handlers.get(request.url!.slice(1));
    if (handler) handler(request, response);
    else response.writeHead(404).end();
  });

  async start(files: Record<string, string> = {}): Promise<void> {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    for (const [path, contents] of Object.entries(files)) this.serve(path, Buffer.from(contents));
  }

  stop(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }

  urlOf(path: string): string {
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}/${path}`;
  }

  /** Serves a file, whole or by range, and returns its URL. */
  serve(path: string, bytes: Uint8Array): string {
    this.#handlers.set(path, (request, response) => {
      const [, first, last] = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? "") ?? [];
      const start = Number(first ?? 0);
      const body = bytes.subarray(start, last ? Number(last) + 1 : undefined);
      response.setHeader("Content-Type", MEDIA_TYPES[extname(path)] ?? "application/octet-stream");
      if (first !== undefined) {
        const range = body.length > 0 ? `${start}-${start + body.length - 1}` : "*";
        response.statusCode = body.length > 0 ? 206 : 416;
        response.setHeader("Content-Range", `bytes ${range}/${bytes.length}`);
      }
      this.bytesSent.set(path, (this.bytesSent.get(path) ?? 0) + body.length);
      response.end(body);
    });
    return this.urlOf(path);
  }

  /** Gives the text of the next request that is posted to a path. */
  receive(path: string): Promise<string> {
    return new Promise((resolve) => {
      this.#handlers.set(path, (request, response) => resolve(text(request).finally(() => response.end())));
    });
  }

  /** Serves the first half of a file, and the rest only when told to, so that no test depends on timing. */
  serveStalled(path: string, bytes: Uint8Array): StalledFile {
    const half = Math.floor(bytes.length / 2);
    const events = new EventTarget();
    this.#handlers.set(path, (_request, response) => {
      response.writeHead(200, { "Content-Type": "application/octet-stream", "Content-Length": bytes.length });
      response.write(bytes.subarray(0, half));
      response.on("close", () => response.writableEnded || events.dispatchEvent(new Event("abandon")));
      events.addEventListener("resume", () => response.end(bytes.subarray(half)), { once: true });
    });
    return {
      url: this.urlOf(path),
      resume: () => events.dispatchEvent(new Event("resume")),
      abandoned: once(events, "abandon").then(() => {}),
    };
  }
}
