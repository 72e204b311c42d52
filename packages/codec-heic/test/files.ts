import png from "@scanline/codec-png";
import { createImageIO } from "@scanline/core";
import memory from "@scanline/stream-memory";
import plugin from "../src/index.js";

export const io = createImageIO({ plugins: [plugin, png, memory] });

export const TILING = { tileWidth: 32, tileHeight: 16 };
