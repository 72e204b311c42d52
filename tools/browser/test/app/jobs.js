// What the tests ask of Node, of a page and of a worker alike. Arguments and results are plain data.
import plugins, { BufferedImage, createImageIO } from "@scanline/all";

export const io = createImageIO({ plugins });

async function sha256(view) {
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", view));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

async function summarize(image) {
  const { width, height, type, raster, metadata } = image;
  const standard = JSON.stringify(metadata?.standard ?? null);
  return {
    description: `${width}x${height} ${type}`,
    samples: await sha256(raster.data),
    rgba: type.colorSpace === "other" ? null : await sha256(image.toRGBA8()),
    metadata: await sha256(new TextEncoder().encode(standard)),
  };
}

const SOURCES = {
  bytes: async (url) => (await fetch(url)).arrayBuffer(),
  blob: async (url) => (await fetch(url)).blob(),
  response: (url) => fetch(url),
  stream: async (url) => (await fetch(url)).body,
  url: (url) => new URL(url),
};

/** Everything that reading a file gives: its images and thumbnails, its warnings, and the code of its error. */
export async function decode(url, sourceKind = "bytes") {
  const result = { images: [], warnings: [], error: null };
  const input = await io.createImageInputStream(await SOURCES[sourceKind](url));
  try {
    const reader = await io.createImageReader(input);
    reader.addIIOReadWarningListener({ warningOccurred: ({ code }) => result.warnings.push(code) });
    for await (const { image, thumbnails } of reader.readAll()) {
      for (const each of [image, ...thumbnails]) result.images.push(await summarize(each));
    }
  } catch (error) {
    if (error.name !== "IIOError") throw error;
    result.error = error.code;
  }
  await input.close();
  return result;
}

/** Converts a file through a web stream, and returns the bytes. */
export async function convert(url, formatName, param) {
  const { readable, writable } = new TransformStream();
  const written = new Response(readable).arrayBuffer();
  await io.write(await io.read(await fetch(url)), formatName, writable, param);
  await writable.close();
  return [...new Uint8Array(await written)];
}

/** Cancels a read of bytes in memory from a timer that is set once it has started. Returns how it ended. */
export async function cancelByTimer(url) {
  const reader = await io.createImageReader(await io.createImageInputStream(await SOURCES.bytes(url)));
  const controller = new AbortController();
  reader.addIIOReadProgressListener({ imageStarted: () => setTimeout(() => controller.abort()) });
  return reader.read(0, { signal: controller.signal }).then(
    () => "complete",
    ({ name }) => name,
  );
}

/** Draws with the platform, wraps the pixels, and gives them back to the platform. */
export function throughImageData() {
  const context = new OffscreenCanvas(2, 1).getContext("2d");
  context.fillStyle = "#123456";
  context.fillRect(0, 0, 1, 1);
  const drawn = context.getImageData(0, 0, 2, 1);
  const image = BufferedImage.from(drawn);
  context.putImageData(image.toImageData({ x: 0, y: 0, width: 1, height: 1 }), 1, 0);
  return {
    isShared: image.raster.data.buffer === drawn.data.buffer,
    pixels: [...context.getImageData(0, 0, 2, 1).data],
  };
}

/** Paints a file on an `OffscreenCanvas`, and returns the hash of what it shows. */
export async function paintOffscreen(url) {
  const reader = await io.createImageReader(await io.createImageInputStream(await fetch(url)));
  const canvas = new OffscreenCanvas(1, 1);
  (await io.getEventAdapter("canvas"))(reader, canvas);
  await reader.read(0);
  return sha256(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data);
}
