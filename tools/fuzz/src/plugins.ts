import all from "@scanline/all";
import heic from "@scanline/codec-heic";
import { createImageIO, type ImageIOInstance } from "@scanline/core";

/** Every codec, with those that the preset leaves out. */
export const createIO = (): ImageIOInstance => createImageIO({ plugins: [...all, heic] });
