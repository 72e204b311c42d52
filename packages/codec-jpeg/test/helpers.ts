import { createImageIO } from "@scanline/core";
import jpeg from "../src/index.js";

export const io = createImageIO({ plugins: [jpeg], discovery: false });
