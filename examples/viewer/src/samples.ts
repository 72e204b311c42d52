import {
  ByteArrayImageOutputStream,
  IIOMetadata,
  ImageTypeSpecifier,
  Raster,
  type RenderedImage,
  type StandardMetadata,
  type WriteOptions,
} from "@scanline/core";
import { element } from "./dom.js";
import { io } from "./io.js";
import { drawScene, SCENE } from "./scene.js";

interface SampleImage {
  readonly width: number;
  readonly time?: number;
  readonly metadata?: StandardMetadata;
}

/** A file that the viewer draws and encodes for itself. */
export interface Sample {
  readonly title: string;
  readonly hint: string;
  readonly fileName: string;
  readonly formatName: string;
  readonly images: readonly SampleImage[];
  readonly param?: WriteOptions;
  /** The part of the scene that its button shows. */
  readonly preview: { readonly x: number; readonly y: number; readonly width: number };
}

export const SAMPLES: readonly Sample[] = [
  {
    title: "Interlaced PNG",
    hint: "From blocks to pixels",
    fileName: "lake-at-dusk.png",
    formatName: "png",
    images: [{ width: 1600 }],
    param: { progressive: true },
    preview: { x: 0, y: 0, width: 1600 },
  },
  {
    title: "Progressive JPEG",
    hint: "Sharper with every scan",
    fileName: "lake-at-dusk.jpg",
    formatName: "jpeg",
    images: [{ width: 2400 }],
    param: { progressive: true, compressionQuality: 0.95 },
    preview: { x: 610, y: 130, width: 800 },
  },
  {
    title: "Animated GIF",
    hint: "Step through it, or play it",
    fileName: "ripples.gif",
    formatName: "gif",
    images: Array.from({ length: 12 }, (_, i) => ({
      width: 720,
      time: i / 12,
      metadata: { delayMs: 90, loopCount: 0 },
    })),
    preview: { x: 640, y: 510, width: 740 },
  },
  {
    title: "Tiled TIFF",
    hint: "40 megapixels to zoom into",
    fileName: "lake-at-dusk.tif",
    formatName: "tiff",
    images: [{ width: 8000 }, { width: 1000, metadata: { isOverview: true } }],
    param: { compressionType: "jpeg", tiling: { tileWidth: 256, tileHeight: 256 } },
    preview: { x: 0, y: 430, width: 800 },
  },
];

const PREVIEW = { width: 400, height: 250 };
const DESCRIPTION = {
  resolution: { x: 144, y: 144 },
  text: [
    { keyword: "Title", value: "Lake at dusk" },
    { keyword: "Description", value: "Drawn and encoded in this page" },
    { keyword: "Software", value: "Scanline viewer" },
  ],
};

/** The scene as an image that draws each band when a writer pulls it, so that a huge one is never held whole. */
function sceneImage({ width, time, metadata = DESCRIPTION }: SampleImage): RenderedImage {
  const scale = width / SCENE.width;
  const height = Math.round(SCENE.height * scale);
  return {
    width,
    height,
    type: ImageTypeSpecifier.RGB8,
    metadata: IIOMetadata.of(metadata),
    async getData(area = { x: 0, y: 0, width, height }) {
      const context = new OffscreenCanvas(area.width, area.height).getContext("2d", { willReadFrequently: true })!;
      context.setTransform(scale, 0, 0, scale, -area.x, -area.y);
      drawScene(context, time);
      const data = withoutAlpha(context.getImageData(0, 0, area.width, area.height).data);
      return new Raster({ minX: area.x, minY: area.y, width: area.width, height: area.height, numBands: 3, data });
    },
  };
}

function withoutAlpha(rgba: Uint8ClampedArray): Uint8Array {
  const rgb = new Uint8Array((rgba.length / 4) * 3);
  for (let from = 0, to = 0; to < rgb.length; from += 4) {
    for (let band = 0; band < 3; band++) rgb[to++] = rgba[from + band]!;
  }
  return rgb;
}

async function encode({ formatName, images, param }: Sample, options: WriteOptions) {
  if (images.length === 1) return io.encode(sceneImage(images[0]!), formatName, { ...param, ...options });
  const writer = await io.createImageWriter(formatName);
  const output = new ByteArrayImageOutputStream();
  writer.setOutput(output);
  await writer.prepareWriteSequence(null);
  for (const image of images) await writer.writeToSequence(sceneImage(image), { ...param, ...options });
  await writer.endWriteSequence();
  return output.toBytes();
}

export async function makeSample(sample: Sample, options: WriteOptions): Promise<File> {
  return new File([await encode(sample, options)], sample.fileName);
}

export function sampleButton({ title, hint, preview }: Sample): HTMLButtonElement {
  const canvas = Object.assign(element("canvas"), PREVIEW);
  const context = canvas.getContext("2d")!;
  const scale = PREVIEW.width / preview.width;
  context.setTransform(scale, 0, 0, scale, -preview.x * scale, -preview.y * scale);
  drawScene(context);
  return element("button", canvas, element("strong", title), element("span", hint));
}
