import { createImageIO } from "@scanline/core";
import png from "../src/index.js";

export const io = createImageIO({ plugins: [png], discovery: false });
