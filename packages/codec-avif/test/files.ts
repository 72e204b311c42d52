import png from "@scanline/codec-png";
import { createImageIO } from "@scanline/core";
import memory from "@scanline/stream-memory";
import sharp from "sharp";
import plugin from "../src/index.js";

export const io = createImageIO({ plugins: [plugin, png, memory] });

export const RGBA = { colorSpace: "rgb", alpha: "straight" };
export const LOSSLESS = { compressionType: "lossless" };
export const TILING = { tileWidth: 64, tileHeight: 64 };

export const toSharp = ({ width, height, type, raster }) =>
  sharp(raster.data, { raw: { width, height, channels: type.numBands } });

export const rgbaBySharp = (file) =>
  sharp(file, { ignoreIcc: true }).toColourspace("srgb").ensureAlpha().raw().toBuffer();
