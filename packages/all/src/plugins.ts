import bmp from "@scanline/codec-bmp";
import gif from "@scanline/codec-gif";
import jpeg from "@scanline/codec-jpeg";
import png from "@scanline/codec-png";
import tiff from "@scanline/codec-tiff";
import wbmp from "@scanline/codec-wbmp";
import webp from "@scanline/codec-webp";
import type { Plugin } from "@scanline/core";
import eventAdapters from "@scanline/event-adapters";
import streamHttp from "@scanline/stream-http";
import streamMemory from "@scanline/stream-memory";

// Imported statically, since a dynamic import would make a browser's bundler split off side files.
export const plugins: readonly Plugin[] = [
  bmp,
  gif,
  jpeg,
  png,
  tiff,
  wbmp,
  webp,
  eventAdapters,
  streamHttp,
  streamMemory,
];
