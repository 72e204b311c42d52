import { type Dimension, IIOError } from "@scanline/core";
import { viewOf } from "@scanline/core/support";
import { type EmscriptenInstance, EmscriptenPool } from "@scanline/emscripten";
import { wasm } from "./generated/encoder.js";
import { NAMES } from "./generated/encoder-names.js";
import { RGBA_BYTES } from "./headers.js";
import { allocate, bytesAt, guard, run } from "./libwebp.js";
import type { Settings } from "./options.js";

const pool = new EmscriptenPool(wasm, NAMES);

const FIELD_BYTES = 4;

/** libwebp's `WebPConfig`, in the order of its fields. The fixed values are those of `WebPConfigInit`. */
const toConfig = ({ isLossless, quality, effort, alphaQuality, sharpYuv }: Settings) => ({
  lossless: Number(isLossless),
  quality: quality * 100,
  method: effort,
  image_hint: 0,
  target_size: 0,
  target_PSNR: 0,
  segments: 4,
  sns_strength: 50,
  filter_strength: 60,
  filter_sharpness: 0,
  filter_type: 1,
  autofilter: 0,
  alpha_compression: 1,
  alpha_filtering: 1,
  alpha_quality: Math.round(alphaQuality * 100),
  pass: 1,
  show_compressed: 0,
  preprocessing: 0,
  partitions: 0,
  partition_limit: 0,
  emulate_jpeg_size: 0,
  thread_level: 0,
  low_memory: 0,
  near_lossless: 100,
  // Otherwise libwebp changes the colour of invisible pixels.
  exact: Number(isLossless),
  use_delta_palette: 0,
  use_sharp_yuv: Number(sharpYuv),
  qmin: 0,
  qmax: 100,
});

/** Gives the address of a `WebPConfig`. */
function storeConfig(instance: EmscriptenInstance, settings: Settings): number {
  const fields = Object.entries(toConfig(settings));
  const span = allocate(instance, fields.length * FIELD_BYTES);
  const view = viewOf(bytesAt(instance, span));
  for (const [index, [name, value]] of fields.entries()) {
    view[name === "quality" ? "setFloat32" : "setInt32"](index * FIELD_BYTES, value, true);
  }
  return span.address;
}

/** Encodes the RGBA pixels that `fill` puts into libwebp's memory, and gives a WebP file without metadata. */
export function encodePixels(
  { width, height }: Dimension,
  settings: Settings,
  fill: (rgba: Uint8Array) => Promise<void>,
): Promise<Uint8Array> {
  const reason = `the ${width}x${height} image is too large for libwebp at this quality and effort`;
  const describe = (cause?: unknown) => new IIOError("UNSUPPORTED", reason, { cause });
  return pool.use(async (instance) => {
    const pixels = guard(() => allocate(instance, width * height * RGBA_BYTES), describe);
    await fill(bytesAt(instance, pixels));
    const file = guard(() => run(instance, pixels, width, height, storeConfig(instance, settings)), describe);
    if (!file) throw describe();
    return file.slice();
  });
}
