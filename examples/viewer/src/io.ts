import plugins from "@scanline/all";
import heic from "@scanline/codec-heic";
import { createImageIO } from "@scanline/core";

/** Every codec, the colour engine, and the streams that work in a browser. HEIC is not in the preset: see its README. */
export const io = createImageIO({ plugins: [plugins, heic] });
