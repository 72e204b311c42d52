import { BufferedImage } from "@scanline/core";
import { iterateEvents, paintCanvas, showProgress, toEventTarget } from "@scanline/event-adapters";
import * as jobs from "./jobs.js";

const worker = new Worker(new URL("./worker.js", import.meta.url), { type: "module" });
const canvas = document.querySelector("canvas");
const bar = document.querySelector("progress");

const nextMessage = (port) => new Promise((resolve) => Object.assign(port, { onmessage: ({ data }) => resolve(data) }));

async function askWorker(call, ...ports) {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(call, [port2, ...ports]);
  const { result, error } = await nextMessage(port1);
  if (error) throw error;
  return result;
}

/** Runs one of the jobs in the page or in the worker. */
window.run = (place, name, ...args) =>
  place === "worker" ? askWorker([name, ...args]) : Reflect.get(jobs, name)(...args);

window.receiveImage = async (url) => {
  const { port1, port2 } = new MessageChannel();
  const [bytesLeftInWorker, message] = await Promise.all([askWorker(["transfer", url], port2), nextMessage(port1)]);
  const { type, raster } = BufferedImage.fromTransferable(message);
  return { bytesLeftInWorker, type: String(type), samples: [...raster.data] };
};

/** Starts to paint a download, and leaves the means to follow and cancel it in `window.load`. */
window.startLoad = async (url, sourceKind) => {
  const controller = new AbortController();
  const source = sourceKind === "url" ? new URL(url) : await fetch(url);
  const input = await jobs.io.createImageInputStream(source);
  const reader = await jobs.io.createImageReader(input);
  paintCanvas(reader, canvas);
  showProgress(reader, bar);
  const reading = reader.read(0, { signal: controller.signal }).finally(() => input.close());
  const endings = iterateEvents(reader, { until: reading, types: ["imageComplete", "readAborted"] });
  window.load = { controller, reader, numUpdates: 0, ending: collect(endings) };
  toEventTarget(reader).addEventListener("imageUpdate", () => window.load.numUpdates++);
};

async function collect(events) {
  const seen = [];
  try {
    for await (const { type } of events) seen.push(type);
  } catch ({ name }) {
    seen.push(name);
  }
  return seen;
}

window.canvasPixels = () => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;

/** The share of the canvas that is opaque. */
window.paintedShare = () => {
  const alpha = window.canvasPixels().filter((_, i) => i % 4 === 3);
  return alpha.filter((value) => value === 255).length / alpha.length;
};
