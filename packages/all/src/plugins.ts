import avif from "@scanline/codec-avif";
import bmp from "@scanline/codec-bmp";
import gif from "@scanline/codec-gif";
import ico from "@scanline/codec-ico";
import jpeg from "@scanline/codec-jpeg";
import png from "@scanline/codec-png";
import tiff from "@scanline/codec-tiff";
import wbmp from "@scanline/codec-wbmp";
import webp from "@scanline/codec-webp";
import color from "@scanline/color";
import type { Plugin } from "@scanline/core";
import eventAdapters from "@scanline/event-adapters";
import streamHttp from "@scanline/stream-http";
import streamMemory from "@scanline/stream-memory";
import tiffLerc from "@scanline/tiff-lerc";
import tiffZstd from "@scanline/tiff-zstd";

// Imported statically, since a dynamic import would make a browser's bundler give each plug-in a file of its own.
export const plugins: readonly Plugin[] = [
  bmp,
  gif,
  jpeg,
  png,
  tiff,
  wbmp,
  webp,
  color,
  avif,
  ico,
  tiffLerc,
  tiffZstd,
  eventAdapters,
  streamHttp,
  streamMemory,
];
