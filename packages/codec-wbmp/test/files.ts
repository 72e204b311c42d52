import { createImageIO } from "@scanline/core";
import memory from "@scanline/stream-memory";
import wbmp from "../src/index.js";

export const io = createImageIO({ plugins: [wbmp, memory], discovery: false });

export const BILEVEL = { colorSpace: "gray", bitsPerSample: 1 };
