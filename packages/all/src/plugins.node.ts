import avif from "@scanline/codec-avif/package.json" with { type: "json" };
import bmp from "@scanline/codec-bmp/package.json" with { type: "json" };
import gif from "@scanline/codec-gif/package.json" with { type: "json" };
import ico from "@scanline/codec-ico/package.json" with { type: "json" };
import jpeg from "@scanline/codec-jpeg/package.json" with { type: "json" };
import png from "@scanline/codec-png/package.json" with { type: "json" };
import tiff from "@scanline/codec-tiff/package.json" with { type: "json" };
import wbmp from "@scanline/codec-wbmp/package.json" with { type: "json" };
import webp from "@scanline/codec-webp/package.json" with { type: "json" };
import color from "@scanline/color/package.json" with { type: "json" };
import type { Plugin, PluginPackage } from "@scanline/core";
import eventAdapters from "@scanline/event-adapters/package.json" with { type: "json" };
import streamFile from "@scanline/stream-file/package.json" with { type: "json" };
import streamHttp from "@scanline/stream-http/package.json" with { type: "json" };
import streamMemory from "@scanline/stream-memory/package.json" with { type: "json" };
import tiffLerc from "@scanline/tiff-lerc/package.json" with { type: "json" };
import tiffZstd from "@scanline/tiff-zstd/package.json" with { type: "json" };

/** As with discovery, a package's code is loaded on first use, so that importing the preset costs little. */
function lazily({ name, version, scanline }: PluginPackage, load: () => Promise<{ default: Plugin }>): Plugin {
  return { name, version, scanline, load: async (provider) => (await load()).default.load(provider) };
}

export const plugins: readonly Plugin[] = [
  lazily(bmp, () => import("@scanline/codec-bmp")),
  lazily(gif, () => import("@scanline/codec-gif")),
  lazily(jpeg, () => import("@scanline/codec-jpeg")),
  lazily(png, () => import("@scanline/codec-png")),
  lazily(tiff, () => import("@scanline/codec-tiff")),
  lazily(wbmp, () => import("@scanline/codec-wbmp")),
  lazily(webp, () => import("@scanline/codec-webp")),
  lazily(color, () => import("@scanline/color")),
  lazily(avif, () => import("@scanline/codec-avif")),
  lazily(ico, () => import("@scanline/codec-ico")),
  lazily(tiffLerc, () => import("@scanline/tiff-lerc")),
  lazily(tiffZstd, () => import("@scanline/tiff-zstd")),
  lazily(eventAdapters, () => import("@scanline/event-adapters")),
  lazily(streamFile, () => import("@scanline/stream-file")),
  lazily(streamHttp, () => import("@scanline/stream-http")),
  lazily(streamMemory, () => import("@scanline/stream-memory")),
];
