import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { createPool } from "@scanline/pool";
import { busy, Refusal, toRefusal } from "./failures.js";
import { DEFAULT_SETTINGS, type Settings } from "./settings.js";
import { receive } from "./upload.js";

const FORMATS = ["webp", "jpeg", "png", "avif"];
const DEFAULT_SIZE = 400;
const MAX_SIZE = 2048;

/** The query picks from a few choices. It never becomes the conversion's options, which could raise the limits. */
function parseQuery(query: URLSearchParams) {
  const [format, size] = [query.get("format") ?? "webp", Number(query.get("size") ?? DEFAULT_SIZE)];
  if (!FORMATS.includes(format)) throw new Refusal(400, `format must be one of ${FORMATS.join(", ")}`);
  if (!Number.isInteger(size) || size < 1 || size > MAX_SIZE) throw new Refusal(400, `size must be 1 to ${MAX_SIZE}`);
  return { format, resize: { width: size, height: size } };
}

/** Runs `work`, and aborts the controller with a refusal if that takes too long. */
async function within<T>(ms: number, controller: AbortController, late: Refusal, work: () => Promise<T>): Promise<T> {
  const timer = setTimeout(() => controller.abort(late), ms);
  return work().finally(() => clearTimeout(timer));
}

function send(response: ServerResponse, status: number, type: string, body: string | Uint8Array): void {
  // An error's message may quote the file, and a browser must not take it for a page.
  response.writeHead(status, { "Content-Type": type, "X-Content-Type-Options": "nosniff" }).end(body);
}

function refuse(response: ServerResponse, { status, message }: Refusal): void {
  if (status === 503) response.setHeader("Retry-After", 1);
  // Otherwise Node would read the rest of an upload that may never end.
  if (!response.req.complete) response.setHeader("Connection", "close");
  send(response, status, "text/plain; charset=utf-8", `${message}\n`);
}

/** A server that answers `POST /thumbnail` and `GET /stats`. Closing it closes its pool. */
export function createUploadServer(changes: Partial<Settings> = {}): Server {
  const settings = { ...DEFAULT_SETTINGS, ...changes };
  const { threads, maxQueue, maxRequests, maxUploadBytes, uploadMs, convertMs, limits } = settings;
  const pool = createPool({ threads, maxQueue });
  let numOpen = 0;

  async function makeThumbnail(request: IncomingMessage, response: ServerResponse, query: URLSearchParams) {
    const options = parseQuery(query);
    const controller = new AbortController();
    const { signal } = controller;
    response.on("close", () => controller.abort(new Refusal(400, "the client has gone")));
    const upload = await within(uploadMs, controller, new Refusal(408, "the upload took too long"), () =>
      receive(request, maxUploadBytes, signal),
    );
    // `image: 0` keeps an animation from costing a conversion for each of its frames.
    const { bytes, mimeType } = await within(convertMs, controller, new Refusal(504, "the job took too long"), () =>
      pool.convert(upload, null, { ...options, image: 0, strip: true, limits, signal, transfer: true }),
    );
    send(response, 200, mimeType, bytes);
  }

  async function route(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [path, query] = request.url!.split("?");
    if (request.method === "GET" && path === "/stats") {
      return send(response, 200, "application/json", JSON.stringify({ numOpen, rss: process.memoryUsage.rss() }));
    }
    if (request.method !== "POST" || path !== "/thumbnail") throw new Refusal(404, "POST a picture to /thumbnail");
    if (numOpen >= maxRequests) throw busy();
    numOpen++;
    await makeThumbnail(request, response, new URLSearchParams(query)).finally(() => numOpen--);
  }

  const server = createServer((request, response) => {
    route(request, response).catch((error) => refuse(response, toRefusal(error)));
  });
  return server.on("close", () => pool.close());
}
