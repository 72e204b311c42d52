import type { ImageInputStream, StreamFactory } from "@scanline/core";
import { HttpImageInputStream } from "./http-input-stream.js";

/** Sends the first request at once, so that a missing file shows here, as it does for a path. */
export const openUrl: StreamFactory<ImageInputStream> = async (url, options) => {
  const stream = new HttpImageInputStream((url as URL).href, options);
  try {
    await stream.length();
    return stream;
  } catch (error) {
    await stream.close();
    throw error;
  }
};
