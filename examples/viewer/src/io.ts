import plugins from "@scanline/all";
import { createImageIO } from "@scanline/core";

/** Every codec, and the streams that work in a browser. */
export const io = createImageIO({ plugins });
